export const DAY = 86_400_000;

/** Why a text is no instant. A `zero date` is how MySQL and SAP spell "none". */
type Unreadable = 'zero date' | 'unknown form' | 'impossible date' | 'day and month ambiguous';

type Fields = Partial<Record<string, string>>;

/** The ways to write a day. In the form with `either`, day and month may be the other way round. */
const DAY_FORMS = [
  /^(?<year>[+-]?\d{4,})([-/])(?<month>\d\d?)\2(?<day>\d\d?)(?<rest>.*)$/,
  /^(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)(?<rest>.*)$/,
  /^(?<day>\d\d?)\.(?<month>\d\d?)\.(?<year>\d{4})(?<rest>.*)$/,
  /^(?<day>\d\d?)\/(?<month>\d\d?)(?<either>\/)(?<year>\d{4})(?<rest>.*)$/,
];

// After a space a time needs its colon, so that a stray number is never taken for one.
const CLOCK =
  /^(?:t|,?\s+(?=\d\d?:))(?<hour>\d\d|\d(?=:))(?:(:?)(?<minute>\d\d)(?:\2(?<second>\d\d)(?:[.,](?<fraction>\d+))?)?)?(?:\s*(?<half>[ap])m)?\s*(?<zone>.*)$/;

// Postgres gives old local times an offset with seconds; Go prints `+0000 UTC`.
const ZONE =
  /^(?:z|gmt|(?:\+0000 )?utc|(?<sign>[+-])(?<hour>\d\d)(?::?(?<minute>\d\d)(?::?(?<second>\d\d))?)?)?$/;

/**
 * Reads text as epoch milliseconds, which may be infinite or outside the range of `Date`.
 * `new Date(text)` is no help: it reads year 1 as 2001, and its answers depend on the local zone.
 */
export function parseInstant(input: string): number | Unreadable {
  const text = input.trim().toLowerCase();
  if (/^[+-]?infinity$/.test(text)) return text.startsWith('-') ? -Infinity : Infinity;

  // An offset here only tells where the sender was: the milliseconds are UTC already.
  const epoch = /^\\?\/date\((-?\d+)(?:[+-]\d{4})?\)\\?\/$/.exec(text);
  if (epoch) return Number(epoch[1]);

  const dated = text.replace(/\s+(?:bc|ad)$/, '');
  const fields = DAY_FORMS.map((form): Fields | undefined => form.exec(dated)?.groups).find(
    Boolean,
  );
  const clock = fields?.rest ? CLOCK.exec(fields.rest)?.groups : {};
  const zone = ZONE.exec(clock?.zone ?? '')?.groups;
  if (!fields || !clock || !zone) return 'unknown form';
  if (!/[1-9]/.test(text)) return 'zero date';

  let [year, month, day] = [Number(fields.year), Number(fields.month), Number(fields.day)];
  if (text.endsWith('bc')) year = year > 0 ? 1 - year : NaN;
  if (fields.either && month > 12) [month, day] = [day, month];
  const offset = zone.sign === '-' ? -duration(zone) : duration(zone);
  const time = midnight(year, month, day) + duration(clock) - offset;
  if (Number.isNaN(time)) return 'impossible date';
  return fields.either && day <= 12 && day !== month ? 'day and month ambiguous' : time;
}

/** The start of a day in UTC, or NaN if the calendar has no such day. */
function midnight(year: number, month: number, day: number): number {
  // The calendar repeats every 400 years, so any year has a twin near 2000 that `Date` can check.
  const twin = 2000 + (year % 400);
  const date = new Date(Date.UTC(twin, month - 1, day));
  if (date.getUTCMonth() !== month - 1) return NaN;
  return date.getTime() + ((year - twin) / 400) * 146_097 * DAY;
}

/** A time of day or an offset in milliseconds, or NaN if no clock shows it. `24:00` ends a day. */
function duration({ hour = '0', minute = '0', second = '0', fraction = '', half }: Fields): number {
  const [h, m, s] = [Number(hour), Number(minute), Number(second)];
  const hours = half ? (h % 12) + (half === 'p' ? 12 : 0) : h;
  const time = ((hours * 60 + m) * 60 + s) * 1000 + Number(fraction.padEnd(3, '0').slice(0, 3));
  return m > 59 || s > 59 || time > DAY || (half && (h < 1 || h > 12)) ? NaN : time;
}
