import type { Some } from './option';

// The Options that are being printed: each nested `inspect` forgets what the outer one has seen.
const open: unknown[] = [];

/** `String`, except where that says nothing of the contents. */
export function describe(value: unknown): string {
  return Array.isArray(value) || String(value) === '[object Object]'
    ? JSON.stringify(value)
    : String(value);
}

/** Prints a Some, leaving its value to `print`, which may throw or lead back here. */
export function show(option: Some<unknown>, print: (value: unknown) => string): string {
  if (open.includes(option)) return 'Some(...)';
  try {
    open.push(option);
    return `Some(${typeof option.value === 'string' ? JSON.stringify(option.value) : print(option.value)})`;
  } catch {
    return 'Some(...)';
  } finally {
    open.pop();
  }
}
