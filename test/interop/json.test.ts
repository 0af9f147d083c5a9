import { none, reviveOption, some, toPlain } from 'absentia';
import { arbOption, checkLaws, roundTripLaw } from 'absentia/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';

const parse = (text) => JSON.parse(text, reviveOption);

it('revives any nesting of Options in JSON data', () => {
  const { data } = fc.letrec((tie) => ({
    data: fc.oneof(
      { maxDepth: 5 },
      fc.oneof(
        fc.constantFrom(null, true, 'Some', 'None', some(undefined), some(none)),
        fc.integer(),
        fc.string(),
      ),
      arbOption(tie('data')),
      fc.array(tie('data'), { maxLength: 3 }),
      fc.dictionary(fc.constantFrom('value', 'a', '__proto__', ''), tie('data'), { maxKeys: 3 }),
    ),
  }));
  checkLaws(roundTripLaw(data, JSON.stringify, parse), { numRuns: 500 });
});

it('reads the stored form in either key order', () => {
  expect(
    parse(
      '[{"_tag":"Some","value":1},{"value":null,"_tag":"Some"},{"_tag":"Some"},{"_tag":"None"}]',
    ),
  ).toStrictEqual([some(1), some(null), some(undefined), none]);
});

it.each([
  '{"_tag":"Some","value":1,"id":2}',
  '{"_tag":"Some","other":1}',
  '{"_tag":"None","value":1}',
  '{"_tag":"None","__proto__":1}',
  '{"_tag":"some","value":1}',
  '{"_tag":"Left"}',
  '{"value":1}',
  '{}',
])('leaves %s alone', (text) => {
  expect(parse(text)).toStrictEqual(JSON.parse(text));
});

it('toPlain gives a fresh object with no prototype of its own', () => {
  expect([some(undefined), none].map(toPlain)).toStrictEqual([
    { _tag: 'Some', value: undefined },
    { _tag: 'None' },
  ]);
});
