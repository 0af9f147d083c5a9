import { DISTANT_PAST_END, FAR_FUTURE_START } from './bands';
import { isSentinel } from './recognise';

/**
 * Sorts dates, with all far futures equal and all distant pasts equal; an unset or invalid date throws.
 *
 * ```ts
 * compareDates(FAR_FUTURE, new Date(8.64e15)); // => 0
 * compareDates(DISTANT_PAST, new Date(0)); // => -1
 * ```
 *
 * @see {@link comparator}, which lifts it to Options.
 */
export function compareDates(a: Date, b: Date): number {
  return Math.sign(rank(a) - rank(b));
}

function rank(date: Date): number {
  const time = date.getTime();
  if (Number.isNaN(time)) throw new RangeError('Cannot compare an Invalid Date');
  return Math.min(Math.max(time, DISTANT_PAST_END), FAR_FUTURE_START);
}

/**
 * Transforms an ordinary date, and gives a sentinel back as it is.
 *
 * ```ts
 * mapDate(FAR_FUTURE, (date) => new Date(date.getTime() + 86_400_000)); // => FAR_FUTURE
 * ```
 *
 * @see {@link isSentinel} for what counts as one.
 */
export function mapDate(date: Date, f: (date: Date) => Date): Date {
  return isSentinel(date) ? date : f(date);
}
