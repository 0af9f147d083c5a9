// The steps that give a boolean.
import { adopt } from '../adopt';
import type { AnyOption, Look } from '../inference';
import type { None, Option, Some } from '../option';
import { isPresent, type PlainOption } from '../tag';

/** An `O`. If it is one of ours it names its own None, `N`, even where its type is generic. */
type MaybeNone<O, N> = O | NoInfer<N> | { _tag: 'Some' | 'None'; isNone: Guard<N>['test'] };

// TypeScript 5.4 takes `this is` only in an interface, whose name must stay out of users' declarations.
interface Guard<N> {
  test(): this is N;
}

/**
 * Tests for a value, and narrows both branches.
 *
 * ```ts
 * pipe(some(36), O.isSome); // => true
 * ```
 *
 * @see {@link exists}, which also tests the value.
 */
// `A` is there for an explicit type argument. Narrowing `O` lends a plain Option no methods.
export function isSome<
  A,
  O extends PlainOption<unknown> = Option<A>,
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- a choice of two guards is callable only if these agree
  N extends { readonly _tag: 'None' } = never,
>(option: O): option is Extract<O, Pick<Some<unknown>, '_tag'>> {
  return isPresent(option);
}

/**
 * Tests for absence, and narrows both branches.
 *
 * ```ts
 * pipe(none, O.isNone); // => true
 * ```
 *
 * @see {@link isSome}
 */
// A library that reads this guard's type sees `N` as its constraint, and would take `unknown` for every case.
export function isNone<
  A,
  O extends PlainOption<unknown> = Option<A>,
  N extends { readonly _tag: 'None' } = never,
>(option: MaybeNone<O, N>): option is N | Extract<O, Pick<None<unknown>, '_tag'>>;
export function isNone(option: PlainOption<unknown>): boolean {
  return !isPresent(option);
}

/**
 * Tests that there is a value and that it passes.
 *
 * ```ts
 * pipe(some(5), O.exists((n) => n > 3)); // => true
 * ```
 *
 * @see {@link forall}, which is true for None.
 */
export function exists<A>(predicate: (value: A) => boolean): Look<A, boolean> {
  return (option: PlainOption<A>) => adopt(option).exists(predicate);
}

/**
 * Tests that the value, if there is one, passes.
 *
 * ```ts
 * pipe(none, O.forall((n) => n > 3)); // => true
 * ```
 *
 * @see {@link exists}, which is false for None.
 */
export function forall<A>(predicate: (value: A) => boolean): Look<A, boolean> {
  return (option: PlainOption<A>) => adopt(option).forall(predicate);
}

/**
 * Tests for one value, by default as `Array#includes` compares, and through nested Options.
 *
 * ```ts
 * pipe(some(NaN), O.contains(NaN)); // => true
 * ```
 *
 * @see {@link equals}, which compares two Options.
 */
export function contains<A>(value: NoInfer<A>, eq?: (a: A, b: A) => boolean): Look<A, boolean> {
  return (option: PlainOption<A>) => adopt(option).contains(value, eq);
}

/**
 * Tests that both are None, or that both hold equal values; Dates and other objects need an `eq`.
 *
 * ```ts
 * pipe(some(1), O.equals(some(1))); // => true
 * ```
 *
 * @see {@link contains} for the default equality.
 */
export function equals<A>(
  other: AnyOption<NoInfer<A>>,
  eq?: (a: A, b: A) => boolean,
): Look<A, boolean> {
  return (option: PlainOption<A>) => adopt(option).equals(adopt(other), eq);
}
