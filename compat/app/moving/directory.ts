// Has not moved.
import { pipe } from 'fp-ts/lib/function.js';
import * as O from 'fp-ts/lib/Option.js';
import * as RA from 'fp-ts/lib/ReadonlyArray.js';
import { domainOf, withSeats, type Account, type Accounts } from './account.js';

export const open = (name: string, email?: string): Account => ({
  name,
  email: O.fromNullable(email),
  seats: O.none,
});

export const directory = (all: Account[]): Accounts => ({
  find: (name) => RA.findFirst((account: Account) => account.name === name)(all),
});

export const upgrade = (accounts: Accounts, name: string): O.Option<Account> =>
  pipe(
    accounts.find(name),
    O.map((account) => withSeats(account, 5)),
  );

export const domains = (all: Account[]): readonly string[] => RA.filterMap(domainOf)(all);
