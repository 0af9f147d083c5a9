import type { Option, Some } from '../option';
import { isDistantPast, isFarFuture, isSentinel, isUnsetDate } from '../sentinel';
import { isDate } from '../sentinel/bands';
import { InvalidDateError } from './date-error';
import { decodeDate } from './decode-date';
import { resolveDialect, type DateDialect, type DateDialectName } from './dialects';

/**
 * Writes a date, a sentinel or None in a system's own spelling, in UTC.
 *
 * ```ts
 * encodeDate(FAR_FUTURE, 'postgres'); // => 'infinity'
 * encodeDate(some(new Date(0)), 'mysql'); // => '1970-01-01 00:00:00'
 * encodeDate(none); // => null
 * ```
 *
 * @throws {@link InvalidDateError} for a date that the system cannot hold, or that would read back
 * as a sentinel or None.
 * @see {@link decodeDate}, its inverse.
 */
export function encodeDate(
  date: Date | Option<Date>,
  dialect: DateDialectName | DateDialect = 'iso',
): string | null {
  const marks = resolveDialect(dialect);
  // By the tag, so that a plain or foreign Option serves too; a Date has none.
  const { _tag } = Object(date) as { _tag?: string };
  if (_tag === 'None') return marks.none;
  const value = _tag === 'Some' ? (date as Some<Date>).value : (date as Date);

  if (isUnsetDate(value)) return marks.none;
  if (!isDate(value) || Number.isNaN(value.getTime())) {
    throw new InvalidDateError(
      `Cannot encode ${String(value)}: not a valid Date or an Option of one`,
    );
  }
  if (isFarFuture(value)) return marks.farFuture;
  if (isDistantPast(value)) return marks.distantPast;

  const iso = value.toISOString();
  if (marks.earliest && decodeDate(marks.earliest).exists((earliest) => value < earliest)) {
    throw new InvalidDateError(
      `Cannot encode ${iso}: the system holds nothing before ${marks.earliest}`,
    );
  }
  const text = marks.format?.(value) ?? iso;
  if (decodeDate(text, marks).forall(isSentinel)) {
    throw new InvalidDateError(`Cannot encode ${iso}: it would read back as a sentinel or None`);
  }
  return text;
}
