// A law that two expressions are equal, over named inputs.
import * as fc from 'fast-check';
import type { Arbitrary } from 'fast-check';
import { tryCatch } from '../option';
import { overEach } from './batch';
import { Misuse, synchronous } from './misuse';
import { agree, differ } from './sides';
import type { Property } from './version';

/** An arbitrary for each name, so that a counterexample says which input is which. */
export type Inputs<T> = { [K in keyof T]: Arbitrary<T[K]> };

export interface Equation<T, A> {
  /** Draws that any lawful `equals` can judge. */
  inputs: Inputs<T>;
  /** Draws that it may not, as `===` cannot judge NaN. */
  awkward?: Inputs<T>;
  /** The inputs that are an `A`, and that no step may change. */
  kept: (keyof T & string)[];
  sides: (drawn: T) => Record<string, A>;
  equals: (a: A, b: A) => boolean;
}

// Beside each draw and not in it, since a counterexample is printed, and pasted as an example.
const twins = /* @__PURE__ */ new WeakMap<object, object>();
const awkwardDraws = /* @__PURE__ */ new WeakSet();
const failures = /* @__PURE__ */ new WeakMap();

export function equation<T extends object, A>(law: Equation<T, A>): Property<[T[]]> {
  const plain = fc.clone(named(law.inputs), 2).map(
    ([drawn, twin]) => (twins.set(drawn, twin), drawn),
    // The way back lets fast-check shrink the examples that a user supplies.
    (example) => [example, example] as [T, T],
  );
  const awkward =
    law.awkward && named(law.awkward).map((drawn) => (awkwardDraws.add(drawn), drawn));

  return overEach(awkward ? fc.oneof(plain, awkward) : plain, (drawn) => {
    // Shrinking tries a draw again, which a step may have changed by then.
    if (failures.has(drawn)) throw failures.get(drawn);
    try {
      return awkwardDraws.has(drawn) ? holdsIfJudged(law, drawn) : holdsUnchanged(law, drawn);
    } catch (error) {
      requireInputs(Object.keys(law.inputs), drawn);
      if (twins.has(drawn)) failures.set(drawn, error);
      throw error;
    }
  });
}

function named<T>(inputs: Inputs<T>): Arbitrary<T> {
  return fc.record<T>(inputs, { noNullPrototype: true });
}

/** Compares each input with a twin that no step has seen. By `equals`, so that a cache inside may fill. */
function holdsUnchanged<T extends object, A>(law: Equation<T, A>, drawn: T): boolean {
  const twin = twins.get(drawn) as T | undefined;
  const isAsDrawn = (name: keyof T): boolean =>
    twin !== undefined && isSurelyEqual(law, twin[name] as A, drawn[name] as A);
  const watched = law.kept.filter(isAsDrawn);
  const sides = law.sides(drawn);
  const changed = watched.find((name) => !isAsDrawn(name));
  if (changed === undefined) return agree(law.equals, sides);
  return differ(
    { [`${changed} before`]: twin?.[changed], [`${changed} after`]: drawn[changed] },
    'A step changed its input',
  );
}

/** Says nothing where `equals` does not even take a side for itself, when that is worked out twice. */
function holdsIfJudged<T, A>(law: Equation<T, A>, drawn: T): boolean {
  const [sides, again] = [law.sides(drawn), law.sides(drawn)];
  const canJudge = Object.entries(sides).every(([name, side]) =>
    isSurelyEqual(law, side, again[name] as A),
  );
  return !canJudge || agree(law.equals, sides);
}

function isSurelyEqual<T, A>({ equals }: Equation<T, A>, a: A, b: A): boolean {
  return tryCatch(() => synchronous('equals', equals)(a, b)).exists(Boolean);
}

function requireInputs(names: string[], example: unknown): void {
  if (names.every((name) => name in Object(example))) return;
  throw new Misuse(`an example of this law is written examples: [[[{ ${names.join(', ')} }]]]`);
}
