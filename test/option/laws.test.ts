import { Option, some } from 'absentia';
import {
  alternativeLaws,
  arbOption,
  checkLaws,
  equalityLaws,
  functorLaws,
  monadLaws,
  optionSubject,
  orderLaws,
} from 'absentia/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { anyOption, anyValue } from '../support/values';

const subject = { ...optionSubject, arbitrary: (inner) => arbOption(fc.oneof(inner, anyValue)) };

it.each([functorLaws, monadLaws, alternativeLaws])(
  'obeys %o, with NaN and nested Options',
  (laws) => {
    checkLaws(laws(subject));
  },
);

it('composes maps whose results are NaN or Options too', () => {
  fc.assert(
    fc.property(anyOption, fc.func(anyValue), fc.func(anyValue), (option, f, g) => {
      expect(option.map(f).map(g)).toStrictEqual(option.map((a) => g(f(a))));
    }),
  );
});

it('wraps NaN and Options without looking at them', () => {
  fc.assert(
    fc.property(anyValue, fc.func(anyOption), (value, f) => {
      expect(some(value).flatMap(f)).toStrictEqual(f(value));
    }),
  );
});

it('has a lawful equality', () => checkLaws(equalityLaws(anyOption, (a, b) => a.equals(b))));

it.each(['first', 'last'])('has a lawful order with Nones %s', (nones) => {
  checkLaws(
    orderLaws(
      arbOption(fc.nat(5)),
      Option.comparator((a, b) => a - b, nones),
    ),
  );
});
