import { defineConfig } from 'vitest/config';

const NATIVE = { RADIX_GMP_ENGINE: 'native' };
const JS = { RADIX_GMP_ENGINE: 'js' };

/** `include` and `exclude` are paths under test/, of folders or of files without their ending. */
function project(name, env, include, exclude = []) {
  const filesOf = (path) => `test/${path}${path.endsWith('/') ? '**/*' : ''}.test.mjs`;
  return {
    test: {
      name,
      env,
      include: include.map(filesOf),
      exclude: ['slow/', 'platforms/', ...exclude].map(filesOf),
      setupFiles: ['test/support/seed.mjs'],
      testTimeout: 120_000,
      // A hook may run a compiler, on a machine that is busy with the other tests.
      hookTimeout: 120_000,
    },
  };
}

// One suite, on each engine. RADIX_GMP_ENGINE=native makes every call fail if the addon is missing.
const ALL = [
  project('native', NATIVE, ['**/*'], ['engine/js/']),
  project('native, no vectors', { ...NATIVE, RADIX_GMP_SIMD: 'none' }, [
    'engine/sizes',
    'general/read/long-text',
    'short/',
  ]),
  project('js', JS, ['**/*'], ['engine/native/', 'io/files/destinations', 'layers']),
];

/** The tests of whole processes, of the built package and of very long numbers. */
const NOT_UNITS = [
  'cli/',
  'docs',
  'examples/',
  'io/files/destinations',
  'io/hints/',
  'engine/jobs/',
  'layers',
  'general/read/long-text',
  'releases/',
  'foundation/runtime/',
  'foundation/memory/',
  'short/reach',
  'engine/sizes',
  'engine/js/',
  'engine/native/lifetime',
  'engine/native/loading',
];

// `--mode quick` runs the unit tests on the addon, and those of the JavaScript fast path without it.
const QUICK = [
  project('native', { ...NATIVE, RUNS: '25' }, ['**/*'], NOT_UNITS),
  project('js', { ...JS, RUNS: '25' }, ['short/agreement', 'convert/contract']),
];

export default defineConfig(({ mode }) => ({
  test: { maxWorkers: '100%', reporters: 'dot', projects: mode === 'quick' ? QUICK : ALL },
}));
