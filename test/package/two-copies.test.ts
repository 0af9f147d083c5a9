import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, inject, it } from 'vitest';

const app = inject('app');
const cjs = createRequire(join(app, 'index.js'))('absentia');
const esm = await import(pathToFileURL(join(app, 'node_modules/absentia/dist/index.js')).href);

describe.each([
  ['ESM', esm, cjs],
  ['CJS', cjs, esm],
])('the %s build', (_, ours, theirs) => {
  const { Option, some, none } = ours;

  it("accepts the other's Options", () => {
    expect(none).not.toBe(theirs.none);
    expect([theirs.some(1), theirs.none].every(Option.isOption)).toBe(true);
    expect(some(none).equals(theirs.some(theirs.none))).toBe(true);
    expect(some(1).xor(theirs.none).value).toBe(1);
    expect(Option.all([some(1), theirs.some(2)]).value).toEqual([1, 2]);
    expect(Option.all([some(1), theirs.none])).toBe(none);
    expect(ours.toNullableFields({ a: theirs.some(1), b: theirs.none })).toEqual({ a: 1, b: null });
  });

  it('accepts them in do-notation', async () => {
    for (const [option, expected] of [
      [theirs.some(1), some(1)],
      [theirs.none, none],
    ]) {
      expect(
        Option.gen(function* () {
          return yield* option;
        }),
      ).toStrictEqual(expected);
      expect(
        await Option.gen(async function* () {
          return yield* option;
        }),
      ).toStrictEqual(expected);
    }
  });

  it("knows the other's sentinels", () => {
    const nobody = ours.sentinel('NOBODY', { age: theirs.UNANSWERABLE });
    expect(() => nobody.age).toThrow('NOBODY has no answer for age');
    expect(theirs.isSentinel(nobody)).toBe(true);
    expect(ours.isUnsetDate(theirs.UNSET_DATE)).toBe(true);
    expect(ours.decodeDate(theirs.FAR_FUTURE).value).toBe(ours.FAR_FUTURE);
    const dates = [theirs.UNSET_DATE, theirs.none, theirs.some(theirs.DISTANT_PAST)];
    expect(dates.map((date) => ours.encodeDate(date, 'postgres'))).toEqual([
      null,
      null,
      '-infinity',
    ]);
  });
});
