// Which Postgres to use: a server if DATABASE_URL names one, and otherwise PGlite in this process.
import { PGlite } from '@electric-sql/pglite';
import { lookup, nonEmpty, tryCatchAsync } from 'absentia';
import { drizzle as onServer } from 'drizzle-orm/node-postgres';
import type { PgDatabase, PgQueryResultHKT } from 'drizzle-orm/pg-core';
import { drizzle as onPGlite } from 'drizzle-orm/pglite';
import pg from 'pg';

export type Database = PgDatabase<PgQueryResultHKT>;

export interface Connection {
  /** Runs some work on one connection, which is given back however the work ends. */
  use: <T>(work: (db: Database) => Promise<T>) => Promise<T>;
  close: () => Promise<void>;
}

/** No connection was to be had, or it broke. A change may or may not have been made. */
export class Unavailable extends Error {}

export const setting = (name: string) => lookup(process.env, name).flatMap(nonEmpty);

export function connect(): Connection {
  return setting('DATABASE_URL').match({ some: toServer, none: toPGlite });
}

function toServer(connectionString: string): Connection {
  const pool = new pg.Pool({ connectionString, connectionTimeoutMillis: 5000 });
  // A connection that breaks, as at a restart of the server, would otherwise end the process.
  pool.on('error', console.error).on('connect', (client) => client.on('error', console.error));
  return { use: (work) => onClient(pool, work), close: () => pool.end() };
}

// Given the pool itself, Drizzle never gives back a connection that breaks at `begin`.
async function onClient<T>(pool: pg.Pool, work: (db: Database) => Promise<T>): Promise<T> {
  const client = await pool.connect().catch((cause: unknown) => {
    throw new Unavailable('no connection to the database', { cause });
  });
  let isBroken = false;
  try {
    return await work(onServer(client));
  } catch (error) {
    isBroken = (await tryCatchAsync(() => client.query('select 1'))).isNone();
    throw isBroken
      ? new Unavailable('the connection to the database broke', { cause: error })
      : error;
  } finally {
    client.release(isBroken);
  }
}

function toPGlite(): Connection {
  const client = new PGlite(setting('DATA_DIR').getOr('memory://'));
  const db = onPGlite(client);
  return { use: (work) => work(db), close: () => client.close() };
}
