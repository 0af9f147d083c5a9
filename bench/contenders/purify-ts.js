import { Just, Maybe, Nothing } from 'purify-ts/Maybe';

export { Just as some, Nothing as none };
export const { sequence: all, catMaybes: compact } = Maybe;
export const traverse = (items, f) => all(items.map(f));
export const unwrap = (maybe) => maybe.unsafeCoerce();

export const chains = {
  methods:
    ({ users, orgs, plans }) =>
    (id) =>
      Maybe.fromNullable(users.get(id))
        .chainNullable((user) => orgs.get(user.orgId))
        .chainNullable((org) => plans.get(org.planId))
        .map((plan) => plan.seats)
        .orDefault(0),
};

export const recordChains = {
  methods:
    ({ users, orgs, plans }) =>
    (id) =>
      Maybe.fromNullable(users[id])
        .chainNullable((user) => orgs[user.orgId])
        .chainNullable((org) => plans[org.planId])
        .map((plan) => plan.seats)
        .orDefault(0),
};

export const stir = (value, f) => Maybe.fromNullable(value).chainNullable(f).map(f).orDefault(0);
