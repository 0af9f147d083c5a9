// Starts examples/service by its one command, and drives it over HTTP.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync } from 'node:fs';
import { Agent, request } from 'node:http';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { PGlite } from '@electric-sql/pglite';
import { ESLint } from 'eslint';
import pg from 'pg';
import tseslint from 'typescript-eslint';
import { lintExamples } from '../test/support/lint-examples.js';
import { APP, here, run } from './app.js';
import { startPostgres } from './postgres.js';
import { startService } from './service.js';

const DATA_DIR = mkdtempSync(join(APP, 'service-'));
const { origin, call, stop } = await startService(['run', 'service'], { DATA_DIR });
after(stop);

const starts = '2025-01-01T00:00:00.000Z';
const ends = '2025-02-01T00:00:00.000Z';
const create = async (terms) => (await call('POST', '', { plan: 'pro', starts, ...terms }))[1];

test('its JSON has null for None and for an open end', async () => {
  const [status, created] = await call('POST', '', { plan: 'pro', starts });
  const expected = { id: created.id, plan: 'pro', couponCode: null, starts, ends: null };
  assert.deepEqual([status, created], [201, expected]);
  assert.deepEqual(await call('GET', `/${created.id}`), [200, expected]);
});

test('PATCH tells "clear it" from "leave it"', async () => {
  const before = await create({ couponCode: 'WELCOME', ends });
  const patch = (changes) => call('PATCH', `/${before.id}`, changes);
  assert.deepEqual(await patch({}), [200, { ...before, couponCode: 'WELCOME', ends }]);
  assert.deepEqual(await patch({ couponCode: null }), [200, { ...before, couponCode: null }]);
  assert.deepEqual(await patch({ ends: null, couponCode: 'WELCOME' }), [
    200,
    { ...before, ends: null },
  ]);
});

test('a quote has the coupon and the days left, where there are any', async () => {
  const due = async ({ id }, day) => (await call('GET', `/${id}/quote?day=${day}`))[1].due;
  const closing = await create({ couponCode: 'WELCOME', ends });
  assert.deepEqual(await due(closing, starts), {
    cents: 1200,
    coupon: { code: 'WELCOME', percentOff: 20 },
    daysLeft: 31,
  });
  assert.equal(await due(closing, ends), null);
  assert.deepEqual(await due(await create(), ends), { cents: 1500, coupon: null, daysLeft: null });
});

test('an extension leaves an open end open', async () => {
  const extended = async (terms) =>
    (await call('POST', `/${(await create(terms)).id}/extensions`, { days: 1 }))[1].ends;
  assert.deepEqual(
    [await extended({ ends }), await extended()],
    ['2025-02-02T00:00:00.000Z', null],
  );
});

test('a bad body gets a 400 that names the field', async () => {
  const { id } = await create();
  for (const [field, value] of [
    ['plan', 'gold'],
    ['plan', null],
    ['starts', null],
    ['starts', '9999-12-31T00:00:00Z'],
    ['starts', `2025-01-01T00:00:00.${'0'.repeat(200)}Z`],
    ['ends', '2025-02-30T00:00:00Z'],
    ['ends', starts],
    ['couponCode', 'NOPE'],
    ['couponCode', 'a\0'],
    ['colour', 'red'],
  ]) {
    for (const [status, { errors }] of [
      await call('POST', '', { plan: 'pro', starts, [field]: value }),
      await call('PATCH', `/${id}`, { [field]: value }),
    ]) {
      assert.deepEqual([status, errors.map((error) => error.field)], [400, [field]]);
    }
  }
  assert.equal((await call('POST', '', '{'))[0], 400);
  assert.equal((await call('PATCH', `/${id}`, { plan: 'basic' }, 'text/plain'))[0], 415);
});

test('a flood of unknown keys gets a short 400, and a huge body a 413', async () => {
  const keys = Array.from({ length: 8000 }, (_, index) => [`unknown${index}`, 1]);
  const flood = { plan: 'pro', starts, ['k'.repeat(5000)]: 1, ...Object.fromEntries(keys) };
  const [status, reply] = await call('POST', '', flood);
  assert.deepEqual([status, reply.errors.length], [400, 10]);
  assert.ok(JSON.stringify(reply).length < 1000);
  assert.equal((await call('POST', '', { plan: 'x'.repeat(30e6) }))[0], 413);
});

test('the next request on a connection is answered, after a body that was refused', async (t) => {
  const agent = new Agent({ keepAlive: true, maxSockets: 1 });
  t.after(() => agent.destroy());
  async function post(body, extra) {
    const headers = { 'content-type': 'application/json', ...extra };
    const sent = request(`${origin}/subscriptions`, { agent, method: 'POST', headers }).end(body);
    const [response] = await once(sent, 'response');
    await once(response.resume(), 'end');
    return [response.statusCode, sent.reusedSocket];
  }
  const valid = JSON.stringify({ plan: 'pro', starts });
  await post(valid);
  for (const [status, bytes, headers] of [
    [413, 300_000],
    [413, 3e6],
    [413, 3e6, { 'transfer-encoding': 'chunked' }],
    [415, 200_000, { 'content-type': 'text/plain' }],
  ]) {
    assert.deepEqual(await post(' '.repeat(bytes), headers), [status, true]);
    assert.deepEqual(await post(valid), [201, true]);
  }
});

test('a body is JSON by its type in any case, or gets a 415', async () => {
  const { id } = await create();
  const patch = (type) => call('PATCH', `/${id}`, { plan: 'basic' }, type);
  for (const type of ['text/json', 'application/jsonx', 'text/plain; a=application/json']) {
    assert.equal((await patch(type))[0], 415);
    assert.equal((await call('POST', '', { plan: 'pro', starts }, type))[0], 415);
  }
  for (const type of [
    'Application/JSON',
    'application/json ; charset="utf-8"',
    'application/merge-patch+json',
  ]) {
    const [status, { plan }] = await patch(type);
    assert.deepEqual([status, plan], [200, 'basic']);
  }
});

test('a day needs no time', async () => {
  const { id } = await create({ starts: '2025-06-01', ends: '2025-06-11' });
  assert.deepEqual(await call('GET', `/${id}/quote?day=2025-06-01`), [
    200,
    { due: { cents: 1500, coupon: null, daysLeft: 10 } },
  ]);
  assert.equal((await call('GET', `/${id}/quote?day=2025-06-31`))[0], 400);
});

test('on a real server, changes that are made at once are all kept', async (t) => {
  const postgres = await startPostgres();
  const DATABASE_URL = `postgres://postgres@127.0.0.1:${postgres.env.PGPORT}/postgres`;
  // Two processes, so that only the database can keep them apart.
  const [a, b] = await Promise.all(
    [1, 2].map(() => startService(['start', '--prefix', 'examples/service'], { DATABASE_URL })),
  );
  t.after(() => Promise.all([a.stop(), b.stop()]).finally(postgres.stop));

  const created = async () => (await a.call('POST', '', { plan: 'pro', starts, ends }))[1];
  for (let pair = 0; pair < 100; pair++) {
    const before = await created();
    const path = `/${before.id}`;
    await Promise.all([
      a.call('PATCH', path, { plan: 'basic' }),
      b.call('PATCH', path, { couponCode: 'WELCOME' }),
    ]);
    assert.deepEqual(await b.call('GET', path), [
      200,
      { ...before, plan: 'basic', couponCode: 'WELCOME' },
    ]);
  }

  // More than a pool holds, each of which also looks its coupon up.
  const path = `/${(await created()).id}`;
  await a.call('PATCH', path, { couponCode: 'WELCOME' });
  await Promise.all(
    Array.from({ length: 28 }, () => a.call('POST', `${path}/extensions`, { days: 1 })),
  );
  assert.equal((await b.call('GET', path))[1].ends, '2025-03-01T00:00:00.000Z');
  assert.equal((await b.call('PATCH', path, { ends: null }))[1].ends, null);
});

/** A service on a Postgres of its own, which it reaches through `via`, and a subscription in it. */
async function onOwnServer(t, via = (port) => port) {
  const postgres = await startPostgres();
  const urlOf = (port) => `postgres://postgres@127.0.0.1:${port}/postgres`;
  const DATABASE_URL = urlOf(await via(postgres.env.PGPORT));
  // It logs each connection that it loses.
  const service = await startService(
    ['start', '--prefix', 'examples/service'],
    { DATABASE_URL },
    'ignore',
  );
  t.after(() => service.stop().finally(postgres.stop));
  const [, { id }] = await service.call('POST', '', { plan: 'pro', starts, ends });
  const extend = async () => (await service.call('POST', `/${id}/extensions`, { days: 1 }))[0];

  async function holdRow() {
    const client = new pg.Client(urlOf(postgres.env.PGPORT));
    await client.connect();
    await client.query('begin; select from subscriptions for update');
    return client;
  }

  /** Holds the row, so that each change waits on a connection of its own, and counts them. */
  async function poolSize() {
    const client = await holdRow();
    const changes = Array.from({ length: 12 }, extend);
    const waiting = async () =>
      (await client.query('select distinct pid from pg_locks where not granted')).rowCount;
    // A slow machine takes a while to fill the pool. The pause after that lets one too many show.
    for (let tries = 0; tries < 25 && (await waiting()) < 10; tries++) await sleep(100);
    await sleep(1000);
    const rowCount = await waiting();
    await client.end();
    assert.deepEqual(await Promise.all(changes), Array(12).fill(200));
    return rowCount;
  }
  const read = async () => (await service.call('GET', `/${id}`))[1];
  return { postgres, call: service.call, id, extend, holdRow, poolSize, read };
}

test('while Postgres is paused each request gets a 503 in ten seconds, and then all is as it was', async (t) => {
  const { postgres, call, id, extend, poolSize, read } = await onOwnServer(t);
  assert.equal(await poolSize(), 10);
  const before = await read();
  const requests = [
    ['GET', `/${id}`],
    ['GET', `/${id}/quote`],
    ['PATCH', `/${id}`, { plan: 'basic' }],
    ['POST', '', { plan: 'pro', starts, couponCode: 'WELCOME' }],
  ];
  const resume = await postgres.pause();
  try {
    // More than the pool holds, so that some wait for a place.
    const burst = [...requests, ...requests, ...requests, ...requests];
    for (const connections of ['open', 'new']) {
      const start = Date.now();
      const statuses = await Promise.all(burst.map(async (one) => (await call(...one))[0]));
      const elapsed = Date.now() - start;
      t.diagnostic(`on ${connections} connections: ${elapsed} ms`);
      assert.deepEqual(statuses, Array(16).fill(503));
      assert.ok(elapsed < 10_000);
    }
  } finally {
    resume();
  }
  assert.deepEqual(await read(), before);
  assert.equal(await extend(), 200);
  assert.equal(await poolSize(), 10);
});

test('a change that waits too long for its row gets a 503, and leaves nothing waiting', async (t) => {
  const { extend, holdRow, read } = await onOwnServer(t);
  const client = await holdRow();
  try {
    assert.equal(await extend(), 503);
    await sleep(2000);
    assert.equal((await client.query('select from pg_locks where not granted')).rowCount, 0);
  } finally {
    await client.end();
  }
  assert.equal((await read()).ends, ends);
  assert.equal(await extend(), 200);
});

test("its answers do not depend on the server's DateStyle", async (t) => {
  const postgres = await startPostgres();
  const url = `postgres://postgres@127.0.0.1:${postgres.env.PGPORT}`;
  const client = new pg.Client(`${url}/postgres`);
  await client.connect();
  await client.query(`alter system set datestyle = 'SQL, DMY'`);
  await client.query(`alter system set timezone = 'Asia/Kolkata'`);
  await client.end();
  await postgres.restart('fast');
  // Options in the URL would replace any that the service gave its pool.
  const service = await startService(['start', '--prefix', 'examples/service'], {
    DATABASE_URL: `${url}/postgres?options=-c%20search_path%3Dpublic`,
  });
  t.after(() => service.stop().finally(postgres.stop));

  async function answers({ call }) {
    const created = await call('POST', '', { plan: 'pro', starts, ends });
    const path = `/${created[1].id}`;
    return [
      created,
      await call('GET', path),
      await call('POST', `${path}/extensions`, { days: 1 }),
      await call('GET', `${path}/quote?day=2025-01-02`),
      await call('PATCH', path, { ends: null }),
    ].map(([status, body]) => [status, { ...body, id: undefined }]);
  }
  assert.deepEqual(await answers(service), await answers({ call }));
});

test('a connection that breaks at `begin` gets a 503, and its place in the pool is free again', async (t) => {
  let isBreaking = false;
  const { extend, poolSize } = await onOwnServer(t, async (port) => {
    const proxy = createServer((near) => {
      const far = connect(port, '127.0.0.1');
      const end = () => [near, far].forEach((socket) => socket.destroy());
      for (const socket of [near, far]) socket.on('error', end).on('close', end);
      near.on('data', (chunk) =>
        isBreaking && chunk.includes('begin') ? end() : far.write(chunk),
      );
      far.pipe(near);
    });
    await once(proxy.listen(0, '127.0.0.1').unref(), 'listening');
    return proxy.address().port;
  });
  isBreaking = true;
  for (let count = 0; count < 15; count++) assert.equal(await extend(), 503);
  isBreaking = false;
  assert.equal(await poolSize(), 10);
});

test('under load, it survives a dozen restarts of Postgres', { timeout: 180_000 }, async (t) => {
  const { postgres, extend, poolSize, read } = await onOwnServer(t);
  const statuses = [];
  const deadline = Date.now() + 120_000;
  let isRestarting = true;
  const load = Array.from({ length: 16 }, async () => {
    for (; isRestarting && Date.now() < deadline; await sleep(10)) statuses.push(await extend());
  });
  try {
    for (let round = 0; round < 12; round++) {
      await sleep(400);
      await postgres.restart(round % 2 ? 'fast' : 'immediate');
    }
  } finally {
    isRestarting = false;
  }
  await Promise.all(load);

  const [accepted, refused] = [200, 503].map(
    (wanted) => statuses.filter((one) => one === wanted).length,
  );
  const added = (new Date((await read()).ends) - new Date(ends)) / 86_400_000;
  t.diagnostic(`${accepted} accepted, ${refused} refused, ${added} made`);
  assert.deepEqual([...new Set(statuses)].sort(), [200, 503]);
  // At most one commit is under way at each restart, since they all lock one row.
  assert.ok(accepted <= added && added <= accepted + 12);
  assert.equal(await poolSize(), 10);
});

test('a wrong setting stops it with an error that names the variable', async (t) => {
  const taken = createServer((socket) => socket.destroy()).listen(0, '127.0.0.1');
  await once(taken, 'listening');
  t.after(() => taken.close());
  const { port } = taken.address();
  for (const [setting, message] of [
    [{ PORT: '30o0' }, 'PORT must be a whole number from 0 to 65535, got "30o0"'],
    [{ PORT: '80.5' }, 'PORT must be'],
    [{ PORT: '-1' }, 'PORT must be'],
    [{ PORT: '65536' }, 'PORT must be'],
    [{ PORT: String(port) }, `cannot listen at HOST=127.0.0.1 PORT=${port}`],
  ]) {
    const { status, stderr } = spawnSync(process.execPath, ['--import', 'tsx', 'src/main.ts'], {
      cwd: here('../examples/service'),
      env: { ...process.env, PORT: '0', HOST: '', DATABASE_URL: '', DATA_DIR: '', ...setting },
      encoding: 'utf8',
      timeout: 120_000,
    });
    assert.ok(stderr.includes(`Error: ${message}`), `${JSON.stringify(setting)} gave: ${stderr}`);
    assert.equal(status, 1);
  }
});

test('an unknown id gets a 404', async () => {
  const path = `/${crypto.randomUUID()}`;
  assert.deepEqual([(await call('GET', path))[0], (await call('PATCH', path, {}))[0]], [404, 404]);
});

test('the database has infinity and NULL', async () => {
  const { id } = await create();
  await stop();
  const db = new PGlite(DATA_DIR);
  const { rows } = await db.query(
    'select ends::text, coupon_code from subscriptions where id = $1',
    [id],
  );
  await db.close();
  assert.deepEqual(rows, [{ ends: 'infinity', coupon_code: null }]);
});

test('it compiles, and passes the lint plugin', async () => {
  const cwd = here('../examples/service');
  run('npm', 'run', 'typecheck', { cwd });
  const { default: plugin } = await import(
    join(cwd, 'node_modules/absentia/dist/eslint-plugin.js')
  );
  assert.deepEqual(await lintExamples(cwd, ['src'], { ESLint, tseslint, plugin }), []);
});
