import { isDeepStrictEqual } from 'node:util';
import { runInNewContext } from 'node:vm';
import { none, some } from 'absentia';
import { checkLaws, roundTripLaw } from 'absentia/testing';
import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { snapshot } from '../../src/testing/snapshot';

const itself = (value) => value;
const descending = (length) => Array.from({ length }, (_, index) => length - index);
const sorting = (make, idsOf = (row) => row.ids) => {
  const encode = (row) => (idsOf(row).sort((a, b) => a - b), row);
  return () => checkLaws(roundTripLaw(fc.constant(0).map(make), encode, itself), { numRuns: 1 });
};

it.each([
  ['is frozen', () => Object.freeze({ ids: [2, 1] })],
  ['has a plain None', () => ({ ids: [2, 1], note: { _tag: 'None' } })],
  ['has a missing field', () => ({ ids: [2, 1], note: undefined })],
  ['has no prototype', () => ({ __proto__: null, ids: [2, 1] })],
  ['is of another realm', () => runInNewContext('({ ids: [2, 1] })')],
  ['has a list with a hole and a name', () => ({ ids: Object.assign([2, 1], { 3: 0, n: 1 }) })],
  [
    'has a list behind a proxy with a default',
    () => ({ ids: new Proxy([2, 1], { get: (list, key) => list[key] ?? 0 }) }),
  ],
  ['refers first to a large table', () => ({ table: descending(5000), ids: [2, 1] })],
  ['refers first to much that is far', () => ({ far: [[descending(996)]], ids: [2, 1] })],
  ['has a thousand members in all', () => ({ ids: descending(999) })],
])('notices a sort in a row that %s', (_, make) => {
  expect(sorting(make)).toThrow('A step changed its input');
});

it.each([
  ['a key of a Map', () => new Map([[[2, 1], 0]]), (map) => [...map.keys()][0]],
  ['a member of a Set', () => new Set([[2, 1]]), (set) => [...set][0]],
  ['a Some in a Some', () => some(some([2, 1])), (option) => option.value.value],
])('notices a sort of %s', (_, make, idsOf) => {
  expect(sorting(make, idsOf)).toThrow('A step changed its input');
});

it.each([
  ['past a thousand members', () => ({ ids: descending(1000) })],
  ['in an instance', () => Object.assign(new (class {})(), { ids: [2, 1] })],
  ['beside a getter', () => Object.defineProperty({ ids: [2, 1] }, 'size', { get: () => 2 })],
])('misses a sort %s', (_, make) => expect(sorting(make)).not.toThrow());

it('copies exactly, with holes, named and hidden fields, and any key', () => {
  const hidden = Object.defineProperty({}, 'id', { value: [1] });
  const data = [/(?<a>a)/.exec('a'), Array(2), hidden, JSON.parse('{"__proto__":[1]}'), none, null];
  const copy = snapshot(data);
  expect(isDeepStrictEqual(copy, data)).toBe(true);
  expect(copy.map((one, index) => one === data[index])).toEqual([
    ...[false, false, false, false],
    ...[true, true],
  ]);
  expect(copy[2].id).toEqual([1]);
});

it('shares what has a getter or an iterator of its own, and what it cannot read', () => {
  const run = vi.fn();
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  for (const value of [
    Object.defineProperty({}, 'a', { get: run }),
    { [Symbol.iterator]: run },
    Object.create({ __proto__: null, [Symbol.iterator]: run }),
    Object.assign([], { [Symbol.iterator]: run }),
    [proxy],
  ]) {
    expect(snapshot(value) === value).toBe(true);
  }
  expect(run).not.toHaveBeenCalled();
});

it.each([
  ['an array', (rows) => rows],
  ['a record', (rows) => ({ ...rows })],
  ['a Map', (rows) => new Map(rows.entries())],
  ['a Set', (rows) => new Set(rows)],
])('asks no more of a large table than of a small one, which is %s', (_, tableOf) => {
  const questionsFor = (size) => {
    let asked = 0;
    const counting = {
      get: (target, key) => (asked++, Reflect.get(target, key)),
      ownKeys: (target) => ((asked += Object.keys(target).length), Reflect.ownKeys(target)),
    };
    const rows = descending(size).map((id) => new Proxy({ id, table: null }, counting));
    const table = tableOf(rows);
    const watched = 'size' in table ? table : new Proxy(table, counting);
    for (const row of rows) row.table = watched;
    const arb = fc.nat(size - 1).map((index) => rows[index]);
    const decode = (id) => rows[size - id];
    checkLaws(
      roundTripLaw(arb, (row) => row.id, decode),
      { numRuns: 10 },
    );
    return asked;
  };
  expect(questionsFor(5000)).toBeLessThanOrEqual(questionsFor(50));
});

it.each([
  ['is too large for the room that is left', {}],
  [
    'has a getter',
    {
      get last() {
        return 0;
      },
    },
  ],
])('looks once at a record that many rows share, and that %s', (_, more) => {
  const looksFor = (size) => {
    let looks = 0;
    const fields = Object.getOwnPropertyDescriptors(more);
    const record = Object.defineProperties({ ...descending('last' in more ? 9 : 900) }, fields);
    const rates = new Proxy(record, { ownKeys: () => (looks++, Reflect.ownKeys(record)) });
    snapshot({ other: descending(100), rows: descending(size).map((id) => ({ id, rates })) });
    return looks;
  };
  expect(looksFor(1)).toBeGreaterThan(0);
  expect(looksFor(200)).toBe(looksFor(1));
});
