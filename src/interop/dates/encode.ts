import type { Option, Some } from '../../option';
import { FAR_FUTURE, isDistantPast, isFarFuture, isSentinel, isUnsetDate } from '../../sentinel';
import { isDate } from '../../sentinel/bands';
import { InvalidDateError } from './error';
import { DAY } from './calendar';
import { decodeDate } from './decode';
import { resolveDialect, type DateDialect, type DateDialectName } from './dialects';
import { timeOfMark } from './marks';

/**
 * Writes a date, a sentinel or None in a system's own spelling, in UTC; only None and `UNSET_DATE` can give `null`.
 *
 * ```ts
 * encodeDate(FAR_FUTURE, 'postgres'); // => 'infinity'
 * encodeDate(some(new Date(0)), 'mysql'); // => '1970-01-01 00:00:00'
 * encodeDate(none); // => null
 * ```
 *
 * @throws {@link InvalidDateError} for a date that the system cannot hold, or that would read back
 * as a sentinel or None, or with its day and month swapped.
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

  const refuse = (cause: string): never => {
    throw new InvalidDateError(`Cannot encode ${value.toISOString()}: ${cause}`);
  };
  const { earliest, latest } = marks;
  const time = value.getTime();
  // Negated, so that a bound that is no date refuses every date rather than none.
  if (earliest && !(time >= timeOfMark(earliest, marks)))
    refuse(`the system holds nothing before ${earliest}`);
  if (latest && !(time <= timeOfMark(latest, marks)))
    refuse(`the system holds nothing after ${latest}`);

  const write = (at: Date): string => marks.format?.(at) ?? at.toISOString();
  const text = write(value);
  const back = readBack(text, marks, refuse);
  if (isSentinel(back)) refuse('it would read back as a sentinel or None');
  // A format may write the day or the clock of another zone, which stays within two days.
  const isNear = Math.abs(back.getTime() - time) < 2 * DAY;
  // It may also leave out more, but then what is read back must be written the same again. Noon
  // stands in for a day that a format takes from the local zone.
  const isStable = (): boolean =>
    [0, DAY / 2].some((shift) => write(new Date(back.getTime() + shift)) === text);
  if (!isNear && !isStable()) {
    refuse(
      `it would read back as ${back.toISOString()}; if day and month are swapped, give a dialect with order: 'dmy' or 'mdy'`,
    );
  }
  return text;
}

/** None counts as a sentinel here. What the reader refuses is the writer's fault, and is told so. */
function readBack(text: string, marks: DateDialect, refuse: (cause: string) => never): Date {
  try {
    return decodeDate(text, marks).getOr(FAR_FUTURE);
  } catch (error) {
    if (!(error instanceof InvalidDateError)) throw error;
    return refuse(error.message.replace('Cannot decode', 'it would not read back from'));
  }
}
