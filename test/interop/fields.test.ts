import { none, some, toNullableFields, toOptionFields } from 'absentia';
import fc from 'fast-check';
import { expect, it } from 'vitest';

it('converts the named fields of a copy', () => {
  const row = Object.freeze({ id: 1, email: null, age: 0, note: null });
  expect(toOptionFields(row, ['email', 'age', 'age', 'missing'])).toStrictEqual({
    id: 1,
    email: none,
    age: some(0),
    note: null,
    missing: none,
  });
});

it('gives any row back', () => {
  const key = fc.oneof(fc.string(), fc.constantFrom('__proto__', 'constructor'));
  fc.assert(
    fc.property(fc.dictionary(key, fc.option(fc.integer())), (row) => {
      const converted = Object.freeze(toOptionFields(row, Object.keys(row)));
      expect(Object.entries(toNullableFields(converted))).toEqual(Object.entries(row));
    }),
  );
});

it("reads a class's getter, but not what every object inherits", () => {
  class Row {
    get email() {
      return 'a@b';
    }
  }
  expect(Object.entries(toOptionFields(new Row(), ['email', 'valueOf', '__proto__']))).toEqual([
    ['email', some('a@b')],
    ['valueOf', none],
    ['__proto__', none],
  ]);
});

it('leaves look-alikes and nested Options alone', () => {
  const object = { plain: { _tag: 'None' }, nested: { a: none }, missing: undefined };
  expect(toNullableFields(object)).toStrictEqual(object);
});

it('keeps an array an array, both ways', () => {
  const row = Object.freeze([1, null, 'a']);
  const converted = Object.freeze(toOptionFields(row, [1, 2]));
  expect(converted).toStrictEqual([1, none, some('a')]);
  expect(toNullableFields(converted)).toStrictEqual([1, null, 'a']);
});

it.each([new Map([[1, none]]), new Set([none]), new Date(0), Promise.resolve({})])(
  'refuses %o, whose contents are not fields',
  (value) => {
    expect(() => toNullableFields(value)).toThrow(
      new TypeError(
        `Expected fields, got a ${value.constructor.name}: write toNullableDeep(value)`,
      ),
    );
  },
);

it("keeps an array's length, where it ends in a hole", () => {
  expect(toNullableFields(Object.assign([none], { length: 3 }))).toHaveLength(3);
});
