// The steps that end a pipe with a plain value.
import { adopt } from '../adopt';
import type { Brought, Cases, Each, OptionOf, Step } from '../inference';
import type { Option } from '../option';
import { notAnOption, type PlainOption } from '../tag';

/** A function that gives a `B`, or what is piped. As a condition, that is worked out before the function is read. */
type Lazy<B, Piped> = (() => B) | ([Piped] extends [never] ? never : () => NoInfer<Piped>);

/** A step that gives the value. */
type GetStep = <A, O extends PlainOption<unknown> = never>(option: OptionOf<A, O>) => A | Each<O>;

/** A step that gives the value, or a `B`. */
type GetOrStep<B> = <A, O extends PlainOption<unknown> = never>(
  option: OptionOf<A, O>,
) => A | Each<O> | Exclude<B, A>;

/** The same, with the `B` fitted to the pipe. */
type GetOrElseStep<B, Piped> = <A, O extends PlainOption<unknown> = never>(
  option: Brought<A, O, Piped>,
) => A | Each<O> | Exclude<B, A>;

// This signature takes its `A` from the pipe, so that a fallback that fits does not widen it.
// It leaves an explicit type argument, which is a `B`, to the next.
/**
 * Gives the value, or a fallback.
 *
 * ```ts
 * pipe(some(3), O.getOr(0)); // => 3
 * ```
 *
 * @see {@link getOrElse}, which computes the fallback only when it is needed.
 */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- as above
export function getOr<_B, A = never>(fallback: NoInfer<A>): Step<A, A>;
/**
 * Gives the value, or a fallback of another type.
 *
 * ```ts
 * pipe(none, O.getOr(null)); // => null
 * ```
 */
export function getOr<B>(fallback: B): GetOrStep<B>;
export function getOr(fallback: unknown): Step<unknown, unknown> {
  return (option?: PlainOption<unknown>) => {
    switch (option?._tag) {
      case 'Some':
        return option.value;
      case 'None':
        return fallback;
      default:
        throw notAnOption(option);
    }
  };
}

/**
 * Gives the value, or computes a fallback of any type.
 *
 * ```ts
 * pipe(none, O.getOrElse(() => [])); // => []
 * ```
 *
 * @see {@link getOr}, for a fallback that is already at hand.
 */
export function getOrElse<B, Piped = never>(f: Lazy<B, Piped>): GetOrElseStep<B, Piped>;
export function getOrElse(f: () => unknown): Step<unknown, unknown> {
  return (option?: PlainOption<unknown>) => {
    switch (option?._tag) {
      case 'Some':
        return option.value;
      case 'None':
        return f();
      default:
        throw notAnOption(option);
    }
  };
}

/**
 * Gives the value, or throws: a text becomes the message of a `NoSuchElementError`, and an error
 * that `reason` returns is thrown as it is.
 *
 * ```ts
 * pipe(none, O.getOrThrow('PORT is not set')); // => throws NoSuchElementError: PORT is not set
 * ```
 *
 * @see {@link getOr}, where absence is no fault.
 */
export function getOrThrow(reason?: string | (() => string | Error)): GetStep;
export function getOrThrow(reason?: string | (() => string | Error)): Step<unknown, unknown> {
  return (option) => adopt(option).getOrThrow(reason);
}

/**
 * Gives the value, or `null`.
 *
 * ```ts
 * pipe(none, O.toNullable); // => null
 * ```
 *
 * @see {@link toUndefined}
 */
export function toNullable<A, O extends PlainOption<unknown> = never>(
  option: OptionOf<A, O>,
): A | Each<O> | null;
export function toNullable(option: Option<unknown>): unknown {
  return adopt(option).toNullable();
}

/**
 * Gives the value, or `undefined`.
 *
 * ```ts
 * pipe(none, O.toUndefined); // => undefined
 * ```
 *
 * @see {@link toNullable}
 */
export function toUndefined<A, O extends PlainOption<unknown> = never>(
  option: OptionOf<A, O>,
): A | Each<O> | undefined;
export function toUndefined(option: Option<unknown>): unknown {
  return adopt(option).toUndefined();
}

/**
 * Gives a new array of one value or none.
 *
 * ```ts
 * pipe(some(1), O.toArray); // => [1]
 * ```
 *
 * @see {@link toNullable}
 */
export function toArray<A, O extends PlainOption<unknown> = never>(
  option: OptionOf<A, O>,
): (A | Each<O>)[];
export function toArray(option: Option<unknown>): unknown[] {
  return adopt(option).toArray();
}

/**
 * Handles both cases.
 *
 * ```ts
 * pipe(some(2), O.match({ some: (n) => `${n} seats`, none: () => 'sold out' })); // => '2 seats'
 * ```
 *
 * @see {@link getOrElse}, when a value passes through unchanged.
 */
export function match<A, B, C = B>(cases: Cases<A, B, C>): Step<A, B | Exclude<C, B>> {
  return (option) => adopt(option).match(cases);
}
