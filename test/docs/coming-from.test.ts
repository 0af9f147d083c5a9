// What coming-from.md says, where no example shows it.
import { liftNullable, Option, some } from 'absentia';
import * as EffectOption from 'effect/Option';
import * as Result from 'effect/Result';
import { sequenceS, sequenceT } from 'fp-ts/lib/Apply.js';
import * as Arrays from 'fp-ts/lib/Array.js';
import * as FP from 'fp-ts/lib/Option.js';
import * as TaskOption from 'fp-ts/lib/TaskOption.js';
import { expect, it, vi } from 'vitest';

it('passes an index in findMap and traverseAsync too', async () => {
  const toInteger = liftNullable(parseInt);
  const whole = (...args) => toInteger(...args).filter(Number.isInteger);
  expect(Option.findMap(['auto', '', '10'], whole)).toEqual(some(2));
  expect(await Option.traverseAsync(['10', '10', '10'], toInteger)).toEqual(some([10, NaN, 2]));
});

it("says that Effect's gen skips finally, its contains is structural, and tap can give None", () => {
  const cleanUp = vi.fn();
  EffectOption.gen(function* () {
    try {
      yield* EffectOption.none();
    } finally {
      cleanUp();
    }
  });
  expect(cleanUp).not.toHaveBeenCalled();
  expect(EffectOption.contains(EffectOption.some([1]), [1])).toBe(true);
  expect(EffectOption.tap(EffectOption.some(1), EffectOption.none)._tag).toBe('None');
  expect(FP.tap(FP.some(1), () => FP.none)).toEqual(FP.none);
});

it('names functions that fp-ts and Effect have', () => {
  expect(FP.fromNullableK(() => null)()).toEqual(FP.none);
  expect(FP.tryCatchK(JSON.parse)('{')).toEqual(FP.none);
  expect(FP.getEq({ equals: Object.is }).equals(FP.some(1), FP.some(1))).toBe(true);
  expect([FP.of(1), FP.fromEither({ _tag: 'Right', right: 1 })]).toEqual([FP.some(1), FP.some(1)]);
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
