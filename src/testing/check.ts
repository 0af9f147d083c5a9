import type { Parameters } from 'fast-check';
import { Misuse } from './misuse';
import { check, requireFastCheck, type Property } from './version';

/**
 * Named fast-check properties. Spread different suites together to check them at once. Two of one kind
 * have the same names, so give them a call each, or only the last is checked.
 */
export type Laws = Readonly<Record<string, Property<unknown>>>;

/**
 * Checks every law, and throws one error that names each broken one with its counterexample and seed.
 *
 * ```ts
 * checkLaws({ ...functorLaws(optionSubject), ...monadLaws(optionSubject) }); // => undefined
 * ```
 *
 * @see {@link optionSubject}, the example to copy for a type of your own.
 */
export function checkLaws(laws: Laws, parameters?: Parameters<unknown>): void {
  requireFastCheck('laws');
  const entries = Object.entries(laws);
  if (entries.length === 0) throw new TypeError('checkLaws was given no laws');
  const pathErrors: Error[] = [];
  const broken = entries.flatMap(([name, law]) => {
    const outcome = check(law, parameters);
    if (outcome === 'holds') return [];
    // Its result would be a promise, which never looks failed.
    if (outcome === 'not synchronous') {
      throw new TypeError(`The law "${name}" must be a synchronous fast-check property`);
    }
    if ('pathError' in outcome) {
      pathErrors.push(outcome.pathError);
      return [];
    }
    if ('stoppedBy' in outcome) {
      const cause = outcome.stoppedBy;
      throw new Error(`A plugin stopped the check of the law "${name}": ${String(cause)}`, {
        cause,
      });
    }
    if (outcome.error instanceof Misuse) {
      throw new TypeError(`Cannot check the law "${name}": ${outcome.error.message}`);
    }
    return [{ name, ...outcome }];
  });
  // The `path` of a report belongs to one law, so it is enough that one can follow it.
  if (pathErrors.length === entries.length) throw pathErrors[0] as Error;
  // With no path to blame, such an error is an arbitrary's own.
  if (pathErrors[0] && parameters?.path === '') throw pathErrors[0];
  if (!broken[0]) {
    // The path has shown no fault, and has kept some law from being checked at all.
    if (pathErrors.length > 0) checkLaws(laws, { ...parameters, path: '' });
    return;
  }
  const reports = broken.map(({ name, report }) => `Broken law: ${name}\n${report}`);
  // The stack of the first failure is in the cause; the rest would bury the counterexamples.
  const message = reports.join('\n\n').replace(/(?<!\n)\n+( +at |Hint: ).*/g, '');
  throw new Error(message, { cause: broken[0].error });
}
