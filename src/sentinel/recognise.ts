import { DISTANT_PAST_END, FAR_FUTURE_START, isDate, timeOf } from './bands';
import { SENTINEL, UNSET } from './brand';

/**
 * Tests for a date at or after 9999-12-30T00:00Z, so that copies and other systems' maxima count.
 *
 * ```ts
 * isFarFuture(structuredClone(FAR_FUTURE)); // => true
 * ```
 *
 * @see {@link isDistantPast}
 */
export function isFarFuture(date: Date): boolean {
  return timeOf(date) >= FAR_FUTURE_START;
}

/**
 * Tests for a date before 0001-01-03T00:00Z, so that copies and other systems' minima count.
 *
 * ```ts
 * isDistantPast(structuredClone(DISTANT_PAST)); // => true
 * ```
 *
 * @see {@link isFarFuture}
 */
export function isDistantPast(date: Date): boolean {
  return timeOf(date) <= DISTANT_PAST_END;
}

/**
 * Tests for {@link UNSET_DATE}, or another date that {@link dateSentinel} made without an instant.
 *
 * ```ts
 * isUnsetDate(UNSET_DATE); // => true
 * isUnsetDate(new Date(NaN)); // => false
 * ```
 *
 * @see {@link isSentinel}, for every kind at once.
 */
export function isUnsetDate(date: Date): boolean {
  return UNSET in Object(date);
}

/**
 * Tests for what the two factories make, and for any far-future or distant-past date.
 *
 * ```ts
 * isSentinel(FAR_FUTURE); // => true
 * isSentinel(EMPTY.array); // => false
 * ```
 *
 * @see {@link fromSentinel}, which gives an Option.
 */
export function isSentinel(value: unknown): boolean {
  return (
    SENTINEL in Object(value) || (isDate(value) && (isFarFuture(value) || isDistantPast(value)))
  );
}
