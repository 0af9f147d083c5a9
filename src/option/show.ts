import type { Option } from './option';

// The Options that are being printed: each nested `inspect` forgets what the outer one has seen.
const open = new Set<unknown>();

/** Shared parts and holes can make a small value print for ever. A hundred characters count as one value. */
const MAX_VALUES = 1_000_000;
let printed = 0;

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
  return /^\[object (Object|Map|Set)]$/.test(text) ? contents(value, new Set()) : text;
}

/** As JSON, but with the values that JSON refuses or loses, such as `5n`, NaN and a Set's members. */
function contents(given: unknown, holders: Set<unknown>): string {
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
  if (/^(Map|Set)$/.test(kind)) return `${kind}(${print([...(value as Set<unknown>)])})`;
  const fields = Object.entries(value).filter(([, field]) => typeof field !== 'function');
  count(fields.length);
  return `{${fields.map(([key, field]) => `${primitive(key)}:${print(field)}`).join()}}`;
}

/** Prints an Option, leaving its value to `print`, which may throw or lead back here. */
export function show(option: Option<unknown>, print: (value: unknown) => string): string {
  if (option._tag !== 'Some') return 'None';
  if (open.has(option)) return 'Some(...)';
  if (open.size === 0) printed = 0;
  open.add(option);
  try {
    return `Some(${typeof option.value === 'string' ? JSON.stringify(option.value) : print(option.value)})`;
  } catch {
    return 'Some(...)';
  } finally {
    open.delete(option);
  }
}
