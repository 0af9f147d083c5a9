import assert from 'node:assert/strict';
import { test } from 'node:test';
import { configureStore, createSlice } from '@reduxjs/toolkit';
import { QueryClient } from '@tanstack/query-core';
import { lookup, none, some, toPlainDeep } from 'absentia';
import { produce } from 'immer';
import { createPinia, defineStore } from 'pinia';
import { proxy, snapshot } from 'svelte/internal/client';

const rename = (draft) => {
  if (draft.user.isSome()) draft.user.value.name = 'Bob';
};

test('immer: an edit inside a Some makes a new state', () => {
  const before = { user: some({ name: 'Ada' }), other: none };
  const after = produce(before, rename);
  assert.deepEqual(before, { user: some({ name: 'Ada' }), other: none });
  assert.deepEqual(after, { user: some({ name: 'Bob' }), other: none });
});

test('immer: a Some made in a recipe holds the finished value', () => {
  const after = produce({ byId: { a: { n: 1 } }, selected: none }, (draft) => {
    draft.selected = lookup(draft.byId, 'a');
    draft.byId.a.n++;
  });
  assert.deepEqual(after.selected, some({ n: 2 }));
  assert.equal(after.selected.value, after.byId.a);
});

test('immer: None is itself in a recipe', () => {
  produce({ a: none }, (draft) => assert.equal(draft.a, none));
});

test('immer: what a Some holds is frozen, unless the state has a copy; an instance is not drafted', () => {
  const [given, copied, instance] = [{ n: 1 }, { n: 1 }, new (class {})()];
  const state = produce({}, (draft) => {
    Object.assign(draft, { a: some(given), b: some({ ...copied }), c: some(instance) });
  });
  assert.deepEqual([given, copied].map(Object.isFrozen), [true, false]);
  produce(state, (draft) => assert.equal(draft.c.value, instance));
});

test('Redux Toolkit: an edit inside a Some makes a new state', () => {
  const initialState = { user: some({ name: 'Ada' }) };
  const { reducer, actions } = createSlice({ name: 'user', initialState, reducers: { rename } });
  const store = configureStore({ reducer, middleware: (all) => all({ serializableCheck: false }) });
  store.dispatch(actions.rename());
  assert.deepEqual(
    [initialState.user, store.getState().user],
    [some({ name: 'Ada' }), some({ name: 'Bob' })],
  );
});

test('Pinia: $patch replaces an Option', () => {
  const store = defineStore('session', { state: () => ({ token: some({ a: 1 }) }) })(createPinia());
  const seen = [none, some({ b: 2 }), some({ c: 3 })].map((token) => {
    store.$patch({ token });
    return JSON.stringify(store.token);
  });
  assert.deepEqual(seen, [
    '{"_tag":"None"}',
    '{"_tag":"Some","value":{"b":2}}',
    '{"_tag":"Some","value":{"c":3}}',
  ]);
});

test("Svelte: a snapshot, which follows toJSON, ends with the Option's data", () => {
  assert.deepEqual(snapshot([some(1), none]), [{ _tag: 'Some', value: 1 }, { _tag: 'None' }]);
});

test('Svelte: a snapshot of a Some keeps live state, unless it is made plain first', () => {
  const user = proxy({ name: 'Ada' });
  const taken = [snapshot(some(user)), snapshot(toPlainDeep(some(user)))];
  user.name = 'Bob';
  assert.deepEqual(
    taken.map(({ value }) => value.name),
    ['Bob', 'Ada'],
  );
});

test('TanStack Query: equal rows keep their references only in the plain form', async () => {
  async function isKept(convert) {
    const client = new QueryClient();
    const query = {
      queryKey: ['rows'],
      queryFn: () => convert([{ email: some('a') }]),
      gcTime: Infinity,
    };
    const fetched = () => client.fetchQuery(query).then(() => client.getQueryData(['rows']));
    return (await fetched()) === (await fetched());
  }
  assert.deepEqual([await isKept((rows) => rows), await isKept(toPlainDeep)], [false, true]);
});

test('immer and Redux Toolkit: None cannot be the whole state', () => {
  assert.throws(() => produce(none, () => {}), /Immer/);
  const { reducer, actions } = createSlice({
    name: 'user',
    initialState: none,
    reducers: { log() {} },
  });
  assert.throws(() => reducer(undefined, actions.log()), /non-draftable/);
});
