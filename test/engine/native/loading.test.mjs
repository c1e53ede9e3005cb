// When the addon cannot be had, the JS engine answers in silence, and `loadError` says why.
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';

import { inChild, ROOT, run, scratchFolder } from '../../support/process.mjs';

const env = { RADIX_GMP_ENGINE: '' };

function outcome(radix) {
  const { name, loadError } = radix.engineInfo();
  return [radix.convert('ff', 16, 10), name, loadError?.code, loadError?.message];
}

const fallsBack = (pattern) => ['255', 'js', 'NATIVE_UNAVAILABLE', expect.stringMatching(pattern)];

test.each([
  ['missing', ['dist', 'package.json'], undefined, /no binary for \w+-\w+\. (To make|Use)/],
  ['corrupt', ['dist', 'package.json'], 'not a library', /radix_gmp\.node.*install it again/],
  ['left behind by a bundler', ['dist'], undefined, /bundled.*external/],
])('an addon that is %s is an error only if it is demanded', (_, names, binary, message) => {
  const cwd = scratchFolder();
  for (const name of names) cpSync(join(ROOT, name), join(cwd, name), { recursive: true });
  if (binary !== undefined) {
    mkdirSync(join(cwd, 'build/Release'), { recursive: true });
    writeFileSync(join(cwd, 'build/Release/radix_gmp.node'), binary);
  }
  const script = `console.log(JSON.stringify((${outcome})(require('./dist'))))`;
  const start = (engine) =>
    run(process.execPath, ['-e', script], { cwd, env: { RADIX_GMP_ENGINE: engine } });

  const { stdout, ...rest } = start('');
  expect(rest).toEqual({ status: 0, stderr: '' });
  expect(JSON.parse(stdout)).toEqual(fallsBack(message));
  expect(start('native').stderr).toContain('NATIVE_UNAVAILABLE');
});

test('--no-addons is named', () => {
  expect(inChild(outcome, { env, flags: ['--no-addons'] })).toEqual(
    fallsBack(/without --no-addons/),
  );
});

test.each(['short product', 'long product', 'conversion', 'fraction'])(
  'a binary with a wrong %s is not used',
  (fault) => {
    const main = (radix, kind, report) => {
      const { dlopen } = process;
      process.dlopen = (module, path) => {
        dlopen(module, path);
        const { integer, run: operate } = module.exports;
        module.exports.integer = (...given) => {
          const size = given[2] >> BigInt(64 * 199) > 0n ? 'long' : 'short';
          return integer(...given) + (given[1] === 0 && kind === `${size} product` ? 1n : 0n);
        };
        module.exports.run = (...given) => {
          const [, , , target, places] = given;
          const remainder = operate(...given);
          if (kind === (places === 0 ? 'conversion' : 'fraction')) target[target.length - 1] ^= 1;
          return remainder;
        };
      };
      return new Function(`return ${report}`)()(radix);
    };
    expect(inChild(main, { env, parameters: [fault, String(outcome)] })).toEqual(
      fallsBack(/wrong answer.*RADIX_GMP_SIMD=none.*install it again/),
    );
  },
);
