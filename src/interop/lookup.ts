import { none, some, type Option } from '../option';

/** An object that is no Map, WeakMap or array, so that a wrong key for those stays an error. */
type Keyed = object & { [Symbol.iterator]?: never; [Symbol.toStringTag]?: never };

/**
 * `T` if it is the type of `process.env`, whose entries are never `undefined`. That is an interface,
 * and so lacks the implicit symbol index that a `Record<string, string | undefined>` has.
 */
type IfEnv<T> = typeof globalThis extends { process: { env: infer Env } }
  ? [T, Env] extends [Env, T]
    ? T extends Record<symbol, unknown>
      ? never
      : T
    : never
  : never;

/** Any type for `any`, and no type for the rest. */
type IfAny<T> = 0 extends 1 & T ? unknown : never;

/** The same for a type without a key that it is sure to have, such as `object` or a union of tables. */
type IfKeyless<T> = [keyof T] extends [never] ? unknown : never;

/** The entries of any of a union of records, which may have no key in common. */
type EntryOf<T> = T extends Keyed
  ? [keyof T] extends [never]
    ? unknown
    : Required<T>[keyof T]
  : unknown;

/** What a Map, a WeakMap and their imitations share. */
interface Readable<K, V> {
  get(key: K): V | undefined;
  has(key: K): boolean;
}

/**
 * Finds an entry in a Map, a WeakMap or a record's own keys; a stored nullish value is a Some.
 *
 * ```ts
 * lookup(new Map([['ada', null]]), 'ada'); // => Some(null)
 * lookup({ ada: 36 }, 'constructor'); // => None
 * ```
 *
 * @see {@link at}, for arrays, and {@link fromNullable}, for a record that may hold `undefined`.
 */
export function lookup<T>(untyped: T & IfAny<T>, key: unknown): Option<T>;
export function lookup<K, V>(map: ReadonlyMap<K, V>, key: NoInfer<K>): Option<V>;
export function lookup<K extends WeakKey, V>(map: WeakMap<K, V>, key: NoInfer<K>): Option<V>;
export function lookup<T extends object>(
  opaque: T & IfKeyless<T>,
  key: PropertyKey,
): Option<EntryOf<T>>;
export function lookup<T>(env: IfEnv<T>, key: string): Option<string>;
export function lookup<T extends Keyed, K extends keyof T>(
  record: T,
  key: K,
): Option<Required<T>[K]>;
export function lookup<T extends Keyed>(record: T, key: PropertyKey): Option<Required<T>[keyof T]>;
// The compiler reports the last signature's error alone, so this one blames a wrong key on the key.
// `bind` goes by it too, and on TypeScript 5.4 takes an object literal only for a `Record`.
export function lookup<T extends Keyed, K = PropertyKey>(
  source: ReadonlyMap<K, unknown> | WeakMap<K & WeakKey, unknown> | Record<string, unknown> | T,
  key: NoInfer<K>,
): Option<unknown>;
export function lookup(source: object, key: unknown): Option<unknown> {
  return source instanceof Map || isMapLike(source) ? entry(source, key) : property(source, key);
}

function property(record: object, key: unknown): Option<unknown> {
  const name = key as keyof object;
  const isOwn = Object.hasOwn(record, name);
  const value: unknown = isOwn ? record[name] : undefined;
  // A store notes a read and an `in`, but not `hasOwn`, which Svelte even affirms of a deleted key.
  return value !== undefined || (name in Object(record) && isOwn) ? some(value) : none;
}

export function entry<K, V>(map: Readable<K, V>, key: K): Option<V> {
  const value = map.get(key);
  // A stored nullish value is still an entry, so only that case pays for a second probe.
  return (value !== undefined && value !== null) || map.has(key) ? some(value as V) : none;
}

/** Methods alone do not tell: a record of handlers may well have a `get` and a `has`. */
function isMapLike(source: object): source is Readable<unknown, unknown> {
  return (
    typeof (source as Partial<Readable<unknown, unknown>>).has === 'function' &&
    (Symbol.iterator in source || Reflect.get(source, Symbol.toStringTag) === 'WeakMap')
  );
}
