// What recipes/state.md says, where no example shows it.
import { decodeDate } from 'absentia';
import { expect, it } from 'vitest';

it('has a stable dependency for a decoded date in its time, and not in toNullable', () => {
  const [first, second] = [decodeDate('2024-06-13'), decodeDate('2024-06-13')];
  const timeOf = (option) => option.map((date) => date.getTime()).toNullable();
  expect(first.toNullable()).not.toBe(second.toNullable());
  expect(timeOf(first)).toBe(timeOf(second));
});
