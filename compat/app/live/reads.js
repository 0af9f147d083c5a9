// Each of our functions that reads a record, an array or a Map, beside a read by hand.
import {
  at,
  computeIfAbsent,
  computeIfPresent,
  find,
  fromPlainDeep,
  getOrDefault,
  lookup,
  nonEmpty,
  Option,
  some,
  toNullableDeep,
  toNullableFields,
  toOptionFields,
  toPlainDeep,
} from 'absentia';

/** What a store starts with, and how the entry at its one key is written and removed. */
export const KINDS = {
  record: {
    empty: () => ({}),
    put: (data, value) => (data.ada = value),
    remove: (data) => delete data.ada,
  },
  array: {
    empty: () => [],
    put: (data, value) => data.splice(0, 1, value),
    remove: (data) => data.pop(),
  },
  // The deep conversions search this one for Options, where they would copy the others.
  ref: {
    empty: () => ({ current: { list: [] } }),
    put: (data, value) => data.current.list.splice(0, 1, value),
    remove: (data) => data.current.list.pop(),
  },
  Map: {
    empty: () => new Map(),
    put: (data, value) => data.set('ada', value),
    remove: (data) => data.delete('ada'),
  },
};

export const inBlock = Option.fn(function* (data) {
  return yield* lookup(data, 'ada');
});

const DEEP = { toNullableDeep, toPlainDeep, fromPlainDeep };
const WHOLE = { ...DEEP, nonEmpty: (data) => nonEmpty(data).isSome() };
const printed = (data) => String(some(data));

const KEYED = {
  lookup: (data) => lookup(data, 'ada'),
  'lookup in fn': inBlock,
  'lookup in gen': (data) =>
    Option.gen(function* () {
      return yield* lookup(data, 'ada');
    }).getOr('loading'),
};

/** Every entry is an Option. */
export const READS = {
  record: {
    'by hand': (data) => data.ada,
    fromNullable: (data) => Option.fromNullable(data.ada),
    ...WHOLE,
    ...KEYED,
    printed,
    all: Option.all,
    toOptionFields: (data) => toOptionFields(data, ['ada']),
    toNullableFields,
  },
  array: {
    'by hand': (data) => data[0],
    ...WHOLE,
    printed,
    at: (data) => at(data, 0),
    'at, from the end': (data) => at(data, -1),
    lookup: (data) => lookup(data, 0),
    find: (data) => find(data, () => true),
    all: Option.all,
    firstSome: Option.firstSome,
    compact: Option.compact,
    traverse: (data) => Option.traverse(data, (item) => item),
    findMap: (data) => Option.findMap(data, (item) => item),
    filterMap: (data) => Option.filterMap(data, (item) => item),
    toOptionFields: (data) => toOptionFields(data, [0]),
    toNullableFields,
  },
  ref: { 'by hand': (data) => data.current.list[0], ...DEEP },
  Map: {
    'by hand': (data) => data.get('ada'),
    'size, by hand': (data) => data.size,
    ...WHOLE,
    ...KEYED,
    getOrDefault: (data) => getOrDefault(data, 'ada', 'loading'),
    computeIfAbsent: (data) => computeIfAbsent(readOnly(data), 'ada', () => 'loading'),
    computeIfPresent: (data) => computeIfPresent(readOnly(data), 'ada', some),
    find: (data) => find(data, ([key]) => key === 'ada'),
    all: (data) => Option.all(data.values()),
  },
};

/** A store refuses a write from what it is working out. */
const readOnly = (map) => ({ get: (key) => map.get(key), has: (key) => map.has(key), set() {} });
