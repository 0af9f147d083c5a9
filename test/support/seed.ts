import fc from 'fast-check';

// `SEED=123 npm test` explores other cases.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 2026) });
