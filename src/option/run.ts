import { BRAND } from './brand';
import { none, some } from './core';
import type { AsyncBlock, Block } from './inference';
import type { Option } from './option';

export type Outcome = Option<unknown> | Promise<Option<unknown>>;

type AnyBlock = Block<unknown> | AsyncBlock<unknown>;
type Kind = { prototype: AnyBlock };

const SYNC = /* @__PURE__ */ Object.getPrototypeOf(function* () {}) as Kind;
const ASYNC = /* @__PURE__ */ Object.getPrototypeOf(async function* () {}) as Kind;

/** What a body's generators inherit from, unless the body is wrapped or transpiled. */
export function nativePrototype(body: unknown): AnyBlock | undefined {
  if (typeof body !== 'function') throw notAGenerator();
  const kind = Object.getPrototypeOf(body) as Kind;
  return kind === SYNC || kind === ASYNC ? kind.prototype : undefined;
}

/**
 * Runs what a body returned. Its methods come from `source`, if possible the shared prototype:
 * each body's generators have a shape of their own, so a lookup on them misses every cache.
 */
export function run(block: unknown, source: unknown = block): Outcome {
  if (typeof (source as Partial<AnyBlock> | null | undefined)?.throw !== 'function')
    throw notAGenerator();
  return Symbol.asyncIterator in (source as AnyBlock)
    ? runAsync(block, source as AsyncBlock<unknown>)
    : runSync(block, source as Block<unknown>);
}

// `yield*` on a Some never suspends, so a block that suspends at all is over.
function runSync(block: unknown, source: Block<unknown>): Option<unknown> {
  let step = source.next.call(block);
  if (step.done) return some(step.value);
  let yielded: unknown = BRAND;
  // Each `return` runs `finally` blocks until one of them yields, so it takes a loop to run all.
  for (; !step.done; step = source.return.call(block, undefined)) {
    if (yielded === BRAND) yielded = step.value;
  }
  return ended(yielded);
}

async function runAsync(block: unknown, source: AsyncBlock<unknown>): Promise<Option<unknown>> {
  let step = await source.next.call(block);
  if (step.done) return some(step.value);
  let yielded: unknown = BRAND;
  for (; !step.done; step = await source.return.call(block, undefined)) {
    if (yielded === BRAND) yielded = step.value;
  }
  return ended(yielded);
}

/** Takes the first thing that a block yielded by mistake, or else the brand, which only None yields. */
function ended(yielded: unknown): Option<never> {
  if (yielded === BRAND) return none;
  const { _tag } = Object(yielded) as { _tag?: unknown };
  const lacksStar = yielded === undefined || _tag === 'Some' || _tag === 'None';
  throw new TypeError(
    lacksStar
      ? 'Write `yield* option`, with the star; for a foreign Option, `yield* Option.from(option)`'
      : 'What this block yields is no Option: `yield*` may have met an array, as a cache makes of an Option',
  );
}

function notAGenerator(): TypeError {
  return new TypeError('Expected a generator function: write `function* () { ... }`');
}
