import { defineConfig } from 'vitest/config';

// The tarball of `npm run release` on other systems, as far as a Debian machine for x64 can be them.
export default defineConfig({
  test: {
    include: ['test/platforms/*.test.mjs'],
    globalSetup: 'test/platforms/install.mjs',
    env: { RADIX_GMP_ENGINE: 'native' },
    reporters: 'verbose',
    fileParallelism: false,
    testTimeout: 3_000_000,
    hookTimeout: 900_000,
  },
});
