import { createRequire } from 'node:module';

// Its ES build has directory imports, which only a bundler follows.
const { A, O, pipe } = createRequire(import.meta.url)('@mobily/ts-belt');

export const { Some: some, None: none, getExn: unwrap } = O;
export const compact = (options) => A.filterMap(options, (option) => option);

export const chains = {
  pipe:
    ({ users, orgs, plans }) =>
    (id) =>
      pipe(
        O.fromNullable(users.get(id)),
        O.mapNullable((user) => orgs.get(user.orgId)),
        O.mapNullable((org) => plans.get(org.planId)),
        O.map((plan) => plan.seats),
        O.getWithDefault(0),
      ),

  'data-first':
    ({ users, orgs, plans }) =>
    (id) => {
      const org = O.mapNullable(O.fromNullable(users.get(id)), (user) => orgs.get(user.orgId));
      const plan = O.mapNullable(org, ({ planId }) => plans.get(planId));
      return O.getWithDefault(
        O.map(plan, ({ seats }) => seats),
        0,
      );
    },
};

export function stir(value, f) {
  pipe(O.fromNullable(value), O.mapNullable(f), O.mapNullable(f), O.map(f), O.getWithDefault(0));
  O.getWithDefault(O.map(O.mapNullable(O.fromNullable(value), f), f), 0);
}
