// Which Postgres to use: a server if DATABASE_URL names one, and otherwise PGlite in this process.
import { PGlite } from '@electric-sql/pglite';
import { tryCatchAsync } from 'absentia';
import { drizzle as onServer } from 'drizzle-orm/node-postgres';
import type { PgDatabase, PgQueryResultHKT } from 'drizzle-orm/pg-core';
import { drizzle as onPGlite } from 'drizzle-orm/pglite';
import pg from 'pg';
import { settings } from './settings';

/** How long to wait for a connection, and then again for the work on it. */
const TIMEOUT_MS = 5000;

// `decodeDate` reads only the ISO style. The server's timeout comes just after ours, and ends a
// statement that we have left, which could otherwise wait for a lock for ever.
const SESSION = `set datestyle = iso; set statement_timeout = ${TIMEOUT_MS + 1000}`;

export type Database = PgDatabase<PgQueryResultHKT>;

export interface Connection {
  /** Runs some work on one connection, which is given back however the work ends. */
  use: <T>(work: (db: Database) => Promise<T>) => Promise<T>;
  close: () => Promise<void>;
}

/** No connection was to be had, or it broke or timed out. A change may or may not have been made. */
export class Unavailable extends Error {}

export function connect(): Connection {
  return settings.databaseUrl.match({ some: toServer, none: toPGlite });
}

function toServer(connectionString: string): Connection {
  const pool = new pg.Pool({ connectionString, connectionTimeoutMillis: TIMEOUT_MS });
  // A connection that breaks, as at a restart of the server, would otherwise end the process.
  pool.on('error', console.error).on('connect', (client) => client.on('error', console.error));
  return { use: (work) => onClient(pool, work), close: () => pool.end() };
}

// Given the pool itself, Drizzle never gives back a connection that breaks at `begin`.
async function onClient<T>(pool: pg.Pool, work: (db: Database) => Promise<T>): Promise<T> {
  const client = await pool.connect().catch((cause: unknown) => {
    throw new Unavailable('no connection to the database', { cause });
  });
  // A server that is paused keeps its sockets open. Hanging up fails this query and all that follow.
  const timer = setTimeout(() => void client.end(), TIMEOUT_MS);
  let isBroken = false;
  try {
    await client.query(SESSION);
    return await work(onServer(client));
  } catch (error) {
    isBroken = (await tryCatchAsync(() => client.query('select 1'))).isNone();
    throw isBroken
      ? new Unavailable('the connection to the database broke or timed out', { cause: error })
      : error;
  } finally {
    clearTimeout(timer);
    client.release(isBroken);
  }
}

function toPGlite(): Connection {
  const client = new PGlite(settings.dataDir);
  const db = onPGlite(client);
  return { use: (work) => work(db), close: () => client.close() };
}
