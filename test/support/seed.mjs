import fc from 'fast-check';

// SEED=7 RUNS=20000 npm test explores further.
export const SEED = Number(process.env.SEED ?? 1);
export const RUNS = Number(process.env.RUNS ?? 200);

fc.configureGlobal({ seed: SEED, numRuns: RUNS });
