import { fromPlainDeep, lookup, toNullableDeep, toPlainDeep } from '../../dist/index.js';
import * as O from '../../dist/option.js';
import { fromNullable, pipe } from '../../dist/option.js';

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

  // The build plugin folds a `getOr` of a literal into the block, and here it cannot.
  'gen, as an Option':
    ({ users, orgs, plans }) =>
    (id) => {
      const seats = O.gen(function* () {
        const user = yield* fromNullable(users.get(id));
        const org = yield* fromNullable(orgs.get(user.orgId));
        return (yield* fromNullable(plans.get(org.planId))).seats;
      });
      return seats.getOr(0);
    },

  fn: ({ users, orgs, plans }) => {
    const seatsOf = O.fn(function* (id) {
      const user = yield* fromNullable(users.get(id));
      const org = yield* fromNullable(orgs.get(user.orgId));
      return (yield* fromNullable(plans.get(org.planId))).seats;
    });
    return (id) => seatsOf(id).getOr(0);
  },

  'fn with lookup': ({ users, orgs, plans }) => {
    const seatsOf = O.fn(function* (id) {
      const user = yield* lookup(users, id);
      const org = yield* lookup(orgs, user.orgId);
      return (yield* lookup(plans, org.planId)).seats;
    });
    return (id) => seatsOf(id).getOr(0);
  },
};

export const recordChains = {
  methods:
    ({ users, orgs, plans }) =>
    (id) =>
      fromNullable(users[id])
        .mapNullable((user) => orgs[user.orgId])
        .mapNullable((org) => plans[org.planId])
        .map((plan) => plan.seats)
        .getOr(0),
  'methods with lookup': chains['methods with lookup'],
  'fn with lookup': chains['fn with lookup'],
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

  '.then':
    ({ findUser, findOrg, findPlan }) =>
    (id) =>
      findUser(id)
        .then(fromNullable)
        .then((user) => (user.isSome() ? findOrg(user.value.orgId).then(fromNullable) : user))
        .then((org) => (org.isSome() ? findPlan(org.value.planId).then(fromNullable) : org))
        .then((plan) => plan.map(({ seats }) => seats))
        .then((seats) => seats.getOr(0)),

  asyncOption:
    ({ findUser, findOrg, findPlan }) =>
    (id) =>
      O.asyncOption(findUser(id).then(fromNullable))
        .flatMap((user) => findOrg(user.orgId).then(fromNullable))
        .flatMap((org) => findPlan(org.planId).then(fromNullable))
        .map(({ seats }) => seats)
        .getOr(0),
};

const roundTrip = (data) => JSON.parse(JSON.stringify(data));

/** Each takes data with Options in it, and gives the call to time. */
export const conversions = {
  toNullableDeep: (data) => () => toNullableDeep(data),
  toPlainDeep: (data) => () => toPlainDeep(data),
  fromPlainDeep:
    (data, plain = toPlainDeep(data)) =>
    () =>
      fromPlainDeep(plain),
  'JSON round trip': (data) => () => roundTrip(data),
  'JSON round trip, plain':
    (data, plain = toPlainDeep(data)) =>
    () =>
      roundTrip(plain),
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
