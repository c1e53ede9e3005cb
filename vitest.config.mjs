import { defineConfig } from 'vitest/config';

// RADIX_GMP_ENGINE=native makes every call fail if the addon is missing.
const NATIVE = { RADIX_GMP_ENGINE: 'native' };
const JS = { RADIX_GMP_ENGINE: 'js' };

// Each list has paths under test/, of folders or of files without their ending.

/** These run on the addon alone: they test it, or nothing in which the engines differ. */
const NOT_ON_JS = [
  'cli/',
  'convert/batches/driver',
  'convert/presets',
  'docs',
  'engine/jobs/',
  'engine/native/',
  'examples/',
  'exports',
  'foundation/errors/',
  'foundation/math/',
  'io/files/destinations',
  'io/hints/',
  'io/tables/json-scanner',
  'io/tables/scanners',
  'layers',
  'releases/types',
  'system/names',
];
const NOT_ON_ADDON = ['engine/js/'];

/** These fill the memory, convert millions of digits, run a compiler, or start many processes. */
const HEAVY = [
  'engine/native/lifetime',
  'engine/native/millions',
  'examples/',
  'foundation/memory/',
  'foundation/runtime/seccomp',
  'foundation/runtime/surroundings',
  'foundation/runtime/time-slice',
  'general/read/long-text',
  'io/files/destinations',
  'io/hints/',
  'releases/types',
  'system/retention',
  'system/round-trip',
];
const HEAVY_ON_JS = [...HEAVY, 'engine/sizes', 'io/tables/dialects'];

/** These have loops in the addon that a processor without vectors runs in another way. */
const WITHOUT_VECTORS = ['engine/sizes', 'general/read/long-text', 'short/'];

/** The tests of whole processes, of the built package and of long numbers. */
const NOT_QUICK = [
  ...HEAVY,
  'cli/',
  'docs',
  'engine/jobs/',
  'engine/native/loading',
  'engine/sizes',
  'foundation/runtime/',
  'layers',
  'releases/',
  'short/reach',
];

function project(name, env, include, exclude = []) {
  const filesOf = (path) => `test/${path}${path.endsWith('/') ? '**/*' : ''}.test.mjs`;
  return {
    test: {
      name,
      env,
      include: include.map(filesOf),
      exclude: ['slow/', 'platforms/', ...exclude].map(filesOf),
      setupFiles: ['test/support/seed.mjs'],
      // A worker loads lib/ once for all its files, so a test must undo what it changes.
      isolate: false,
      // With V8's own size, a tenth of the time goes to collecting garbage.
      execArgv: ['--max-semi-space-size=64'],
      testTimeout: 120_000,
      // A hook may run a compiler, on a machine that is busy with the other tests.
      hookTimeout: 120_000,
    },
  };
}

// `npm test` runs the first two, and `npm run test:heavy` the others.
const ALL = [
  project('native', NATIVE, ['**/*'], [...NOT_ON_ADDON, ...HEAVY]),
  project('js', JS, ['**/*'], [...NOT_ON_JS, ...HEAVY_ON_JS]),
  project('native, heavy', NATIVE, HEAVY),
  project('native, heavy, no vectors', { ...NATIVE, RADIX_GMP_SIMD: 'none' }, WITHOUT_VECTORS),
  project('js, heavy', JS, HEAVY_ON_JS, NOT_ON_JS),
];

// `--mode quick` runs the unit tests on the addon, and those of the JavaScript fast path without it.
const QUICK = [
  project('native', { ...NATIVE, RUNS: '25' }, ['**/*'], [...NOT_ON_ADDON, ...NOT_QUICK]),
  project('js', { ...JS, RUNS: '25' }, ['short/agreement', 'convert/contract']),
];

export default defineConfig(({ mode }) => ({
  test: { maxWorkers: '100%', reporters: 'dot', projects: mode === 'quick' ? QUICK : ALL },
}));
