export const some = (value) => value;
export const none = undefined;
export const unwrap = (value) => value;

export const chains = {
  checks:
    ({ users, orgs, plans }) =>
    (id) => {
      const user = users.get(id);
      if (user === undefined) return 0;
      const org = orgs.get(user.orgId);
      if (org === undefined) return 0;
      const plan = plans.get(org.planId);
      return plan === undefined ? 0 : plan.seats;
    },
};

export const recordChains = {
  checks:
    ({ users, orgs, plans }) =>
    (id) => {
      const user = users[id];
      const org = user && orgs[user.orgId];
      return (org && plans[org.planId])?.seats ?? 0;
    },
  'checks with hasOwn':
    ({ users, orgs, plans }) =>
    (id) => {
      if (!Object.hasOwn(users, id)) return 0;
      const { orgId } = users[id];
      if (!Object.hasOwn(orgs, orgId)) return 0;
      const { planId } = orgs[orgId];
      return Object.hasOwn(plans, planId) ? plans[planId].seats : 0;
    },
};

export const asyncChains = {
  await:
    ({ findUser, findOrg, findPlan }) =>
    async (id) => {
      const user = await findUser(id);
      if (user === undefined) return 0;
      const org = await findOrg(user.orgId);
      if (org === undefined) return 0;
      const plan = await findPlan(org.planId);
      return plan === undefined ? 0 : plan.seats;
    },
};

export const stir = (value, f) => (value === undefined ? 0 : f(value));

export const all = (values) => (values.includes(undefined) ? undefined : values.slice());
export const traverse = (items, f) => {
  const values = items.map(f);
  return values.includes(undefined) ? undefined : values;
};
export const compact = (values) => values.filter((value) => value !== undefined);
