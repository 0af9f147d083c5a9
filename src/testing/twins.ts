// Notices a step that changes its input, by twins of each draw that no step sees.
import * as fc from 'fast-check';
import type { Arbitrary } from 'fast-check';
import { fromPlainDeep, toPlainDeep } from '../interop/deep/conversions';
import { tryCatch } from '../option';
import { equalsCopy } from './deep-equals';
import { differ, saysEqual, tellsApart, type Equals } from './sides';

// Beside each draw and not in it, since a counterexample is printed, and pasted as an example.
const twins = /* @__PURE__ */ new WeakMap<object, unknown[]>();
const originals = /* @__PURE__ */ new WeakMap<object, unknown>();

/** One twin shows what a draw was. A second shows whether `equals` always takes twins for equal. */
export function withTwins<T extends object>(arb: Arbitrary<T>, count: 1 | 2): Arbitrary<T> {
  return fc.clone(arb, count + 1).map(
    ([drawn, ...unseen]) => (twins.set(drawn as T, unseen), drawn as T),
    // The way back lets fast-check shrink the examples that a user supplies.
    (example) => Array<T>(count + 1).fill(example as T),
  );
}

/** Copies plain data. It shares an instance that holds no Option. */
function copyOf<T>(value: T): T {
  return tryCatch(() => fromPlainDeep(toPlainDeep(value)) as T).getOr(value);
}

/** Runs the steps, and fails if they change an input. `equals` has the last word, so it may allow a change. */
export function unchanged<T, A, Result>(
  drawn: T,
  inputs: (drawn: T) => Record<string, A>,
  equals: Equals<A>,
  steps: () => Result,
): Result {
  // Without twins, a copy stands in. It may share an instance, so `equals` must not use them up.
  const [twin = copyOf(drawn), second] = (twins.get(drawn as object) ?? []) as T[];
  const beside = (other: T, name: string): [A, A] =>
    [inputs(twin)[name], inputs(other)[name]] as [A, A];
  const isAsDrawn = (name: string): boolean =>
    saysEqual(second ? equals : equalsCopy, beside(drawn, name));
  const watched = Object.keys(inputs(drawn)).filter(isAsDrawn);
  const result = steps();
  const changed = watched.find(
    (name) =>
      !isAsDrawn(name) &&
      tellsApart(equals, beside(drawn, name), [beside(second ?? copyOf(twin), name)]),
  );
  if (changed === undefined) return result;

  originals.set(drawn as object, twin);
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
  if (fc.stringify(drawn) !== before) originals.set(drawn, twins.get(drawn)?.[0]);
}

/** What a draw was, if a step has changed it. */
export function asDrawn(drawn: unknown): unknown {
  return originals.get(drawn as object);
}
