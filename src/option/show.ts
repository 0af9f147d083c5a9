import type { Option } from './option';

// The Options that are being printed: each nested `inspect` forgets what the outer one has seen.
const open = new Set<unknown>();

/** Shared parts and holes can make a small value print for ever. A hundred characters count as one value. */
const MAX_VALUES = 1_000_000;
let printed = 0;

/** Options inside one another. The stack has room for this many. */
const MAX_DEPTH = 1000;
let deepest = 0;

function count(values: number): void {
  printed += values;
  if (printed > MAX_VALUES) throw new RangeError('Too much to print');
}

/** `String`, except where that says nothing of the contents. */
export function describe(value: unknown): string {
  const hasOwnText =
    !Array.isArray(value) && typeof (Object(value) as object).toString === 'function';
  // Only one call: a value that prints its own Options would otherwise double the work at each level.
  const text = hasOwnText ? String(value) : '[object Object]';
  // No regex in this file: V8 ends the process if it must compile one when the stack is nearly full.
  const saysNothing = ['[object Object]', '[object Map]', '[object Set]'].includes(text);
  return saysNothing ? contents(value, new Set()) : text;
}

/** As JSON, but with the values that JSON refuses or loses, such as `5n`, NaN and a Set's members. */
function contents(given: unknown, holders: Set<unknown>): string {
  // Before its items are listed, which takes far more memory than they do.
  if (ArrayBuffer.isView(given) && (given as Uint8Array).length > MAX_VALUES) count(Infinity);
  const { toJSON } = Object(given) as { toJSON?: unknown };
  const value: unknown = typeof toJSON === 'function' ? toJSON.call(given) : given;
  if (typeof value !== 'object' || value === null) return primitive(value);
  if (holders.has(given)) throw new TypeError('The value holds itself');

  holders.add(given);
  const text = members(value, (member) => contents(member, holders));
  holders.delete(given);
  return text;
}

function primitive(value: unknown): string {
  const text = typeof value === 'string' ? JSON.stringify(value) : String(value);
  count(Math.floor(text.length / 100));
  return typeof value === 'bigint' ? `${text}n` : text;
}

function members(value: object, print: (member: unknown) => string): string {
  if (Array.isArray(value)) {
    count(value.length);
    return `[${value.map(print).join()}]`;
  }
  const kind = (value as Set<unknown>)[Symbol.toStringTag];
  if (kind === 'Map' || kind === 'Set') return `${kind}(${print([...(value as Set<unknown>)])})`;
  const fields = Object.entries(value).filter(([, field]) => typeof field !== 'function');
  count(fields.length);
  return `{${fields.map(([key, field]) => `${primitive(key)}:${print(field)}`).join()}}`;
}

/** Prints an Option, leaving its value to `print`, which may throw or lead back here. */
export function show(option: Option<unknown>, print: (value: unknown) => string): string {
  if (option._tag !== 'Some') return 'None';
  if (open.size === 0) printed = deepest = 0;
  deepest = Math.max(deepest, open.size + 1);
  if (deepest > MAX_DEPTH || open.has(option)) return 'Some(...)';
  open.add(option);
  try {
    const { value } = option;
    const text = typeof value === 'string' ? JSON.stringify(value) : print(value);
    return deepest > MAX_DEPTH ? 'Some(...)' : `Some(${text})`;
  } catch {
    return 'Some(...)';
  } finally {
    open.delete(option);
  }
}
