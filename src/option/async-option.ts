import type { Cases, Each, Fallback } from './inference';
import type { Option } from './option';

/** A value now or later. */
type Awaitable<A> = A | PromiseLike<A>;

/**
 * A promise of an Option that can be chained before it is awaited. Each method awaits what its
 * callback gives, and is otherwise its namesake in {@link OptionMethods}. A rejection passes through.
 *
 * @see {@link asyncOption}, which makes one.
 */
export interface AsyncOption<out A> extends Promise<Option<A>> {
  /** Async {@link OptionMethods.map}. */
  map<B>(f: (value: A) => B): AsyncOption<Awaited<B>>;

  /** Async {@link OptionMethods.mapNullable}. */
  mapNullable<B>(f: (value: A) => B): AsyncOption<NonNullable<Awaited<B>>>;

  /** Async {@link OptionMethods.flatMap}. */
  flatMap<B, R extends Option<unknown> = never>(
    f: (value: A) => Awaitable<Option<B> | R>,
  ): AsyncOption<B | Each<R>>;

  /** Async {@link OptionMethods.filter}, with a type guard. */
  filter<B extends A>(predicate: (value: A) => value is B): AsyncOption<B>;
  /** Async {@link OptionMethods.filter}. */
  filter(predicate: (value: A) => Awaitable<boolean>): AsyncOption<A>;

  /** Async {@link OptionMethods.orElse}. */
  orElse<B, R extends Option<unknown> = never>(
    f: () => Option<B | A> | R | PromiseLike<Option<B> | R> | PromiseLike<Option<A>>,
  ): AsyncOption<A | B | Each<R>>;

  /** Async {@link OptionMethods.ifSome}. */
  ifSome(f: (value: A) => unknown): AsyncOption<A>;

  /** Async {@link OptionMethods.ifNone}. */
  ifNone(f: () => unknown): AsyncOption<A>;

  /** Async {@link OptionMethods.getOr}. */
  getOr<B>(fallback: B | A): Promise<Awaited<A | Fallback<B, A>>>;

  /** Async {@link OptionMethods.getOrElse}. */
  getOrElse<B>(f: () => B | A | PromiseLike<A>): Promise<Awaited<A> | Fallback<Awaited<B>, A>>;

  /** Async {@link OptionMethods.getOrThrow}, which rejects. */
  getOrThrow(reason?: string | (() => Awaitable<string | Error>)): Promise<Awaited<A>>;

  /** Async {@link OptionMethods.toNullable}. */
  toNullable(): Promise<Awaited<A> | null>;

  /** Async {@link OptionMethods.toUndefined}. */
  toUndefined(): Promise<Awaited<A> | undefined>;

  /** Async {@link OptionMethods.match}. */
  match<B, C = B>(cases: Cases<A, B, C>): Promise<Awaited<B> | Exclude<Awaited<C>, Awaited<B>>>;
}
