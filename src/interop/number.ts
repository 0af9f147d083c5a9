import { none, some, type Option } from '../option';

// No two parts can take the same digit, which keeps the time in proportion to the text.
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/**
 * Reads a decimal number, and gives None for a blank, a word, or anything that it would have to guess.
 *
 * ```ts
 * parseNumber(' 8080 '); // => Some(8080)
 * parseNumber(''); // => None
 * parseNumber('1,5'); // => None
 * ```
 *
 * Digits alone beyond `Number.MAX_SAFE_INTEGER` are None too, since such an id would be rounded.
 *
 * @see {@link decodeDate}, for a date.
 */
export function parseNumber(text: string | null | undefined): Option<number> {
  if (text === null || text === undefined) return none;
  if (typeof text !== 'string') throw new TypeError(`parseNumber takes text, got ${typeof text}`);
  const trimmed = text.trim();
  if (!DECIMAL.test(trimmed)) return none;
  const number = Number(trimmed);
  const isDigitsAlone = !/[.e]/i.test(trimmed);
  const fits = isDigitsAlone ? Number.isSafeInteger(number) : Number.isFinite(number);
  return fits ? some(number) : none;
}
