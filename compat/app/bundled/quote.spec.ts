import { Option, some } from 'absentia';
import { expect, test } from 'vitest-4';

const first = Option.fn(function* <T>(option: Option<T>) {
  if ((yield* option) === null) throw new RangeError('empty');
  return yield* option;
});

test('is compiled', () => {
  expect(first(some(1))).toEqual(some(1));
  expect(String(first)).toContain('.isNone()');
});

test('fails on purpose, to show its line', () => {
  first(some(null));
});
