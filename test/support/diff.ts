import { stripVTControlCharacters } from 'node:util';
import { processError } from '@vitest/utils/error';
import { expect } from 'vitest';
import { thrownBy } from './values';

/** The diff that vitest's reporter prints when `actual` is expected to equal `expected`. */
export function failingDiff(actual, expected) {
  const error = thrownBy(() => expect(actual).toEqual(expected));
  expect(error.name).toBe('AssertionError');
  return stripVTControlCharacters(processError(error).diff);
}
