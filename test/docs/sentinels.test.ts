// What sentinels.md and its part of limits.md say, where no example shows it.
import {
  compareDates,
  decodeDate,
  DISTANT_PAST,
  FAR_FUTURE,
  isSentinel,
  sentinel,
  UNSET_DATE,
} from 'absentia';
import dayjs from 'dayjs';
import fc from 'fast-check';
import { expect, it, vi } from 'vitest';

it('keeps FAR_FUTURE in year 9999 in every time zone', () => {
  const years = Intl.supportedValuesOf('timeZone').map((timeZone) =>
    FAR_FUTURE.toLocaleDateString('en', { timeZone, year: 'numeric' }),
  );
  expect(new Set(years)).toEqual(new Set(['9999']));
});

it('has every ordinary date between DISTANT_PAST and FAR_FUTURE', () => {
  const near = (date) => fc.integer({ min: -3e8, max: 3e8 }).map((ms) => new Date(+date + ms));
  const dates = fc.oneof(fc.date({ noInvalidDate: true }), near(DISTANT_PAST), near(FAR_FUTURE));
  fc.assert(
    fc.property(
      dates.filter((date) => !isSentinel(date)),
      (date) => {
        expect(DISTANT_PAST < date && date < FAR_FUTURE).toBe(true);
        expect([compareDates(DISTANT_PAST, date), compareDates(date, FAR_FUTURE)]).toEqual([
          -1, -1,
        ]);
      },
    ),
  );
});

it.each([
  ['mysql', '1000-01-01', DISTANT_PAST],
  ['sqlserver', '1753-01-01', DISTANT_PAST],
  ['swift', '4001-01-01', FAR_FUTURE],
])('knows the extreme of %s only once it is decoded in that dialect', (dialect, day, mark) => {
  expect(isSentinel(new Date(day))).toBe(false);
  expect(decodeDate(day, dialect).value).toBe(mark);
});

it('Day.js damages DISTANT_PAST, and sees UNSET_DATE as invalid', () => {
  expect(dayjs(DISTANT_PAST).startOf('month').year()).toBeGreaterThanOrEqual(1900);
  expect(dayjs(UNSET_DATE).format()).toBe('Invalid Date');
});

it('a timer set for FAR_FUTURE fires at once', async () => {
  using warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  await new Promise((resolve) => setTimeout(resolve, FAR_FUTURE - Date.now()));
  expect(warn.mock.calls[0][1]).toBe('TimeoutOverflowWarning');
});

it('a private field of a null object reads undefined', () => {
  class Account {
    private secret = 1;
  }
  expect(sentinel('NOBODY', {}, Account).secret).toBeUndefined();
});
