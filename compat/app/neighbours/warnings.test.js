// What the recipes warn of, where no example shows it.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { configureStore } from '@reduxjs/toolkit';
import { none, Option, some, toNullableDeep, toPlainDeep } from 'absentia';
import * as devalue from 'devalue';
import * as Effect from 'effect/Effect';
import * as EffectOption from 'effect/Option';
import { buildSchema, defaultFieldResolver, graphql } from 'graphql';
import { pino } from 'pino';
import { Nothing } from 'purify-ts';
import superjson from 'superjson';
import { nothing } from 'true-myth/maybe';
import * as v from 'valibot';
import { z } from 'zod';

test('superjson gives an Option back without methods, and its Date as text; devalue throws', () => {
  const option = some(new Date(0));
  assert.deepEqual(superjson.parse(superjson.stringify({ option })), {
    option: { _tag: 'Some', value: '1970-01-01T00:00:00.000Z' },
  });
  for (const value of [option, none]) assert.throws(() => devalue.stringify(value), /non-POJO/);
});

test('zod cannot encode through a transform', () => {
  const schema = z.string().nullable().transform(Option.fromNullable);
  assert.throws(() => z.encode(schema, some('a')), /unidirectional transform/);
});

test('valibot skips the pipe of a missing key that has no default', () => {
  const email = v.pipe(v.nullish(v.string()), v.transform(Option.fromNullable));
  assert.deepEqual(v.parse(v.object({ email }), {}), {});
});

test("GraphQL's fieldResolver misses a field's own resolve, and the items of a list", async () => {
  const fieldResolver = async (...args) => {
    const result = await defaultFieldResolver(...args);
    return Option.isOption(result) ? result.toNullable() : result;
  };
  async function answer(convert) {
    const schema = buildSchema('type User { name: String } type Query { one: User, all: [User] }');
    const ada = some({ name: 'Ada' });
    schema.getQueryType().getFields().one.resolve = () => convert(ada);
    const rootValue = { all: () => convert([ada]) };
    const source = '{ one { name } all { name } }';
    return JSON.parse(JSON.stringify(await graphql({ schema, rootValue, source, fieldResolver })));
  }
  const named = (name) => ({ data: { one: { name }, all: [{ name }] } });
  assert.deepEqual(await answer((result) => result), named(null));
  assert.deepEqual(await answer(toNullableDeep), named('Ada'));
});

test("pino's formatter gets the whole request, before a serializer has cut it down", () => {
  const req = { url: '/', socket: {} };
  const given = [];
  const options = {
    serializers: { req: ({ url }) => ({ url }) },
    formatters: { log: (fields) => (given.push(fields.req), fields) },
  };
  pino(options, { write() {} }).info({ req });
  assert.equal(given[0], req);
});

test('Redux Toolkit logs an error for an Option in the state, and none for its plain form', (t) => {
  const { mock } = t.mock.method(console, 'error', () => {});
  const dispatchOn = (state) => configureStore({ reducer: () => state }).dispatch({ type: 'any' });
  dispatchOn(toPlainDeep({ id: some(1) }));
  assert.equal(mock.callCount(), 0);
  dispatchOn({ id: some(1) });
  assert.match(mock.calls[0].arguments[0], /non-serializable value/);
});

test("our gen throws for Effect's Option, and Effect's for our None", () => {
  const yielding = (option) =>
    function* () {
      return yield* option;
    };
  for (const theirs of [EffectOption.some(1), EffectOption.none()])
    assert.throws(() => Option.gen(yielding(theirs)), TypeError);
  assert.throws(() => Effect.runSync(Effect.gen(yielding(none))));
});

test("fromNullable makes a Some of another library's Nothing", () => {
  for (const value of [nothing(), Nothing]) assert.equal(Option.fromNullable(value).value, value);
});
