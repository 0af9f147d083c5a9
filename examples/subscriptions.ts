// Keeps open-ended validity periods in Postgres, and asks what was active on a day.
//
//   npx tsx examples/subscriptions.ts
import { PGlite } from '@electric-sql/pglite';
import { decodeDate, DISTANT_PAST, encodeDate, FAR_FUTURE } from 'absentia';

/** Active from `starts` up to, but not including, `ends`. Neither is ever null. */
interface Subscription {
  plan: string;
  starts: Date;
  ends: Date;
}

const toDate = (text: string): Date => decodeDate(text, 'postgres').getOrThrow();
const toText = (date: Date): string | null => encodeDate(date, 'postgres');

const db = new PGlite();
await db.exec(
  'create table subscriptions (plan text primary key, starts date not null, ends date not null)',
);

for (const { plan, starts, ends } of [
  { plan: 'founder', starts: DISTANT_PAST, ends: FAR_FUTURE },
  { plan: 'legacy', starts: DISTANT_PAST, ends: toDate('2024-01-01') },
  { plan: 'pro', starts: toDate('2024-03-15'), ends: FAR_FUTURE },
  { plan: 'trial', starts: toDate('2024-03-01'), ends: toDate('2024-03-15') },
]) {
  await db.query('insert into subscriptions values ($1, $2, $3)', [
    plan,
    toText(starts),
    toText(ends),
  ]);
}

// As text, so that no driver and no time zone gets a say.
const stored = await db.query<Record<keyof Subscription, string>>(
  'select plan, starts::text, ends::text from subscriptions order by plan',
);
const subscriptions = stored.rows.map(({ plan, starts, ends }): Subscription => ({
  plan,
  starts: toDate(starts),
  ends: toDate(ends),
}));

const plans = (rows: { plan: string }[]): string => rows.map(({ plan }) => plan).join(', ');

for (const text of ['1999-12-31', '2024-03-14', '2024-03-15']) {
  const day = toDate(text);
  const inCode = subscriptions.filter(({ starts, ends }) => starts <= day && day < ends);
  const inSql = await db.query<{ plan: string }>(
    'select plan from subscriptions where starts <= $1 and $1 < ends order by plan',
    [toText(day)],
  );
  console.log(`${text}: ${plans(inCode)} (in SQL: ${plans(inSql.rows)})`);
}
await db.close();
