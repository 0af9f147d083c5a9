import { computeIfAbsent } from '../interop/maps';
import { isOption } from '../option';
import { isDate } from '../sentinel/bands';

/** Compares by contents: the same kind, the same fields in any order, and the same items in order. */
export function deepEquals(a: unknown, b: unknown, suite = 'roundTripLaw'): boolean {
  return compare(a, b, { suite, met: new Map() });
}

/** The same for a value and its copy, in their plain data. An instance may fill a cache, or iterate for ever. */
export function equalsCopy(a: unknown, b: unknown): boolean {
  return compare(a, b, { suite: 'roundTripLaw', met: new Map(), isCopy: true });
}

const PLAIN_KINDS = ['Object', 'Array', 'Map', 'Set', 'Option'];

interface Comparison {
  isCopy?: true;
  /** The function that a user would give an `equals` of their own. */
  suite: string;
  /**
   * The pairs that are equal or still being compared, since any difference ends it all. Without
   * them, a value that shares its parts would take exponential time, and a cycle for ever.
   */
  met: Map<object, Set<object>>;
}

function compare(a: unknown, b: unknown, whole: Comparison): boolean {
  if (a === b || Object.is(a, b)) return true;
  if (!isObject(a) || !isObject(b)) return false;
  const kind = kindOf(a);
  if (kind !== kindOf(b)) return false;
  if (whole.isCopy && !PLAIN_KINDS.includes(kind)) return true;
  const partners = computeIfAbsent(whole.met, a, () => new Set());
  if (partners.has(b)) return true;
  partners.add(b);

  if (isDate(a)) return Object.is(a.getTime(), (b as Date).getTime());
  if (Symbol.iterator in a && !(whole.isCopy && kind === 'Object')) {
    const [left, right] = [[...(a as Iterable<unknown>)], [...(b as Iterable<unknown>)]];
    return left.length === right.length && left.every((item, i) => compare(item, right[i], whole));
  }
  const keys = Object.keys(a);
  if (keys.length === 0 && kind !== 'Object') {
    throw new TypeError(`Cannot see inside a ${kind}: give ${whole.suite} an equals function`);
  }
  return (
    keys.length === Object.keys(b).length &&
    keys.every(
      (key) => Object.hasOwn(b, key) && compare(Reflect.get(a, key), Reflect.get(b, key), whole),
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
