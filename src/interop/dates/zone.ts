// What follows a time of day: an offset, or something that only looks like one.
import { DAY, duration, HOUR, MINUTE, type Fields } from './calendar';
import { OFFSET, UTC, ZONE_NAME } from './forms';
import * as refusals from './refusals';
import type { Refusal } from './refusals';

export interface Zone {
  /** In milliseconds, east of Greenwich. */
  offset: number;
  /** Before time zones, offsets had seconds. Whatever adds a zone's name drops them. */
  mayBeCut: boolean;
}

/** No zone has been further west since the date line was drawn. */
const FURTHEST_WEST = 12 * HOUR;

export function readZone(clock: Fields): Zone | Refusal {
  const text = clock.zone ?? '';
  if (UTC.test(text)) return { offset: 0, mayBeCut: false };
  const shift: Fields | undefined = OFFSET.exec(text)?.groups;
  if (!shift) {
    const isName = /^[([]?[a-z][a-z /_]+[)\]]?$/.test(text);
    return isName ? refusals.NAMED_ZONE : refusals.UNKNOWN;
  }
  const size = duration(shift);
  if (!(size < DAY)) return refusals.OFFSET;
  const isRound = size % (15 * MINUTE) === 0;
  return {
    offset: shift.sign === '-' ? -size : size,
    mayBeCut: Boolean(shift.name) && !shift.second && !isRound,
  };
}

/** Why what is spelt as an offset may be none. `input` is the text before it was tidied. */
export function doubtOffset(input: string, day: Fields, clock: Fields): Refusal | undefined {
  const { zone = '' } = clock;
  const shift: Fields | undefined = OFFSET.exec(zone)?.groups;
  if (!shift) return undefined;
  if (isAmount(shift)) return refusals.AMOUNT;
  if (!mayEndRange(clock)) return undefined;
  const hasLongDash = /[–—]\d\d?(:|$)/.test(input);
  if (hasLongDash || readsAsRange(day, clock, shift)) return refusals.RANGE;
  return duration(shift) > FURTHEST_WEST ? refusals.NO_SUCH_OFFSET : undefined;
}

/** Such as `+1 day`: a short number, and a word that is not known to be a zone's name. */
function isAmount({ base, hour = '', minute, name }: Fields): boolean {
  const isSurelyOffset =
    base !== undefined || hour.startsWith('0') || (hour.length === 2 && minute !== undefined);
  return !isSurelyOffset && name !== undefined && !ZONE_NAME.test(name);
}

/** True for a minus that touches the time, and has a time of the same precision after it. */
function mayEndRange({ gap, second, zone = '' }: Fields): boolean {
  const end = second ? /^-\d\d?:\d\d:00/ : /^-\d\d?(:\d\d)?(?![\d:])/;
  return !gap && end.test(zone);
}

/** In ISO 8601 and SQL such a minus starts an offset. People write it between two times. */
function readsAsRange(day: Fields, clock: Fields, end: Fields): boolean {
  if (clock.t) return false;
  const isSqlDay = day.day !== undefined && day.mark === '-';
  const isInWords = day.name !== undefined || clock.half !== undefined;
  const hasShortHour =
    clock.hour?.length === 1 || (end.hour?.length === 1 && end.minute !== undefined);
  const endsLater = duration(end) > duration(clock);
  return isInWords || hasShortHour || (endsLater && !isSqlDay);
}
