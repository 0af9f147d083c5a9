// The helper of recipes/databases.md, as the page has it, judged by the rows that remain. Needs a Postgres.
import assert from 'node:assert/strict';
import { after, beforeEach, describe, test } from 'node:test';
import { none, Option, some } from 'absentia';
import { drizzle } from 'drizzle-orm/node-postgres';
import { Kysely, PostgresDialect, sql } from 'kysely';
import pg from 'pg';
import { rollBackOnNone } from '../recipes/roll-back.js';

const pool = new pg.Pool();
after(() => pool.end());
await pool.query('create table steps (step integer)');
const remaining = async () =>
  (await pool.query('select step from steps order by step')).rows.map(({ step }) => step);
const guarded = (begin, block) =>
  rollBackOnNone((unwrap) => begin(async (tx) => unwrap(await block(tx))));

/** What a user writes for a client that has no function for it. */
async function between([begin, commit, rollback], query, body) {
  await query(begin);
  try {
    const result = await body();
    await query(commit);
    return result;
  } catch (error) {
    await query(rollback);
    throw error;
  }
}
const TRANSACTION = ['begin', 'commit', 'rollback'];
const SAVEPOINT = ['savepoint s', 'release savepoint s', 'rollback to savepoint s'];
const kysely = new Kysely({ dialect: new PostgresDialect({ pool }) });

const CLIENTS = {
  pg: {
    async transaction(body) {
      const tx = await pool.connect();
      const query = (text) => tx.query(text);
      return between(TRANSACTION, query, () => body(tx)).finally(() => tx.release());
    },
    nested: (tx, body) =>
      between(
        SAVEPOINT,
        (text) => tx.query(text),
        () => body(tx),
      ),
    execute: (tx, text) => tx.query(text),
  },
  Drizzle: {
    transaction: (body) => drizzle(pool).transaction(body),
    nested: (tx, body) => tx.transaction(body),
    execute: (tx, text) => tx.execute(text),
  },
  Kysely: {
    transaction: (body) => kysely.transaction().execute(body),
    nested: (tx, body) =>
      between(
        SAVEPOINT,
        (text) => sql.raw(text).execute(tx),
        () => body(tx),
      ),
    execute: (tx, text) => sql.raw(text).execute(tx),
  },
};

for (const [name, { transaction, nested, execute }] of Object.entries(CLIENTS)) {
  describe(name, () => {
    beforeEach(() => pool.query('truncate steps'));
    const write = (tx, step) => execute(tx, `insert into steps values (${step})`);
    const writeAround = (first, step) =>
      Option.fn(async function* (tx) {
        await write(tx, first);
        const value = yield* await step(tx);
        await write(tx, first + 1);
        return value;
      });
    const outcome = async (step) => [
      await guarded(transaction, writeAround(1, step)),
      await remaining(),
    ];
    const inner = (tx, step) => guarded((body) => nested(tx, body), writeAround(3, step));

    test('without the helper, the writes before a None commit', async () => {
      assert.deepEqual(
        [await transaction(writeAround(1, () => none)), await remaining()],
        [none, [1]],
      );
    });

    test('None rolls back, and is given to the caller', async () => {
      assert.deepEqual(await outcome(() => none), [none, []]);
    });

    test('a Some commits, whatever it holds', async () => {
      assert.deepEqual(await outcome(() => some(null)), [some(null), [1, 2]]);
    });

    test("an exception rolls back and rejects, even that of another None's getOrThrow", async () => {
      await assert.rejects(
        outcome(() => none.getOrThrow()),
        { name: 'NoSuchElementError' },
      );
      await assert.rejects(outcome((tx) => execute(tx, 'select 1 / 0')));
      assert.deepEqual(await remaining(), []);
    });

    test('an inner None undoes only its savepoint', async () => {
      assert.deepEqual(await outcome(async (tx) => some(await inner(tx, () => none))), [
        some(none),
        [1, 2],
      ]);
    });

    test('and all, once the outer block takes it by yield*', async () => {
      assert.deepEqual(await outcome((tx) => inner(tx, () => none)), [none, []]);
    });

    test('an inner Some commits with the outer one, and not without it', async () => {
      const kept = (tx) => inner(tx, () => some(7));
      assert.deepEqual(await outcome(async (tx) => (await kept(tx), none)), [none, []]);
      assert.deepEqual(await outcome(kept), [some(7), [1, 2, 3, 4]]);
    });

    test('the None of one call leaves a call beside it alone', async () => {
      const blocks = [writeAround(1, () => none), writeAround(3, () => some(7))];
      const results = await Promise.all(blocks.map((block) => guarded(transaction, block)));
      assert.deepEqual(
        [results, await remaining()],
        [
          [none, some(7)],
          [3, 4],
        ],
      );
    });
  });
}

describe('what the recipe warns of', () => {
  beforeEach(() => pool.query('truncate steps'));

  test("a second begin lets pg's inner commit keep what the outer None should undo", async () => {
    const block = async (tx) => {
      const query = (text) => tx.query(text);
      await between(TRANSACTION, query, () => query('insert into steps values (1)'));
      return none;
    };
    const result = await guarded(CLIENTS.pg.transaction, block);
    assert.deepEqual([result, await remaining()], [none, [1]]);
  });

  test('Kysely refuses a transaction inside another', async () => {
    const twice = CLIENTS.Kysely.transaction(async (tx) => tx.transaction());
    await assert.rejects(twice, /not supported/);
  });

  test('a late write outlives the rollback under Promise.all, and not under traverseAsync', async () => {
    async function rowsAfter(each) {
      const started = [];
      const step = async (tx, id) => {
        await tx.execute('select 1');
        Option.guard(id > 1).getOrThrow();
        await tx.execute(`insert into steps values (${id})`);
        return some(id);
      };
      const body = (tx) =>
        each([1, 2], (id) => {
          started.push(step(tx, id));
          return started.at(-1);
        });
      await assert.rejects(CLIENTS.Drizzle.transaction(body), { name: 'NoSuchElementError' });
      await Promise.allSettled(started);
      return remaining();
    }
    assert.deepEqual(await rowsAfter(Option.traverseAsync), []);
    assert.deepEqual(await rowsAfter((ids, step) => Promise.all(ids.map(step))), [2]);
  });
});
