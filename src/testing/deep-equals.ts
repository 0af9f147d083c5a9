import { isOption } from '../option';
import { isDate } from '../sentinel/bands';

/** Compares by contents: the same kind, the same fields in any order, and the same items in order. */
export function deepEquals(a: unknown, b: unknown): boolean {
  if (a === b || Object.is(a, b)) return true;
  if (!isObject(a) || !isObject(b) || kindOf(a) !== kindOf(b)) return false;
  if (isDate(a)) return Object.is(a.getTime(), (b as Date).getTime());
  if (Symbol.iterator in a) {
    const [left, right] = [[...(a as Iterable<unknown>)], [...(b as Iterable<unknown>)]];
    return left.length === right.length && left.every((item, i) => deepEquals(item, right[i]));
  }
  const keys = Object.keys(a);
  if (keys.length === 0 && kindOf(a) !== 'Object') {
    throw new TypeError(`Cannot see inside a ${kindOf(a)}: give roundTripLaw an equals function`);
  }
  return (
    keys.length === Object.keys(b).length &&
    keys.every(
      (key) => Object.hasOwn(b, key) && deepEquals(Reflect.get(a, key), Reflect.get(b, key)),
    )
  );
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

/** By name, so that other realms and copies agree. fast-check draws records without a prototype. */
function kindOf(value: object): string {
  if (isOption(value)) return 'Option';
  return (Object.getPrototypeOf(value) as object | null)?.constructor.name ?? 'Object';
}
