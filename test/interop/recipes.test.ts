import { configureStore, createSlice } from '@reduxjs/toolkit';
import { none, Option, some, toPlain } from 'absentia';
import { err, ok } from 'neverthrow';
import { match } from 'ts-pattern';
import * as v from 'valibot';
import { expect, it, vi } from 'vitest';
import { z } from 'zod';

const zodUser = z.object({ email: z.string().nullish().transform(Option.fromNullable) });
const valibotUser = v.object({
  email: v.pipe(v.nullish(v.string(), null), v.transform(Option.fromNullable)),
});

it.each([
  ['zod', (input) => zodUser.parse(input)],
  ['valibot', (input) => v.parse(valibotUser, input)],
])('%s parses a nullable field into an Option', (_, parse) => {
  expect([{ email: '' }, { email: null }, {}].map(parse)).toStrictEqual([
    { email: some('') },
    { email: none },
    { email: none },
  ]);
  expect(() => parse({ email: 1 })).toThrow(/expected string/i);
});

it('ts-pattern matches on the tag', () => {
  const label = (option) =>
    match(option)
      .with({ _tag: 'Some' }, ({ value }) => value)
      .with({ _tag: 'None' }, () => 'none')
      .exhaustive();
  expect([some(1), none].map(label)).toEqual([1, 'none']);
});

it.each([
  ['accepts', toPlain, false],
  ['needs', (option) => option, true],
])("Redux Toolkit's serialisability check %s toPlain", (_, prepare, complains) => {
  using error = vi.spyOn(console, 'error').mockImplementation(() => {});
  const { reducer, actions } = createSlice({
    name: 'selection',
    initialState: { id: prepare(none) },
    reducers: { select: (state, action) => void (state.id = action.payload) },
  });
  const store = configureStore({ reducer });
  store.dispatch(actions.select(prepare(some(7))));
  expect(Option.from(store.getState().id)).toStrictEqual(some(7));
  expect(error.mock.calls.length > 0).toBe(complains);
});

it('neverthrow converts both ways', () => {
  const results = [some(1), none].map((option) =>
    option.match({ some: ok, none: () => err('missing') }),
  );
  expect(results).toEqual([ok(1), err('missing')]);
  expect(results.map((result) => result.match(some, () => none))).toEqual([some(1), none]);
});
