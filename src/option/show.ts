import type { Option } from './option';

// The Options that are being printed: each nested `inspect` forgets what the outer one has seen.
const open: unknown[] = [];

/** `String`, except where that says nothing of the contents. */
export function describe(value: unknown): string {
  const text = String(value);
  return Array.isArray(value) || text === '[object Object]' ? JSON.stringify(value) : text;
}

/** Prints an Option, leaving its value to `print`, which may throw or lead back here. */
export function show(option: Option<unknown>, print: (value: unknown) => string): string {
  if (option._tag === 'None') return 'None';
  if (open.includes(option)) return 'Some(...)';
  open.push(option);
  try {
    return `Some(${(typeof option.value === 'string' ? JSON.stringify : print)(option.value)})`;
  } catch {
    return 'Some(...)';
  } finally {
    open.pop();
  }
}
