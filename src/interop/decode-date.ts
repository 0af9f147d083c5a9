import { none, some, type Option } from '../option';
import { DISTANT_PAST, FAR_FUTURE, isUnsetDate } from '../sentinel';
import { DISTANT_PAST_END, FAR_FUTURE_START, isDate } from '../sentinel/bands';
import { InvalidDateError } from './date-error';
import { DAY, parseInstant } from './date-text';
import { resolveDialect, type DateDialect, type DateDialectName } from './dialects';
import { computeIfAbsent } from './maps';

const MAX_LENGTH = 100;

const markTimes = /* @__PURE__ */ new Map<string, number>();

/**
 * Reads what a database or an API sent for a date, the same way in every time zone.
 *
 * ```ts
 * decodeDate('2024-06-01 08:00:00+02'); // => Some(2024-06-01T06:00:00.000Z)
 * decodeDate('31.12.9999'); // => Some(FAR_FUTURE)
 * decodeDate('0001-01-01T00:00:00Z', 'go'); // => None
 * ```
 *
 * @throws {@link InvalidDateError} for whatever it would have to guess at.
 * @see {@link encodeDate}, its inverse.
 */
export function decodeDate(
  value: Date | number | string | null | undefined,
  dialect: DateDialectName | DateDialect = 'iso',
): Option<Date> {
  const marks = resolveDialect(dialect);
  if (value === null || value === undefined) return none;
  const time = typeof value === 'string' ? timeOfText(value, marks) : timeOfValue(value);
  if (time === null || (marks.none !== null && time === timeOfMark(marks.none))) return none;
  if (time >= FAR_FUTURE_START || isNear(time, marks.farFuture)) return some(FAR_FUTURE);
  if (time <= DISTANT_PAST_END || isNear(time, marks.distantPast)) return some(DISTANT_PAST);
  return some(new Date(time));
}

/** Less than a day apart, as a mark is after a shift by any time zone. */
function isNear(time: number, mark: string): boolean {
  return Math.abs(time - timeOfMark(mark)) < DAY;
}

/** NaN for a mark that is a word. Each is parsed once, or the marks would cost more than the input. */
function timeOfMark(mark: string): number {
  return computeIfAbsent(markTimes, mark, () => Number(parseInstant(mark)));
}

function timeOfText(text: string, marks: DateDialect): number | null {
  const trimmed = text.trim();
  if (trimmed === '') return null;
  if (text.length > MAX_LENGTH) {
    throw undecodable(`${JSON.stringify(text.slice(0, 40))}...`, `over ${MAX_LENGTH} characters`);
  }
  // A dialect's marks need not be dates at all.
  const spells = (mark: string | null): boolean =>
    mark?.trim().toLowerCase() === trimmed.toLowerCase();
  if (spells(marks.none)) return null;
  if (spells(marks.farFuture)) return Infinity;
  if (spells(marks.distantPast)) return -Infinity;

  const time = parseInstant(text);
  if (time === 'zero date') return null;
  if (typeof time === 'string') throw undecodable(JSON.stringify(text), time);
  return time;
}

function timeOfValue(value: Date | number): number | null {
  if (typeof value !== 'number') {
    if (isUnsetDate(value)) return null;
    if (!isDate(value)) throw undecodable(`this ${typeof value}`, 'not a Date, number or string');
  }
  // Whole milliseconds, as a Date would keep them.
  const time = Math.trunc(Number(value));
  if (!Number.isNaN(time)) return time;
  throw undecodable(String(value), 'a driver may have lost an infinity; read the column as text');
}

function undecodable(input: string, cause: string): InvalidDateError {
  return new InvalidDateError(`Cannot decode ${input}: ${cause}`);
}
