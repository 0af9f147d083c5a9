// Has moved. Both halves fill this record, and implement this interface.
import * as O from 'absentia/option';
import { pipe, type Option, type PlainOption } from 'absentia/option';

export interface Account {
  name: string;
  email: PlainOption<string>;
  seats: PlainOption<number>;
}

export interface Accounts {
  find(name: string): PlainOption<Account>;
}

export const withSeats = (account: Account, seats: number): Account => ({
  ...account,
  seats: O.some(seats),
});

export const domainOf = ({ email }: Account): Option<string> =>
  pipe(
    email,
    O.mapNullable((address) => address.split('@')[1]),
  );

export const seatsOf = O.fn(function* (accounts: Accounts, name: string) {
  const account = yield* O.from(accounts.find(name));
  return O.from(account.seats).getOr(1);
});
