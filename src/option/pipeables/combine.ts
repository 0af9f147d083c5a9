// The steps that use a second Option.
import { adopt } from '../adopt';
import type { Brought, Each, OptionOf, Step, UnionOrPlain } from '../inference';
import type { Option } from '../option';
import type { PlainOption } from '../tag';

/** A function that gives another Option: of a `B`, of what is piped, or a `Union` of Options. */
type LazyOption<B, Union, Piped> = () =>
  Option<B | NoInfer<Piped>> | UnionOrPlain<Union, PlainOption<B>>;

/** A step that gives an Option of its value or of a `B`. */
type OrElseStep<B, Piped> = <A, O extends PlainOption<unknown> = never>(
  option: Brought<A, O, Piped>,
) => Option<A | Each<O> | B>;

/** The same, where nothing is fitted to the pipe. */
type XorStep<B> = <A, O extends PlainOption<unknown> = never>(
  option: OptionOf<A, O>,
) => Option<A | Each<O> | B>;

/** A step that pairs its value with a `B`. */
type ZipStep<B> = <A, O extends PlainOption<unknown> = never>(
  option: OptionOf<A, O>,
) => Option<[A | Each<O>, B]>;

/**
 * Tries another Option when the piped one is None.
 *
 * ```ts
 * pipe(none, O.orElse(() => some('guest'))); // => Some("guest")
 * ```
 *
 * @see {@link xor}, which gives None for two Somes.
 */
export function orElse<B, R extends PlainOption<unknown> = never, Piped = never>(
  f: LazyOption<B, R, Piped>,
): OrElseStep<B | Each<R>, Piped>;
export function orElse(f: () => Option<unknown>): Step<unknown, unknown> {
  return (option) => adopt(adopt(option).orElse(f));
}

/**
 * Gives whichever of the two is a Some, or None if both or neither are.
 *
 * ```ts
 * pipe(some(1), O.xor(none)); // => Some(1)
 * ```
 *
 * @see {@link orElse}, which prefers the first of two Somes.
 */
export function xor<B, R extends PlainOption<unknown> = never>(
  other: OptionOf<B, R>,
): XorStep<B | Each<R>>;
export function xor(other: Option<unknown>): Step<unknown, unknown> {
  return (option) => adopt(option).xor(adopt(other));
}

/**
 * Pairs two values if both are present.
 *
 * ```ts
 * pipe(some(1), O.zip(some('a'))); // => Some([1, 'a'])
 * ```
 *
 * @see {@link zipWith}, which combines them at once.
 */
export function zip<B, R extends PlainOption<unknown> = never>(
  other: OptionOf<B, R>,
): ZipStep<B | Each<R>>;
export function zip(other: Option<unknown>): Step<unknown, unknown> {
  return (option) => adopt(option).zip(adopt(other));
}

/**
 * Combines two values if both are present.
 *
 * ```ts
 * pipe(some(3), O.zipWith(some(4), (a, b) => a * b)); // => Some(12)
 * ```
 *
 * @see {@link zip}, which pairs them.
 */
export function zipWith<A, B, C, R extends PlainOption<unknown> = never>(
  other: OptionOf<B, R>,
  f: (a: A, b: B | Each<R>) => C,
): Step<A, Option<C>>;
export function zipWith(
  other: Option<unknown>,
  f: (a: unknown, b: unknown) => unknown,
): Step<unknown, unknown> {
  return (option) => adopt(option).zipWith(adopt(other), f);
}
