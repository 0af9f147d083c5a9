import { None, Option, Some } from 'oxide.ts';

const { nonNull } = Option;
export { Some as some, None as none };
export const all = (options) => Option.all(...options);
export const traverse = (items, f) => all(items.map(f));
export const unwrap = (option) => option.unwrap();

export const chains = {
  methods:
    ({ users, orgs, plans }) =>
    (id) =>
      nonNull(users.get(id))
        .andThen((user) => nonNull(orgs.get(user.orgId)))
        .andThen((org) => nonNull(plans.get(org.planId)))
        .map((plan) => plan.seats)
        .unwrapOr(0),
};

export const stir = (value, f) =>
  nonNull(value)
    .andThen((a) => nonNull(f(a)))
    .map(f)
    .unwrapOr(0);
