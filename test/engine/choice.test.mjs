import { cpSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';

import { inChild, ROOT, run, scratchFolder } from '../support/process.mjs';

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

test.each(['missing', 'corrupt'])(
  'a %s addon falls back in silence, unless it is demanded',
  (fault) => {
    const copy = scratchFolder();
    for (const name of ['dist', 'package.json'])
      cpSync(join(ROOT, name), join(copy, name), { recursive: true });
    symlinkSync(join(ROOT, 'node_modules'), join(copy, 'node_modules'));
    if (fault === 'corrupt') {
      mkdirSync(join(copy, 'build/Release'), { recursive: true });
      writeFileSync(join(copy, 'build/Release/radix_gmp.node'), 'not a library');
    }
    const script = `const radix = require('./');
    console.log(radix.convert('ff', 16, 10), radix.engineInfo().name, radix.engineInfo().loadError.message)`;
    const start = (engine) =>
      run(process.execPath, ['-e', script], { cwd: copy, env: { RADIX_GMP_ENGINE: engine } });

    expect(start('')).toEqual({
      status: 0,
      stdout: expect.stringMatching(/^255 js .*libgmp-dev/),
      stderr: '',
    });
    expect(start('native').stderr).toContain('NATIVE_UNAVAILABLE');
  },
);
