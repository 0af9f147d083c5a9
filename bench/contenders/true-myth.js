import { just, nothing, of, transposeArray } from 'true-myth/maybe';

export { just as some, transposeArray as all };
export const none = nothing();
export const traverse = (items, f) => transposeArray(items.map(f));
export const unwrap = (maybe) => maybe.value;

export const chains = {
  methods:
    ({ users, orgs, plans }) =>
    (id) =>
      of(users.get(id))
        .andThen((user) => of(orgs.get(user.orgId)))
        .andThen((org) => of(plans.get(org.planId)))
        .map((plan) => plan.seats)
        .unwrapOr(0),
};

export const stir = (value, f) =>
  of(value)
    .andThen((a) => of(f(a)))
    .map(f)
    .unwrapOr(0);
