import { Array as A, Option } from '@swan-io/boxed';

const { fromNullable } = Option;
export const { Some: some, all } = Option;
export const none = Option.None();
export const traverse = (items, f) => all(items.map(f));
export const compact = (options) => A.filterMap(options, (option) => option);
export const unwrap = (option) => option.get();

export const chains = {
  methods:
    ({ users, orgs, plans }) =>
    (id) =>
      fromNullable(users.get(id))
        .flatMap((user) => fromNullable(orgs.get(user.orgId)))
        .flatMap((org) => fromNullable(plans.get(org.planId)))
        .map((plan) => plan.seats)
        .getOr(0),
};

export const stir = (value, f) =>
  fromNullable(value)
    .flatMap((a) => fromNullable(f(a)))
    .map(f)
    .getOr(0);
