import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import { EMPTY, isSentinel } from 'absentia';
import { describe, expect, it, vi } from 'vitest';

const FRESH = { array: [], map: new Map(), set: new Set(), record: {}, string: '' };

it('is made of ordinary empty values, wherever they go', async () => {
  assert.deepEqual({ ...EMPTY }, FRESH);
  expect(await EMPTY).toStrictEqual(FRESH);
  expect(structuredClone(EMPTY)).toEqual(FRESH);
  expect(inspect(EMPTY)).toBe(inspect(FRESH));
  expect(JSON.stringify(EMPTY)).toBe(JSON.stringify(FRESH));
  expect([...EMPTY.array, ...EMPTY.map, ...EMPTY.set]).toEqual([]);
  expect(Object.values(EMPTY).filter(isSentinel)).toEqual([]);
});

it('takes no new properties', () => {
  expect([EMPTY, ...Object.values(EMPTY)].every(Object.isFrozen)).toBe(true);
});

describe.each([
  ['array', () => [3, 1, 2], 9],
  ['map', () => new Map([[1, 1]]), 3],
  ['set', () => new Set([1]), 3],
])('EMPTY.%s', (name, filled, knownMutators) => {
  const ARGUMENTS = [[], [0, 1], [1], [7, () => 7], [() => 0], [new Set([5])]];
  const prototype = Object.getPrototypeOf(filled());
  const methods = Reflect.ownKeys(prototype).filter(
    (key) =>
      key !== 'constructor' &&
      typeof Object.getOwnPropertyDescriptor(prototype, key).value === 'function',
  );
  const attempt = (target, method, args) => {
    try {
      return inspect(target[method](...args));
    } catch (error) {
      return error.constructor;
    }
  };
  // Whatever changes a filled collection in this engine is a mutator.
  const mutators = methods.filter((method) =>
    ARGUMENTS.some((args) => {
      const collection = filled();
      attempt(collection, method, args);
      return inspect(collection) !== inspect(filled());
    }),
  );

  it('throws a TypeError from every mutator', () => {
    expect(mutators.length).toBeGreaterThanOrEqual(knownMutators);
    for (const method of mutators) {
      for (const args of ARGUMENTS)
        expect(attempt(EMPTY[name], method, args), method).toBe(TypeError);
    }
    expect([...EMPTY[name]]).toEqual([]);
  });

  it('answers every other method as a fresh one does', () => {
    for (const method of methods.filter((method) => !mutators.includes(method))) {
      for (const args of ARGUMENTS) {
        expect(attempt(EMPTY[name], method, args)).toBe(attempt(FRESH[name], method, args));
      }
    }
  });
});

it('names itself and the method', () => {
  expect(() => EMPTY.map.set(1, 1)).toThrow('EMPTY.map cannot be changed by set');
  expect(() => EMPTY.set.clear()).toThrow('EMPTY.set cannot be changed by clear');
  expect(() => EMPTY.array.sort()).toThrow('EMPTY.array cannot be changed by sort');
});

it('tells the mutators of a future engine from its readers', async () => {
  const { set } = Map.prototype;
  Object.assign(Map.prototype, {
    upsert(key) {
      set.call(this, key, 1);
    },
    count() {
      return this.size;
    },
  });
  try {
    vi.resetModules();
    const { map } = (await import('absentia/sentinel')).EMPTY;
    expect(() => map.upsert('a')).toThrow('EMPTY.map cannot be changed by upsert');
    expect(map.count()).toBe(0);
  } finally {
    delete Map.prototype.upsert;
    delete Map.prototype.count;
  }
});
