import { PGlite } from '@electric-sql/pglite';
import { fromNull, some, sqlAnd, sqlEquals, sqlNot, sqlOr } from 'absentia';
import { afterAll, expect, it } from 'vitest';

const db = new PGlite();
afterAll(() => db.close());

const TRUTHS = '(true), (false), (null)';

it.each([
  ['a and b', TRUTHS, sqlAnd],
  ['a or b', TRUTHS, sqlOr],
  ['not a', TRUTHS, sqlNot],
  ['a = b', TRUTHS, sqlEquals],
  ['a = b', `(0::float8), ('NaN'), (null)`, sqlEquals],
  ['a is not distinct from b', TRUTHS, (a, b) => some(a.equals(b))],
])('agrees with Postgres on %s over %s', async (expression, values, operator) => {
  const { rows } = await db.query(
    `select a, b, ${expression} as result from (values ${values}) x(a), (values ${values}) y(b)`,
  );
  expect(rows).toHaveLength(9);
  expect(
    rows.map(({ a, b }) => ({ a, b, result: operator(fromNull(a), fromNull(b)).toNullable() })),
  ).toEqual(rows);
});

it('compares objects by a given equality', () => {
  expect(sqlEquals(some(new Date(0)), some(new Date(0)), (a, b) => +a === +b)).toEqual(some(true));
});
