import * as fc from 'fast-check';
import { isOption } from '../option';
import { synchronous } from './misuse';

/** Fails a law with both of its sides, whether `checkLaws` runs it or `fc.assert`. */
export function differ(
  sides: Readonly<Record<string, unknown>>,
  problem = 'The comparison failed by returning false',
): never {
  const lines = Object.entries(sides).map(
    ([expression, value]) => `\n  ${expression} = ${print(value)}`,
  );
  throw new Error(`${problem}${lines.join('')}`);
}

// An Option's own text would hide what a Map holds, and a Date's milliseconds.
export function print(value: unknown): string {
  return isOption(value) && value.isSome() ? `Some(${print(value.value)})` : fc.stringify(value);
}

/** Compares the two sides of a law, each of which is named by its expression. */
export function agree<A>(
  equals: (a: A, b: A) => boolean,
  sides: Readonly<Record<string, A>>,
): boolean {
  const [left, right] = Object.values(sides) as [A, A];
  return synchronous('equals', equals)(left, right) || differ(sides);
}
