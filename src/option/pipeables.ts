import type { None, Option, Some } from './option';

/** Pipeable {@link OptionMethods.isSome}. */
export function isSome<A>(option: Option<A>): option is Some<A> {
  return option.isSome();
}

/** Pipeable {@link OptionMethods.isNone}. */
export function isNone<A>(option: Option<A>): option is None<A> {
  return option.isNone();
}

/** Pipeable {@link OptionMethods.map}. */
export function map<A, B>(f: (value: A) => B): (option: Option<A>) => Option<B> {
  return (option) => option.map(f);
}

/** Pipeable {@link OptionMethods.flatMap}. */
export function flatMap<A, B>(f: (value: A) => Option<B>): (option: Option<A>) => Option<B> {
  return (option) => option.flatMap(f);
}

/** Pipeable {@link OptionMethods.mapNullable}. */
export function mapNullable<A, B>(
  f: (value: A) => B,
): (option: Option<A>) => Option<NonNullable<B>> {
  return (option) => option.mapNullable(f);
}

/** Pipeable {@link OptionMethods.filter}. */
export function filter<A, B extends A>(
  predicate: (value: A) => value is B,
): (option: Option<A>) => Option<B>;
// B is what the predicate accepts, so that a broad predicate does not widen A.
export function filter<A extends B, B = A>(
  predicate: (value: B) => boolean,
): (option: Option<A>) => Option<A>;
export function filter<A>(predicate: (value: A) => boolean): (option: Option<A>) => Option<A> {
  return (option) => option.filter(predicate);
}

/** Pipeable {@link OptionMethods.flatten}. */
export function flatten<A>(option: Option<Option<A>>): Option<A> {
  return option.flatten();
}

/** Pipeable {@link OptionMethods.orElse}. */
export function orElse<B>(f: () => Option<B>): <A>(option: Option<A>) => Option<A | B> {
  return (option) => option.orElse(f);
}

/** Pipeable {@link OptionMethods.xor}. */
export function xor<B>(other: Option<B>): <A>(option: Option<A>) => Option<A | B> {
  return (option) => option.xor(other);
}

/** Pipeable {@link OptionMethods.zip}. */
export function zip<B>(other: Option<B>): <A>(option: Option<A>) => Option<[A, B]> {
  return (option) => option.zip(other);
}

/** Pipeable {@link OptionMethods.zipWith}. */
export function zipWith<A, B, C>(
  other: Option<B>,
  f: (a: A, b: B) => C,
): (option: Option<A>) => Option<C> {
  return (option) => option.zipWith(other, f);
}

/** Pipeable {@link OptionMethods.getOr}. */
export function getOr<B>(fallback: B): <A>(option: Option<A>) => A | Exclude<B, A> {
  return (option) => option.getOr(fallback);
}

/** Pipeable {@link OptionMethods.getOrElse}. */
export function getOrElse<B>(f: () => B): <A>(option: Option<A>) => A | Exclude<B, A> {
  return (option) => option.getOrElse(f);
}

/** Pipeable {@link OptionMethods.getOrThrow}. */
export function getOrThrow(reason?: string | (() => string | Error)): <A>(option: Option<A>) => A {
  return (option) => option.getOrThrow(reason);
}

/** Pipeable {@link OptionMethods.toNullable}. */
export function toNullable<A>(option: Option<A>): A | null {
  return option.toNullable();
}

/** Pipeable {@link OptionMethods.toUndefined}. */
export function toUndefined<A>(option: Option<A>): A | undefined {
  return option.toUndefined();
}

/** Pipeable {@link OptionMethods.toArray}. */
export function toArray<A>(option: Option<A>): A[] {
  return option.toArray();
}

/** Pipeable {@link OptionMethods.match}. */
export function match<A, B, C = B>(cases: {
  some: (value: A) => B;
  none: () => C;
}): (option: Option<A>) => B | Exclude<C, B> {
  return (option) => option.match(cases);
}

/** Pipeable {@link OptionMethods.exists}. */
export function exists<A>(predicate: (value: A) => boolean): (option: Option<A>) => boolean {
  return (option) => option.exists(predicate);
}

/** Pipeable {@link OptionMethods.forall}. */
export function forall<A>(predicate: (value: A) => boolean): (option: Option<A>) => boolean {
  return (option) => option.forall(predicate);
}

/** Pipeable {@link OptionMethods.contains}. */
export function contains<A>(
  value: NoInfer<A>,
  eq?: (a: A, b: A) => boolean,
): (option: Option<A>) => boolean {
  return (option) => option.contains(value, eq);
}

/** Pipeable {@link OptionMethods.equals}. */
export function equals<A>(
  other: Option<NoInfer<A>>,
  eq?: (a: A, b: A) => boolean,
): (option: Option<A>) => boolean {
  return (option) => option.equals(other, eq);
}

/** Pipeable {@link OptionMethods.ifSome}. */
export function ifSome<A extends B, B = A>(
  f: (value: B) => void,
): (option: Option<A>) => Option<A> {
  return (option) => option.ifSome(f);
}

/** Pipeable {@link OptionMethods.ifNone}. */
export function ifNone(f: () => void): <A>(option: Option<A>) => Option<A> {
  return (option) => option.ifNone(f);
}
