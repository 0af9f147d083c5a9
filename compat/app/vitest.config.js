export default { test: { globals: true, include: ['vitest.spec.js'] } };
