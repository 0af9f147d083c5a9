// Notices a step that changes its input, by twins of each draw that no step sees.
import * as fc from 'fast-check';
import type { Arbitrary } from 'fast-check';
import { fromPlainDeep, toPlainDeep } from '../interop/deep/conversions';
import { tryCatch } from '../option';
import { differ, saysEqual, tellsApart, type Equals } from './sides';

// Beside each draw and not in it, since a counterexample is printed, and pasted as an example.
const twins = /* @__PURE__ */ new WeakMap<object, unknown[]>();
const changedDraws = /* @__PURE__ */ new WeakSet();

/** One twin shows what a draw was. A second shows whether `equals` always takes twins for equal. */
export function withTwins<T>(arb: Arbitrary<T>, count: 1 | 2): Arbitrary<T> {
  return fc.clone(arb, count + 1).map(
    // The last is the draw, in case the arbitrary registers what it makes.
    (all) => (twins.set(Object(all[count]) as object, all), all[count] as T),
    // The way back lets fast-check shrink the examples that a user supplies.
    (example) => Array<T>(count + 1).fill(example as T),
  );
}

/** Runs the steps, and fails if they change an input. `equals` decides, so that a cache inside may fill. */
export function unchanged<T, A, Result>(
  drawn: T,
  inputs: (drawn: T) => Record<string, A>,
  equals: Equals<A>,
  steps: () => Result,
): Result {
  // Nothing can change a primitive.
  if (Object(drawn) !== drawn) return steps();
  // An example was not drawn, so copies stand in.
  const copy = (): unknown => tryCatch(() => fromPlainDeep(toPlainDeep(drawn))).getOr(drawn);
  const [twin, second] = (twins.get(drawn as object) ?? [copy(), copy()]) as [T, T];
  const beside = (other: T, name: string): [A, A] =>
    [inputs(twin)[name], inputs(other)[name]] as [A, A];
  const watched = Object.keys(inputs(drawn)).filter((name) =>
    saysEqual(equals, beside(drawn, name)),
  );
  const result = steps();
  const changed = watched.find((name) =>
    tellsApart(equals, beside(drawn, name), [beside(second, name)]),
  );
  if (changed === undefined) return result;

  changedDraws.add(drawn as object);
  const [before, after] = beside(drawn, changed);
  return differ(
    { [`${changed} before`]: before, [`${changed} after`]: after },
    'A step changed its input',
  );
}

/** For a draw that has failed: notes a change that `equals` was not asked about. A cache is full by now. */
export function noteIfChanging(drawn: object, steps: () => unknown): void {
  const before = fc.stringify(drawn);
  tryCatch(steps);
  if (fc.stringify(drawn) !== before) changedDraws.add(drawn);
}

/** What a draw was, if a step has changed it. */
export function asDrawn<T>(drawn: T): T | undefined {
  return changedDraws.has(drawn as object) ? (twins.get(drawn as object)?.[0] as T) : undefined;
}
