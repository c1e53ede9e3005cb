import { defineConfig } from 'vitest/config';

function project(name, env, include = ['test/**/*.test.mjs'], exclude = []) {
  const setupFiles = ['test/support/seed.mjs'];
  return {
    test: {
      name,
      env,
      include,
      exclude: ['test/slow/**', 'test/platforms/**', ...exclude],
      setupFiles,
      testTimeout: 120_000,
    },
  };
}

// One suite, on each engine. RADIX_GMP_ENGINE=native makes every call fail if the addon is missing.
export default defineConfig({
  test: {
    maxWorkers: '100%',
    reporters: 'dot',
    projects: [
      project('native', { RADIX_GMP_ENGINE: 'native' }),
      project('native, no vectors', { RADIX_GMP_ENGINE: 'native', RADIX_GMP_SIMD: 'none' }, [
        'test/convert/sizes.test.mjs',
        'test/text/long-text.test.mjs',
        'test/short/*.test.mjs',
      ]),
      project('js', { RADIX_GMP_ENGINE: 'js' }, undefined, ['test/native/**']),
    ],
  },
});
