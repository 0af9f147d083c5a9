import { isDate } from './bands';
import { identity, UNSET } from './brand';
import { SentinelError, unanswered } from './error';

/**
 * Makes a named Date that cannot be changed: like {@link FAR_FUTURE} at an instant, and like
 * {@link UNSET_DATE} without one.
 *
 * ```ts
 * dateSentinel('END_OF_UNIX_TIME', 2 ** 31 * 1000).getUTCFullYear(); // => 2038
 * dateSentinel('NOT_SHIPPED').getTime(); // => throws SentinelError: NOT_SHIPPED has no answer for getTime
 * ```
 *
 * @see {@link sentinel}, for any other type.
 */
export function dateSentinel(name: string, instant?: Date | number): Date {
  const unset = instant === undefined;
  // No subclass: date-fns copies a date with `new date.constructor(...)`.
  const date = new Date(unset ? NaN : instant);
  if (
    !unset &&
    (!(typeof instant === 'number' || isDate(instant)) || Number.isNaN(date.getTime()))
  ) {
    throw new TypeError(`The instant of ${name} must be a valid Date or epoch milliseconds`);
  }
  const members = identity(name);
  for (const method of Object.getOwnPropertyNames(Date.prototype)) {
    if (method.startsWith('set')) {
      members[method] = {
        value: (): never => {
          throw new SentinelError(`${name} cannot be changed by ${method}`);
        },
      };
    } else if (unset && method !== 'constructor') {
      members[method] = { value: unanswered(name, method) };
    }
  }
  if (unset) {
    Object.assign(members, {
      [UNSET]: {},
      toString: { value: () => name },
      toJSON: { value: () => null },
      // Test runners do arithmetic on whatever is tagged as a Date, and would throw mid-diff.
      [Symbol.toStringTag]: { value: name },
    });
  }
  return Object.freeze(Object.defineProperties(date, members));
}

/**
 * "Until further notice": a real Date, 9999-12-31T00:00:00Z, later than every ordinary one.
 *
 * ```ts
 * new Date() < FAR_FUTURE; // => true
 * ```
 *
 * @see {@link isFarFuture}, which also knows its copies.
 */
// Midnight stays in year 9999 in every zone, and below the maxima of MySQL and SQL Server.
export const FAR_FUTURE: Date = /* @__PURE__ */ dateSentinel('FAR_FUTURE', 253_402_214_400_000);

/**
 * "Since always": a real Date, 0001-01-01T00:00:00Z, earlier than every ordinary one.
 *
 * ```ts
 * DISTANT_PAST < new Date(0); // => true
 * ```
 *
 * @see {@link isDistantPast}, which also knows its copies.
 */
export const DISTANT_PAST: Date = /* @__PURE__ */ dateSentinel('DISTANT_PAST', -62_135_596_800_000);

/**
 * "Not known": a Date that prints its name, serialises as `null`, and throws when it is read.
 *
 * ```ts
 * JSON.stringify({ born: UNSET_DATE }); // => '{"born":null}'
 * UNSET_DATE < new Date(); // => throws SentinelError: UNSET_DATE has no answer for valueOf
 * ```
 *
 * @see {@link fromSentinel}, which turns it into None.
 */
export const UNSET_DATE: Date = /* @__PURE__ */ dateSentinel('UNSET_DATE');
