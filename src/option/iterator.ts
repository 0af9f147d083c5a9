import type { Option } from './option';

/** Marks the Options of every loaded copy, and is what a None yields to end a do-block. */
export const BRAND: unique symbol = Symbol.for('absentia.Option');

export interface OptionIterator<A> extends Iterator<A, A, unknown> {
  readonly option: Option<A>;
  /** How many steps have been taken. */
  at: number;
}

/**
 * One `next` for two callers. `yield*` passes one argument: a Some then returns its value at once,
 * and a None yields the brand. `for...of` and spread pass none, and get zero or one items.
 */
export function next<A>(this: OptionIterator<A>): IteratorResult<A, A> {
  return (
    this.option._tag === 'Some'
      ? { done: this.at++ + arguments.length > 0, value: this.option.value }
      : this.at++ < arguments.length
        ? { done: false, value: BRAND }
        : { done: true }
  ) as IteratorResult<A, A>; // What a None gives never reaches code that expects an A.
}
