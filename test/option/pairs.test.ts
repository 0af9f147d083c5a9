import { none, Option, some } from 'absentia';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { anyOption, anyValue } from '../support/values';

it('unzip undoes zip', () => {
  fc.assert(
    fc.property(anyOption, anyOption, (a, b) => {
      expect(Option.unzip(a.zip(b))).toStrictEqual(
        a.isSome() && b.isSome() ? [a, b] : [none, none],
      );
    }),
  );
});

it('merge combines both values, or keeps the one there is', () => {
  fc.assert(
    fc.property(anyOption, anyOption, fc.func(anyValue), (a, b, f) => {
      expect(Option.merge(a, b, f)).toStrictEqual(a.zipWith(b, f).orElse(() => a.xor(b)));
    }),
  );
});

it('comparator puts Nones first, or last on request', () => {
  const list = [some(2), none, some(1), none];
  const sorted = (...nones) => list.toSorted(Option.comparator((a, b) => a - b, ...nones));
  expect(sorted()).toEqual([none, none, some(1), some(2)]);
  expect(sorted('last')).toEqual([some(1), some(2), none, none]);
  expect(() => sorted('LAST')).toThrow(new TypeError("Nones go 'first' or 'last', not 'LAST'"));
});
