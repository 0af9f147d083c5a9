import * as testing from 'absentia/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { brokenLawsOf, gallery } from '../support/gallery';
import { thrownBy } from '../support/values';

const { broken, lawful } = gallery(fc);
const SEEDS = fc.sample(fc.noBias(fc.integer()), 20);

it.each(broken)('finds %s broken by %s, on 20 seeds of 20', (law, _, subject) => {
  for (const seed of SEEDS) expect(brokenLawsOf(subject, seed, testing, law)).toEqual([law]);
});

it.each(lawful)('passes %s', (_, subject) => {
  for (const seed of SEEDS.slice(0, 2)) expect(brokenLawsOf(subject, seed, testing)).toEqual([]);
});

it('shows the input that a step changed, before and after', () => {
  const [, , subject] = broken.find(([, name]) => name.includes('changes its input'));
  expect(thrownBy(() => testing.checkLaws(testing.functorLaws(subject))).message).toMatch(
    /Counterexample: \[\[{"m":[^m]*}]]\n[^]*A step changed its input\n {2}m before = (.*)\n {2}m after = (?!\1$).*$/,
  );
});
