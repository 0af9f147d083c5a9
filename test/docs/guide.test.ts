// What guide.md says, where no example shows it.
import {
  decodeDate,
  DISTANT_PAST,
  FAR_FUTURE,
  fromSentinel,
  isFarFuture,
  none,
  toNullableDeep,
} from 'absentia';
import { expect, it } from 'vitest';

const cardEnds = (text) => decodeDate(text).getOr(FAR_FUTURE);

it.each([
  'soon',
  'N/A',
  '-',
  '2026-02-30',
  '2026-13-01',
  '2026-03-00',
  '2o26-03-10',
  '202603-10',
  '20226-03-10',
])('throws for %s, and does not fall back on an open end', (text) =>
  expect(() => cardEnds(text)).toThrow('Cannot decode'),
);

it('takes a slip that is still a date for that date, and a zero date for none', () => {
  expect(cardEnds('2062-03-10')).toEqual(new Date('2062-03-10'));
  expect(['0000-00-00', 'NA'].map((text) => decodeDate(text))).toEqual([none, none]);
});

it("converts the Options in an instance's fields, and not what its getters give", () => {
  class Member {
    email = none;
    get phone() {
      return none;
    }
    toJSON() {
      return { email: this.email, phone: this.phone };
    }
  }
  const sent = (value) => JSON.stringify(toNullableDeep(value));
  expect(sent(new Member())).toBe('{"email":null,"phone":{"_tag":"None"}}');
  expect(sent(new Member().toJSON())).toBe('{"email":null,"phone":null}');
});

it('sends only the far future as null by isFarFuture, where fromSentinel takes both', () => {
  const dates = [FAR_FUTURE, DISTANT_PAST];
  expect(dates.map((date) => (isFarFuture(date) ? null : date))).toEqual([null, DISTANT_PAST]);
  expect(dates.map((date) => fromSentinel(date).toNullable())).toEqual([null, null]);
});
