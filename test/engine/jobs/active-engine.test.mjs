import { expect, test } from 'vitest';

import { inChild } from '../../support/process.mjs';

const report = (radix) => {
  try {
    return radix.engineInfo();
  } catch (error) {
    return error.code;
  }
};

test('the environment chooses the engine, the vector level and the threads', () => {
  expect(inChild(report, { env: { RADIX_GMP_ENGINE: 'js' } })).toEqual({ name: 'js', threads: 1 });
  const env = { RADIX_GMP_ENGINE: '', RADIX_GMP_SIMD: 'none', RADIX_GMP_THREADS: '5' };
  expect(inChild(report, { env })).toEqual({
    name: 'native',
    gmp: expect.stringMatching(/^\d+\./),
    simd: 'none',
    threads: 5,
  });
});

test.each(['RADIX_GMP_ENGINE', 'RADIX_GMP_SIMD', 'RADIX_GMP_THREADS'])(
  'a bad %s is refused',
  (name) => {
    expect(inChild(report, { env: { [name]: 'fast' } })).toBe('INVALID_ARGUMENT');
  },
);
