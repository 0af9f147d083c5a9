import { BRAND, none, some } from './core';
import type { Option } from './option';

type Block<A> = Generator<unknown, A, unknown>;
type AsyncBlock<A> = AsyncGenerator<unknown, A, unknown>;
type Body = (this: unknown, ...args: unknown[]) => unknown;
type Outcome = Option<unknown> | Promise<Option<unknown>>;

/**
 * Runs a generator function in which `yield* option` gives the value, or ends it with None.
 *
 * ```ts
 * Option.gen(function* () {
 *   const width = yield* some(3);
 *   const height = yield* some(4);
 *   return width * height;
 * }); // => Some(12)
 * ```
 *
 * A first argument binds `this`. An async generator function gives a promise.
 *
 * @see {@link fn}, which defines the body once and is much faster.
 */
export function gen<A>(body: () => Block<A>): Option<A>;
export function gen<A>(body: () => AsyncBlock<A>): Promise<Option<A>>;
export function gen<This, A>(thisArg: This, body: (this: This) => Block<A>): Option<A>;
export function gen<This, A>(
  thisArg: This,
  body: (this: This) => AsyncBlock<A>,
): Promise<Option<A>>;
export function gen(...args: unknown[]): Outcome {
  const body = asBody(args.pop());
  return run(body.call(args[0]));
}

/**
 * Turns a generator function with parameters into a function that returns an Option.
 *
 * ```ts
 * const sumOfEnds = Option.fn(function* (list: number[]) {
 *   return (yield* at(list, 0)) + (yield* at(list, -1));
 * });
 * sumOfEnds([1, 2, 3]); // => Some(4)
 * sumOfEnds([]); // => None
 * ```
 *
 * `this` is passed on. An async generator function gives a function that returns a promise.
 *
 * @see {@link gen}, which runs a block on the spot.
 */
export function fn<This, Args extends unknown[], A>(
  body: (this: This, ...args: Args) => Block<A>,
): (this: This, ...args: Args) => Option<A>;
export function fn<This, Args extends unknown[], A>(
  body: (this: This, ...args: Args) => AsyncBlock<A>,
): (this: This, ...args: Args) => Promise<Option<A>>;
export function fn(given: unknown): Body {
  const body = asBody(given);
  return function (...args) {
    return run(body.apply(this, args));
  };
}

function asBody(body: unknown): Body {
  if (typeof body !== 'function') throw notAGenerator();
  return body as Body;
}

/** Goes by what the body returned, since a wrapped or transpiled body is an ordinary function. */
function run(block: unknown): Outcome {
  if (typeof (block as Partial<Block<unknown>> | null | undefined)?.throw !== 'function') {
    throw notAGenerator();
  }
  return Symbol.asyncIterator in (block as object)
    ? runAsync(block as AsyncBlock<unknown>)
    : runSync(block as Block<unknown>);
}

// `yield*` on a Some never suspends, so a block that suspends at all is over.
function runSync<A>(block: Block<A>): Option<A> {
  let step = block.next();
  if (step.done) return some(step.value);
  let starred = true;
  // Each `return` runs `finally` blocks until one of them yields, so it takes a loop to run all.
  for (; !step.done; step = block.return(undefined as A)) starred &&= step.value === BRAND;
  return ended(starred);
}

async function runAsync<A>(block: AsyncBlock<A>): Promise<Option<A>> {
  let step = await block.next();
  if (step.done) return some(step.value);
  let starred = true;
  for (; !step.done; step = await block.return(undefined as A)) starred &&= step.value === BRAND;
  return ended(starred);
}

function ended(starred: boolean): Option<never> {
  if (starred) return none;
  throw new TypeError(
    'Write `yield* option`, with the star; for a foreign Option, `yield* Option.from(option)`',
  );
}

function notAGenerator(): TypeError {
  return new TypeError('Expected a generator function: write `function* () { ... }`');
}
