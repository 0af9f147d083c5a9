import { pipe } from 'fp-ts/lib/function.js';
import * as O from 'fp-ts/lib/Option.js';
import * as A from 'fp-ts/lib/ReadonlyArray.js';

const { fromNullable } = O;
export const { some, none, sequenceArray: all, toUndefined: unwrap } = O;
export const traverse = (items, f) => O.traverseArray(f)(items);
export const { compact } = A;

export const chains = {
  pipe:
    ({ users, orgs, plans }) =>
    (id) =>
      pipe(
        fromNullable(users.get(id)),
        O.chainNullableK((user) => orgs.get(user.orgId)),
        O.chainNullableK((org) => plans.get(org.planId)),
        O.map((plan) => plan.seats),
        O.getOrElse(() => 0),
      ),

  Do:
    ({ users, orgs, plans }) =>
    (id) =>
      pipe(
        fromNullable(users.get(id)),
        O.bindTo('user'),
        O.bind('org', ({ user }) => fromNullable(orgs.get(user.orgId))),
        O.bind('plan', ({ org }) => fromNullable(plans.get(org.planId))),
        O.match(
          () => 0,
          ({ plan }) => plan.seats,
        ),
      ),
};

export function stir(value, f) {
  const option = fromNullable(value);
  pipe(
    option,
    O.chainNullableK(f),
    O.chainNullableK(f),
    O.map(f),
    O.getOrElse(() => 0),
  );
  pipe(
    option,
    O.bindTo('a'),
    O.bind('b', ({ a }) => some(f(a))),
    O.match(() => 0, f),
  );
}
