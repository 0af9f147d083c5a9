// What stores ask of the deep conversions. The compatibility tests have the stores themselves.
import { none, some, toNullableDeep, toPlainDeep } from 'absentia';
import { createDraft, finishDraft } from 'immer';
import { expect, it } from 'vitest';

class Cart {
  items = [];
}

/** Notes each read, and makes a new proxy for each object that it gives. */
function watched(target, reads = []) {
  return new Proxy(target, {
    get(_, key) {
      reads.push(key);
      return typeof target[key] === 'object' ? watched(target[key], reads) : target[key];
    },
  });
}

it('toPlainDeep of a draft shares no `{ current }` with it', () => {
  const draft = createDraft({ page: { current: 1 }, user: none });
  const copy = toPlainDeep(draft);
  draft.page.current = 2;
  finishDraft(draft);
  expect(structuredClone(copy)).toEqual({ page: { current: 1 }, user: { _tag: 'None' } });
});

it('reads all of a `{ current }` that it passes, so that a store sees an Option arrive there', () => {
  const reads = [];
  const ref = watched({ current: { items: [] } }, reads);
  expect(toNullableDeep(ref) === ref).toBe(true);
  expect(reads).toEqual(expect.arrayContaining(['current', 'items', 'length']));
});

it('has a store watch nothing inside an instance that it passes', () => {
  const reads = [];
  toNullableDeep(watched(new Cart(), reads));
  expect(reads).not.toContain('items');
});

it('has a store watch no data that only an instance refers to', () => {
  const reads = [];
  const cart = Object.assign(new Cart(), { store: { ui: watched({ saves: 0 }, reads) } });
  toNullableDeep({ cart, title: none });
  expect(reads).not.toContain('saves');
});

it('ends on a cycle, where each read gives a new proxy', () => {
  const ref = { current: [] };
  ref.current.push(ref);
  const proxy = watched(ref);
  expect(toNullableDeep(proxy) === proxy).toBe(true);
});

it('passes a `{ current }` whose proxy refuses a read', () => {
  const get = (target, key) => (key === 'current' ? expect.unreachable() : target[key]);
  const proxy = new Proxy({ current: [] }, { get });
  expect(toNullableDeep(proxy) === proxy).toBe(true);
});

it('knows an Option where `in` misses what is inherited', () => {
  expect(toNullableDeep([new Proxy(some(1), { has: Object.hasOwn })])).toEqual([1]);
});
