// `computeIfAbsent` on Maps that do not keep what they are given. `live` has what a watcher sees.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { computeIfAbsent, computeIfPresent, some } from 'absentia';
import { LRUCache } from 'lru-cache';
import { observable, toJS } from 'mobx';
import { proxyMap } from 'valtio/vanilla/utils';
import { computed, reactive, ref, toRaw } from 'vue';
import { WAYS, WRITES } from '../live/writes.js';

for (const [kind, { make, add, items }] of Object.entries(WRITES)) {
  test(`a cache that refuses the entry, or has room for it: ${kind}`, () => {
    const sized = (size) => new LRUCache({ maxSize: 10, sizeCalculation: () => size });
    const [refusing, roomy] = [sized(11), sized(1)];
    const made = make();
    assert.equal(
      WAYS.computeIfAbsent(refusing, () => made),
      made,
    );
    assert.equal(refusing.size, 0);

    for (const item of ['a', 'b']) add(WAYS.computeIfAbsent(roomy, make), item);
    assert.deepEqual(items(roomy.get('ada')), ['a', 'b']);
  });
}

test('Vue: a new instance is handed back bare, and keeps its private state', () => {
  class Client {
    #id = 7;
    get name() {
      return `client ${this.#id}`;
    }
  }
  assert.equal(computeIfAbsent(reactive(new Map()), 'a', () => new Client()).name, 'client 7');
});

test("the cure in Upgrading: a store's own function gives data that can be cloned", () => {
  for (const [map, unwrap] of [
    [reactive(new Map()), toRaw],
    [observable(new Map()), toJS],
  ]) {
    const made = { ids: [1] };
    const held = computeIfAbsent(map, 'a', () => made);
    assert.notEqual(held, made);
    assert.throws(() => structuredClone(held), { name: 'DataCloneError' });
    assert.deepEqual(structuredClone(unwrap(held)), made);
  }
});

test('Vue: an edit to a new instance is seen through the Map, as the manual says', () => {
  class Tally {
    count = 0;
  }
  const map = reactive(new Map());
  const made = computeIfAbsent(map, 'a', () => new Tally());
  const count = computed(() => map.get('a').count);
  assert.equal(count.value, 0);
  made.count++;
  assert.equal(count.value, 0);
  map.get('a').count++;
  assert.equal(count.value, 2);
});

test('Upgrading: no store gives back what was made, and a flag tells that it was', () => {
  for (const map of [reactive(new Map()), observable(new Map()), proxyMap()]) {
    const made = [1];
    let isNew = false;
    const held = computeIfAbsent(map, 'a', () => ((isNew = true), made));
    assert.deepEqual([held === made, isNew], [false, true]);
    assert.throws(() => structuredClone(held), { name: 'DataCloneError' });
  }
});

test("Upgrading: MobX's Map is one again by toJS, but not the one that was made", () => {
  const made = new Map();
  const held = computeIfAbsent(observable(new Map()), 'a', () => made);
  assert.deepEqual([held instanceof Map, toJS(held) instanceof Map], [false, true]);
  assert.notEqual(toJS(held), made);
});

test('Upgrading: in Vue, a nested ref and a nested #private field need toRaw', () => {
  class Client {
    #id = 7;
    get id() {
      return this.#id;
    }
  }
  const make = () => ({ client: new Client(), count: ref(1) });
  const held = computeIfAbsent(reactive(new Map()), 'a', make);
  assert.throws(() => held.client.id, TypeError);
  assert.deepEqual([held.count, toRaw(held).count.value, toRaw(held).client.id], [1, 1, 7]);
});

test('MobX: these edits are lost, unless they are made through the Map', () => {
  const map = observable(new Map([['list', [1]]]));
  computeIfPresent(map, 'list', (list) => some([...list])).value.push('lost');
  computeIfAbsent(map, 'array', () => new (class extends Array {})()).push('lost');
  computeIfAbsent(map, 'set', () => new (class extends Set {})()).add('lost');
  map.get('list').push('kept');
  map.get('array').push('kept');
  map.get('set').add('kept');
  assert.deepEqual(
    [...map.values()].map((items) => [...items]),
    [[1, 'kept'], ['kept'], ['kept']],
  );
});
