import fc from 'fast-check';

// SEED=7 RUNS=20000 npm test explores further.
export const SEED = Number(process.env.SEED ?? 1);
const USUAL_RUNS = 200;
export const RUNS = Number(process.env.RUNS ?? USUAL_RUNS);

/** For a property that usually has another count of runs. It grows and shrinks with RUNS. */
export const runs = (usual) => Math.ceil((usual * RUNS) / USUAL_RUNS);

fc.configureGlobal({ seed: SEED, numRuns: RUNS });
