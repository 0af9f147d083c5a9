// What the manual says of drivers, where no recipe shows it. Needs a Postgres, and TZ=Asia/Tokyo.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { PGlite } from '@electric-sql/pglite';
import {
  DATE_DIALECTS,
  decodeDate,
  encodeDate,
  FAR_FUTURE,
  fromPlainDeep,
  none,
  Option,
  some,
  toNullableDeep,
} from 'absentia';
import { drizzle } from 'drizzle-orm/node-postgres';
import { customType, pgTable } from 'drizzle-orm/pg-core';
import pg from 'pg';
import postgres from 'postgres';
import postgres4 from 'postgres-4';

const [pool, sql, lite] = [new pg.Pool(), postgres(), new PGlite()];
after(() => Promise.all([pool.end(), sql.end(), lite.close()]));
const value = async (text, ...parameters) =>
  (await pool.query(`select ${text} as value`, parameters)).rows[0].value;

test('postgres.js sends an Option as its text', async () => {
  assert.equal((await sql`select ${some('ada')}::text as value`)[0].value, 'Some("ada")');
});

test('pg and postgres.js read a timestamp in the local zone', async () => {
  const [row] = await sql`select timestamp '2024-06-13 09:00' as value`;
  assert.deepEqual(
    [row.value, await value(`timestamp '2024-06-13 09:00'`)],
    Array(2).fill(new Date('2024-06-13')),
  );
});

test("a jsonb column keeps an Option's JSON, given as text or as it is", async () => {
  for (const parameter of [JSON.stringify(some([none])), some([none])]) {
    assert.deepEqual(fromPlainDeep(await value('$1::jsonb', parameter)), some([none]));
  }
});

test("Drizzle does not call a custom type's fromDriver for NULL", async () => {
  const option = customType({ dataType: () => 'text', fromDriver: Option.fromNullable });
  await pool.query(`create table notes as select unnest(array['a', null]) as note`);
  const rows = await drizzle(pool)
    .select()
    .from(pgTable('notes', { note: option() }));
  assert.deepEqual(rows, [{ note: some('a') }, { note: null }]);
});

for (const [type, stored] of [
  ['date', '9999-12-31'],
  ['timestamp', '9999-12-31 23:59:59'],
]) {
  test(`a stored maximum ${type} becomes infinity, unless the dialect has that mark`, async () => {
    const again = (dialect) =>
      value(`$1::${type}::text`, encodeDate(decodeDate(stored, dialect), dialect));
    assert.deepEqual(
      [await again('postgres'), await again({ ...DATE_DIALECTS.postgres, farFuture: stored })],
      ['infinity', stored],
    );
  });
}

for (const [name, db, noneAsText] of [
  ['pg', pool, '{"_tag":"None"}'],
  ['PGlite', lite, 'None'],
]) {
  test(`toNullableDeep in a user's own wrapper of ${name} keeps Dates, Buffers and arrays`, async () => {
    const bare = async (text, params) => Object.values((await db.query(text, params)).rows[0]);
    const run = (text, params) => bare(text, toNullableDeep(params));
    assert.deepEqual(await bare('select $1::text', [none]), [noneAsText]);
    assert.deepEqual(await run('select $1::text', [none]), [null]);

    const text = `select $1::timestamptz as date, encode($2, 'hex') as bytes, $3::int[] as list, $4::jsonb as json`;
    const params = [new Date(1), Buffer.from([0, 255]), [1, 2], { seats: 3 }];
    for (const given of [params, params.map((param) => some(param))]) {
      assert.deepEqual(await run(text, given), [new Date(1), '00ff', [1, 2], { seats: 3 }]);
    }
    assert.deepEqual(await run('select $1::text[]', [[some('a'), none]]), [['a', null]]);
  });
}

test('a date column keeps the day in UTC, which may be the day before the one that was typed', async () => {
  const stored = (text) => value('$1::date::text', encodeDate(decodeDate(text), 'postgres'));
  assert.deepEqual(
    [await stored('2026-03-10T00:30+09:00'), await stored('2026-03-10')],
    ['2026-03-09', '2026-03-10'],
  );
});

test('postgres.js 4.3 writes and reads infinity and year 1, and shifts no date', async (t) => {
  const newer = postgres4();
  t.after(() => newer.end());
  const ends = encodeDate(FAR_FUTURE, 'postgres');
  const [row] =
    await newer`select ${ends}::timestamptz as ends, ${'0001-01-01T00:00Z'}::timestamptz as starts,
    timestamp '2024-06-13' as time, date '2024-06-13' as day`;
  const day = new Date('2024-06-13');
  assert.deepEqual(Object.values(row), [Infinity, new Date('0001-01-01'), day, day]);
});

test('None as null in a where matches no row, even one with NULL', async () => {
  const text = '(select count(*)::int from (select null::text as email) users where email = $1)';
  assert.equal(await value(text, none.toNullable()), 0);
});
