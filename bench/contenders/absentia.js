import { lookup } from '../../dist/index.js';
import * as O from '../../dist/option.js';

const { fromNullable, pipe } = O;
export const { some, none, all, traverse, compact } = O;
export const unwrap = (option) => option.getOrThrow();

export const chains = {
  methods:
    ({ users, orgs, plans }) =>
    (id) =>
      fromNullable(users.get(id))
        .mapNullable((user) => orgs.get(user.orgId))
        .mapNullable((org) => plans.get(org.planId))
        .map((plan) => plan.seats)
        .getOr(0),

  'methods with lookup':
    ({ users, orgs, plans }) =>
    (id) =>
      lookup(users, id)
        .flatMap((user) => lookup(orgs, user.orgId))
        .flatMap((org) => lookup(plans, org.planId))
        .map((plan) => plan.seats)
        .getOr(0),

  pipe:
    ({ users, orgs, plans }) =>
    (id) =>
      pipe(
        fromNullable(users.get(id)),
        O.mapNullable((user) => orgs.get(user.orgId)),
        O.mapNullable((org) => plans.get(org.planId)),
        O.map((plan) => plan.seats),
        O.getOr(0),
      ),

  gen:
    ({ users, orgs, plans }) =>
    (id) =>
      O.gen(function* () {
        const user = yield* fromNullable(users.get(id));
        const org = yield* fromNullable(orgs.get(user.orgId));
        return (yield* fromNullable(plans.get(org.planId))).seats;
      }).getOr(0),

  fn: ({ users, orgs, plans }) => {
    const seatsOf = O.fn(function* (id) {
      const user = yield* fromNullable(users.get(id));
      const org = yield* fromNullable(orgs.get(user.orgId));
      return (yield* fromNullable(plans.get(org.planId))).seats;
    });
    return (id) => seatsOf(id).getOr(0);
  },
};

export const asyncChains = {
  gen:
    ({ findUser, findOrg, findPlan }) =>
    (id) =>
      O.gen(async function* () {
        const user = yield* fromNullable(await findUser(id));
        const org = yield* fromNullable(await findOrg(user.orgId));
        return (yield* fromNullable(await findPlan(org.planId))).seats;
      }).then(O.getOr(0)),

  fn: ({ findUser, findOrg, findPlan }) => {
    const seatsOf = O.fn(async function* (id) {
      const user = yield* fromNullable(await findUser(id));
      const org = yield* fromNullable(await findOrg(user.orgId));
      return (yield* fromNullable(await findPlan(org.planId))).seats;
    });
    return (id) => seatsOf(id).then(O.getOr(0));
  },
};

export function stir(value, f) {
  const option = fromNullable(value);
  option.mapNullable(f).map(f).getOr(0);
  option.flatMap((a) => lookup(new Map([[a, f(a)]]), a));
  pipe(option, O.mapNullable(f), O.mapNullable(f), O.map(f), O.getOr(0));
  O.gen(function* () {
    return f(yield* option);
  });
  O.fn(function* (a) {
    return f(yield* a);
  })(option);
}
