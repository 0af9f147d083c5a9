// Entities that hold an Option, in the deep conversions. Needs a Postgres.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as Mikro from '@mikro-orm/postgresql';
import { some, toNullableDeep } from 'absentia';
import mongoose from 'mongoose';
import { DataSource, EntitySchema } from 'typeorm';

const { PGHOST: host, PGPORT, PGUSER: user, PGDATABASE: database } = process.env;
const port = Number(PGPORT);

test("TypeORM's lazy relations run no query, and still load from the copy", async (t) => {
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
  const source = new DataSource({
    type: 'postgres',
    host,
    port,
    username: user,
    database,
    entities,
    synchronize: true,
  });
  await source.initialize();
  t.after(() => source.destroy());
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

test('a MikroORM entity with a Collection is converted through toObject', async (t) => {
  const { defineEntity, MikroORM, p, wrap } = Mikro;
  const Team = defineEntity({
    name: 'Team',
    properties: {
      id: p.integer().primary(),
      motto: p.json(),
      players: () => p.oneToMany(Player).mappedBy('team'),
    },
  });
  const Player = defineEntity({
    name: 'Player',
    properties: { id: p.integer().primary(), team: () => p.manyToOne(Team) },
  });
  const orm = await MikroORM.init({ entities: [Team, Player], host, port, user, dbName: database });
  t.after(() => orm.close());
  const team = orm.em.fork().create(Team, { id: 1, players: [{ id: 2 }] });
  team.motto = some('go');

  assert.throws(() => JSON.stringify(toNullableDeep(team)), TypeError);
  const { motto, players } = toNullableDeep(wrap(team).toObject());
  assert.deepEqual([motto, players.length], ['go', 1]);
});

test('so is a Mongoose document with a Map', () => {
  const schema = new mongoose.Schema(
    { motto: mongoose.Schema.Types.Mixed, scores: { type: Map, of: Number } },
    { _id: false },
  );
  const team = new (mongoose.model('Team', schema))({ motto: some('go'), scores: { chess: 1 } });

  assert.throws(() => JSON.stringify(toNullableDeep(team)), TypeError);
  assert.equal(
    JSON.stringify(toNullableDeep(team.toObject({ flattenMaps: true }))),
    '{"motto":"go","scores":{"chess":1}}',
  );
});
