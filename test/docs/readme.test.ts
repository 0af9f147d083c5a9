// What README.md says, where no example shows it.
import { DATE_DIALECTS, decodeDate, some } from 'absentia';
import fc from 'fast-check';
import { expect, it } from 'vitest';

it.each(Object.keys(DATE_DIALECTS))('reads a number as epoch milliseconds in %s', (dialect) => {
  fc.assert(
    fc.property(fc.integer({ min: -4e12, max: 4e12 }), (time) => {
      expect(decodeDate(time, dialect)).toEqual(some(new Date(time)));
    }),
  );
});
