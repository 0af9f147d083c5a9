import { getSomes } from 'effect/Array';
import { pipe } from 'effect/Function';
import * as O from 'effect/Option';

const { fromNullishOr } = O;
export const { some, all, getOrThrow: unwrap } = O;
export const none = O.none();
export const traverse = (items, f) => all(items.map(f));
export const compact = getSomes;

export const chains = {
  pipe:
    ({ users, orgs, plans }) =>
    (id) =>
      pipe(
        fromNullishOr(users.get(id)),
        O.flatMapNullishOr((user) => orgs.get(user.orgId)),
        O.flatMapNullishOr((org) => plans.get(org.planId)),
        O.map((plan) => plan.seats),
        O.getOrElse(() => 0),
      ),

  gen:
    ({ users, orgs, plans }) =>
    (id) =>
      O.getOrElse(
        O.gen(function* () {
          const user = yield* fromNullishOr(users.get(id));
          const org = yield* fromNullishOr(orgs.get(user.orgId));
          return (yield* fromNullishOr(plans.get(org.planId))).seats;
        }),
        () => 0,
      ),
};

export function stir(value, f) {
  const option = fromNullishOr(value);
  pipe(
    option,
    O.flatMapNullishOr(f),
    O.flatMapNullishOr(f),
    O.map(f),
    O.getOrElse(() => 0),
  );
  O.gen(function* () {
    return f(yield* option);
  });
}
