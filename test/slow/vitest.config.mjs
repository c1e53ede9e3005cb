import { defineConfig } from 'vitest/config';

// The tests that need Debian packages, gigabytes or minutes, and so stand apart from `npm test`.
export default defineConfig({
  test: {
    include: ['test/slow/*.test.mjs'],
    globalSetup: 'test/slow/pack.mjs',
    env: { RADIX_GMP_ENGINE: 'native' },
    fileParallelism: false,
    testTimeout: 600_000,
    hookTimeout: 900_000,
  },
});
