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
