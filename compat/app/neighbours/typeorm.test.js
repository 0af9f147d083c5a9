// What the recipe says of TypeORM. Needs a Postgres, and the version to expect as its argument.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { none, some, toNullableDeep } from 'absentia';
import { DataSource, EntitySchema, IsNull } from 'typeorm';

const { PGHOST: host, PGPORT, PGUSER: username, PGDATABASE: database } = process.env;
const version = process.argv[2];

async function open(t, entities) {
  const source = new DataSource({
    type: 'postgres',
    host,
    port: Number(PGPORT),
    username,
    database,
    entities,
    synchronize: true,
  });
  await source.initialize();
  t.after(() => source.destroy());
  for (const { tableName } of source.entityMetadatas)
    await source.query(`truncate "${tableName}" cascade`);
  return source;
}

async function openMembers(t) {
  const columns = { id: { type: Number, primary: true }, email: { type: String, nullable: true } };
  const source = await open(t, [new EntitySchema({ name: 'Member', columns })]);
  const members = source.getRepository('Member');
  await members.save(
    toNullableDeep([
      { id: 1, email: some('ada') },
      { id: 2, email: none },
    ]),
  );
  return members;
}

const ids = (rows) => rows.map(({ id }) => id).sort();

test('None as null in a `where` matches any row on 0.3, and throws on 1.1', async (t) => {
  const members = await openMembers(t);
  const found = members.findBy(toNullableDeep({ email: none }));
  if (version === '0.3') assert.deepEqual(ids(await found), [1, 2]);
  else await assert.rejects(found, /Null value encountered/);
});

test('IsNull() in its place finds, changes and deletes only the rows with NULL', async (t) => {
  const members = await openMembers(t);
  const where = (email) => ({ email: email.getOr(IsNull()) });
  assert.deepEqual(await members.findBy(where(some('ada'))), [{ id: 1, email: 'ada' }]);
  assert.deepEqual(await members.findBy(where(none)), [{ id: 2, email: null }]);
  assert.deepEqual(ids(await members.findBy(toNullableDeep(where(none)))), [2]);
  assert.equal((await members.update(where(none), { id: 3 })).affected, 1);
  await members.delete(where(none));
  assert.deepEqual(ids(await members.find()), [1]);
});

test('lazy relations run no query, and still load from the copy', async (t) => {
  class Author {
    nickname = some('Ada');
  }
  const columns = { id: { type: Number, primary: true } };
  const entities = [
    new EntitySchema({
      name: 'Author',
      target: Author,
      columns,
      relations: {
        notes: { type: 'one-to-many', target: 'Note', inverseSide: 'author', lazy: true },
      },
    }),
    new EntitySchema({
      name: 'Note',
      columns,
      relations: { author: { type: 'many-to-one', target: 'Author' } },
    }),
  ];
  const source = await open(t, entities);
  await source.manager.insert(
    Author,
    Array.from({ length: 50 }, (_, id) => ({ id })),
  );
  await source.manager.insert('Note', { id: 7, author: { id: 0 } });

  const rows = await source.manager.find(Author, { order: { id: 'ASC' } });
  assert.ok(Object.getOwnPropertyDescriptor(rows[0], 'notes').get);
  const { mock } = t.mock.method(source.logger, 'logQuery');
  const copies = toNullableDeep(rows);
  await new Promise((resolve) => setTimeout(resolve, 200));
  assert.deepEqual([mock.callCount(), Object.keys(rows[0])], [0, ['nickname', 'id']]);
  assert.equal(copies[0].nickname, 'Ada');
  assert.deepEqual([await copies[0].notes, mock.callCount()], [[{ id: 7 }], 1]);
});
