import { DISTANT_PAST_END } from '../../sentinel/bands';
import { DAY, duration, midnight, type Fields } from './calendar';
import type { DateDialect } from './dialects';
import {
  CLOCK,
  dayForms,
  EMAIL_DATE,
  EPOCH,
  JAVA_MAXIMUM,
  MISTYPED_YEAR,
  MONTHS,
  NULL_MARK,
  slipForms,
  US_ZONES,
  WEEKDAYS,
} from './forms';
import * as refusals from './refusals';
import type { Refusal } from './refusals';
import { doubtOffset, readZone, type Zone } from './zone';

type Order = DateDialect['order'];

/** Epoch milliseconds, which may be infinite or outside the range of `Date`, and the offset applied. */
export interface Instant {
  time: number;
  offset: number;
}

/**
 * Reads text as an instant, as `null` if it spells "none", or else gives the reason why not.
 * `new Date(text)` is no help: it reads year 1 as 2001, and its answers depend on the local zone.
 *
 * Pass `isOneInstant` for text that cannot be a range of times, such as a dialect's mark. Then
 * whatever is spelt as an offset is taken for one.
 */
export function readText(
  input: string,
  order?: Order,
  isOneInstant = false,
): Instant | null | Refusal {
  const text = tidy(input);
  const fit = firstFit(dayForms(), text);
  if (!fit) return readMark(text);
  const { day, clock } = fit;
  const doubt = isOneInstant ? undefined : doubtOffset(input, day, clock);
  const zone = doubt ?? readZone(clock);
  return typeof zone === 'string' ? zone : instantOf(day, clock, zone, text.endsWith(' bc'), order);
}

/** Blames the year, if the text is a day whose year looks mistyped. */
export function doubtYear(input: string): Refusal | undefined {
  const text = tidy(input);
  const { year = '' } = firstFit(slipForms(), text)?.day ?? {};
  // One run of digits is likelier a count or 2024010112Z, unless it is a day with one to spare.
  const mayBeOther = /^\d+\D*$/.test(text) && year.length !== 5;
  return MISTYPED_YEAR.test(year) && !mayBeOther ? refusals.mistypedYear(year) : undefined;
}

/** The fields of the first form that fits the day, and leaves a time of day or nothing. */
function firstFit(
  forms: readonly RegExp[],
  text: string,
): { day: Fields; clock: Fields } | undefined {
  const hasEra = text.endsWith(' bc') || text.endsWith(' ad');
  const dated = withUsOffset(hasEra ? text.slice(0, -3) : text);
  for (const form of forms) {
    const day: Fields | undefined = form.exec(dated)?.groups;
    const clock = day && clockAfter(day);
    if (clock) return { day, clock };
  }
  return undefined;
}

/** The time of a text that is known to be one instant, or NaN if it is no date. */
export function timeOfText(text: string, order: Order): number {
  const reading = readText(text, order, true);
  return typeof reading === 'string' ? NaN : (reading?.time ?? NaN);
}

/** Reads the texts that name no day of the calendar. */
function readMark(text: string): Instant | null | Refusal {
  if (NULL_MARK.test(text)) return null;
  if (text === '-infinity') return { time: -Infinity, offset: 0 };
  if (/^\+?infinity$/.test(text) || JAVA_MAXIMUM.test(text)) return { time: Infinity, offset: 0 };
  const epoch = EPOCH.exec(text);
  return epoch ? { time: Number(epoch[1]), offset: 0 } : refusals.diagnose(text);
}

function tidy(input: string): string {
  const text = input.trim().toLowerCase();
  // Most text is ISO, and has nothing more to tidy.
  const isTidy = !/[^\w:.+ -]| {2}/.test(text);
  if (isTidy) return text;
  return text
    .replace(/\p{Cf}/gu, '') // direction marks, and other invisible ones
    .replace(/\p{Dash}/gu, '-') // dashes, and the minus sign
    .replace(/\[(!u-ca|[\w-]+)=[\w-]+]/g, '') // RFC 9557's tags, which do not change the instant
    .replace(/^\[(\d.*)]$/, '$1') // the brackets that a log puts round its date
    .replace(/\s+/g, ' ')
    .trim();
}

function withUsOffset(text: string): string {
  // Spares most text, which ends in a digit or a Z, the pattern.
  if (!text.endsWith('t')) return text;
  const { start = text, zone = '' }: Fields = EMAIL_DATE.exec(text)?.groups ?? {};
  return start + (US_ZONES[zone] ?? '');
}

/** The time of day that goes with a day: no fields if there is none, and nothing if it is no time. */
function clockAfter({ packed, clock = '', rest = '' }: Fields): Fields | undefined {
  const text = (packed ? `t${packed}` : clock) + rest;
  const isWholeDay = text === '' || text === 'z';
  return isWholeDay ? {} : CLOCK.exec(text)?.groups;
}

function instantOf(
  day: Fields,
  clock: Fields,
  zone: Zone,
  isBC: boolean,
  order: Order,
): Instant | null | Refusal {
  if (day.year?.length === 2) return refusals.SHORT_YEAR;
  const time = duration(clock);
  const start = startOf(day, isBC, order);
  // MySQL and SAP spell "none" as zeros.
  if (start === null) return time === 0 ? null : refusals.PARTIAL;
  if (typeof start === 'string') return start;
  if (Number.isNaN(time)) return clock.second === '60' ? refusals.LEAP_SECOND : refusals.IMPOSSIBLE;

  // In ISO 8601 and in SAP, 24:00 ends a day. With `hour12: false`, Intl may start one with it.
  const isYearFirstWithSlashes = day.day !== undefined && day.mark === '/';
  const mayComeFromIntl = Boolean(clock.prose) || isYearFirstWithSlashes;
  if (time === DAY && mayComeFromIntl) return refusals.HOUR_24;

  const instant = { time: start + time - zone.offset, offset: zone.offset };
  const isOrdinary = instant.time > DISTANT_PAST_END;
  return zone.mayBeCut && isOrdinary ? refusals.CUT_OFFSET : instant;
}

/** The start of a day in UTC, or `null` for a day of zeros. */
function startOf(fields: Fields, isBC: boolean, order: Order): number | null | Refusal {
  const written = Number(fields.year);
  const year = isBC ? (written > 0 ? 1 - written : NaN) : written;
  // Two numbers before the year. With no `order`, dots mean day first, and otherwise only one date may be possible.
  const needsOrder = fields.first !== undefined;
  const mustGuess = needsOrder && !fields.dots && !order;
  const first = Number(fields.first ?? fields.day);
  const second = fields.name
    ? placeOf(fields.name, MONTHS) + 1
    : Number(fields.second ?? fields.month);
  const isMonthFirst = mustGuess ? second > 12 : needsOrder && order === 'mdy';
  const [day, month] = isMonthFirst ? [second, first] : [first, second];

  const isAllZeros = written === 0 && day === 0 && month === 0;
  if (isAllZeros) return null;
  if (day === 0 || month === 0) return refusals.PARTIAL;

  const start = midnight(year, month, day);
  if (Number.isNaN(start)) {
    const fitsOtherOrder = needsOrder && !Number.isNaN(midnight(year, day, month));
    return fitsOtherOrder ? refusals.WRONG_ORDER : refusals.IMPOSSIBLE;
  }
  const mayBeSwapped = day <= 12 && day !== month;
  if (mustGuess && mayBeSwapped) return refusals.AMBIGUOUS;
  // 1970 began on a Thursday, the week's day 4.
  const isWrongWeekday =
    fields.weekday && (start / DAY + 4 - placeOf(fields.weekday, WEEKDAYS)) % 7 !== 0;
  return isWrongWeekday ? refusals.WEEKDAY : start;
}

/** Where a name stands in a list, from 0. Its first three letters tell. */
function placeOf(name: string, names: string): number {
  return names.split('|').findIndex((one) => one.startsWith(name.slice(0, 3)));
}
