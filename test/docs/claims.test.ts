// What the manual says of other packages, where no example shows it.
import { readFileSync } from 'node:fs';
import {
  decodeDate,
  DISTANT_PAST,
  encodeDate,
  FAR_FUTURE,
  none,
  Option,
  sentinel,
  some,
  toNullableDeep,
  toPlainDeep,
  UNSET_DATE,
} from 'absentia';
import dayjs from 'dayjs';
import * as EffectOption from 'effect/Option';
import * as Result from 'effect/Result';
import { sequenceS, sequenceT } from 'fp-ts/lib/Apply.js';
import * as Arrays from 'fp-ts/lib/Array.js';
import * as FP from 'fp-ts/lib/Option.js';
import * as TaskOption from 'fp-ts/lib/TaskOption.js';
import { describe, expect, it, vi } from 'vitest';

describe('sentinels.md', () => {
  it('Day.js damages DISTANT_PAST, and sees UNSET_DATE as invalid', () => {
    expect(dayjs(DISTANT_PAST).startOf('month').year()).toBeGreaterThanOrEqual(1900);
    expect(dayjs(UNSET_DATE).format()).toBe('Invalid Date');
  });

  it('a timer set for FAR_FUTURE fires at once', async () => {
    using warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
    await new Promise((resolve) => setTimeout(resolve, FAR_FUTURE - Date.now()));
    expect(warn.mock.calls[0][1]).toBe('TimeoutOverflowWarning');
  });

  it('a private field of a null object reads undefined', () => {
    class Account {
      private secret = 1;
    }
    expect(sentinel('NOBODY', {}, Account).secret).toBeUndefined();
  });
});

describe('coming-from.md', () => {
  it('names functions that fp-ts and Effect have', () => {
    expect(FP.fromNullableK(() => null)()).toEqual(FP.none);
    expect(FP.tryCatchK(JSON.parse)('{')).toEqual(FP.none);
    expect(FP.getEq({ equals: Object.is }).equals(FP.some(1), FP.some(1))).toBe(true);
    expect([FP.of(1), FP.fromEither({ _tag: 'Right', right: 1 })]).toEqual([
      FP.some(1),
      FP.some(1),
    ]);
    expect(FP.getOrElse(() => 0)(Arrays.findFirstMap(FP.fromNullable)([null, 1, 2]))).toBe(1);
    const { some, none } = EffectOption;
    expect(EffectOption.liftNullishOr(() => null)()).toEqual(none());
    expect(EffectOption.liftThrowable(JSON.parse)('{')).toEqual(none());
    expect(EffectOption.makeEquivalence(Object.is)(some(1), some(1))).toBe(true);
  });

  it('has `all` for sequenceS and sequenceT', () => {
    const [a, b] = [some(1), some('b')];
    expect(sequenceS(FP.Apply)({ a, b }).value).toEqual(Option.all({ a, b }).value);
    expect(sequenceT(FP.Apply)(a, b).value).toEqual(Option.all([a, b]).value);
  });

  it('says that a TaskOption starts when it is called', async () => {
    const load = vi.fn(async () => 1);
    const task = TaskOption.tryCatch(load);
    expect(load).not.toHaveBeenCalled();
    expect(await task()).toEqual(FP.some(1));
  });

  it('tells how they differ', () => {
    expect(FP.traverseArray(FP.fromNullableK(parseInt))(['10', '10'])).toEqual(FP.some([10, 10]));
    expect(FP.traverse(Arrays.Applicative)((n) => [n])(FP.some(1))).toEqual([FP.some(1)]);
    expect(
      [(n) => n, EffectOption.some].map((f) => EffectOption.andThen(EffectOption.some(1), f)),
    ).toEqual(Array(2).fill(EffectOption.some(1)));
    expect(EffectOption.getOrThrow(EffectOption.some(1))).toBe(1);
    expect(EffectOption.filterMap(EffectOption.some(1), Result.succeed)).toEqual(
      EffectOption.some(1),
    );
  });
});

describe('dates.md', () => {
  const page = readFileSync('docs/dates.md', 'utf8');
  const cells = (heading, column) =>
    page
      .split(new RegExp(`^\\| ${heading} .*\\n.*\\n`, 'm'))[1]
      .split('\n\n')[0]
      .split('\n')
      .flatMap((row) => [...row.split('|')[column].matchAll(/`(.*?)`/g)].map(([, text]) => text));

  it('makes None of bad text by tryCatch', () => {
    const read = (text) => Option.tryCatch(() => decodeDate(text)).flatten();
    expect(['soon', '', '1970-01-01'].map(read)).toEqual([none, none, some(new Date(0))]);
  });

  it('has null for None and UNSET_DATE alone', () => {
    const dates = [none, UNSET_DATE, FAR_FUTURE, DISTANT_PAST, new Date(0)];
    expect(dates.map((date) => encodeDate(date) === null)).toEqual([
      true,
      true,
      false,
      false,
      false,
    ]);
  });

  it.each(cells('Form', 2))('reads %s', (text) =>
    expect(decodeDate(text).value.getUTCFullYear()).toBe(2024),
  );
  it.each(cells('Refused', 1))('refuses %s', (text) =>
    expect(() => decodeDate(text)).toThrow('Cannot decode'),
  );
});

// Its cures for types are in test/released/programs.txt.
describe('upgrading.md', () => {
  it('keeps a ref beside the data', () => {
    const ref = { current: null };
    expect(toPlainDeep({ ref }).ref).not.toBe(ref);
    expect({ ...toPlainDeep({ user: none }), ref }.ref).toBe(ref);
  });

  it('prints by JSON what is too deep for String', () => {
    const deep = Array.from({ length: 1001 }).reduce((inner) => some(inner), 1);
    expect([String(deep), JSON.stringify(deep).match(/Some/g).length]).toEqual(['Some(...)', 1001]);
  });

  it("keeps a hidden getter's value by an early read", () => {
    let count = 1;
    const source = Object.defineProperty(Object.create(null), 'count', { get: () => count });
    const [early, late] = [toNullableDeep(source), toNullableDeep(source)];
    void early.count;
    count = 2;
    expect([early.count, late.count]).toEqual([1, 2]);
  });
});
