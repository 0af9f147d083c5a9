// As it was written for fp-ts alone.
import * as O from 'fp-ts/lib/Option.js';
import { expect, test } from 'vitest';
import { domainOf, seatsOf } from './account.js';
import { directory, domains, open, upgrade } from './directory.js';

const ada = open('ada', 'ada@example.com');
const accounts = directory([ada, open('bob')]);

test('a record with both kinds', () => {
  const upgraded = { name: 'ada', email: O.of('ada@example.com'), seats: O.of(5) };
  expect(upgrade(accounts, 'ada')).toStrictEqual(O.of(upgraded));
});

test('results that have moved', () => {
  expect([domainOf(ada), seatsOf(accounts, 'eve')]).toStrictEqual([O.of('example.com'), O.none]);
});

test('an unmoved caller', () => {
  expect(domains([ada, open('bob')])).toStrictEqual(['example.com']);
});

test('what differs still does', () => {
  for (const other of [O.none, O.of('example.org'), 'example.com']) {
    expect(domainOf(ada)).not.toStrictEqual(other);
  }
});
