// The suite of `npm test`, on the tarball's binaries. Each run has a copy of the checkout, because the
// test runner has binaries of its own.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';

import { run } from '../../scripts/release/commands.mjs';
import { releaseTarball } from '../../scripts/release/tarball.mjs';
import { root } from '../../scripts/set-up.js';
import { WORK } from './install.mjs';
import { logged } from './logged.mjs';
import { muslNode } from './runtimes/musl.mjs';
import { windowsNode } from './runtimes/wine.mjs';

const VITEST = ['node_modules/vitest/vitest.mjs', 'run', '--project', 'native*'];

async function runSuite(name, npmFlags, command, env) {
  const cwd = join(WORK, name);
  const listing = await run(
    'git',
    ['ls-files', '-z', '--cached', '--others', '--exclude-standard'],
    { cwd: root },
  );
  for (const file of listing.split('\0').filter(Boolean)) cpSync(join(root, file), join(cwd, file));
  await run('npm', ['ci', '--prefer-offline', '--ignore-scripts', ...npmFlags], { cwd });
  await run(process.execPath, ['scripts/release/adopt.mjs', releaseTarball()], { cwd });
  const output = await logged(name, command, {
    cwd,
    env: { ...env, NO_COLOR: '1' },
  });
  const [summary, passed] = /Tests +(\d+) passed.*/.exec(output);
  console.log(`${name}: ${summary}`);
  return Number(passed);
}

test('on glibc', async () => {
  expect(await runSuite('glibc', [], [process.execPath, ...VITEST])).toBeGreaterThan(1500);
});

test('on musl', async () => {
  const node = await muslNode('x64');
  // The test runner would take this machine for one with glibc.
  const binding = 'node_modules/@rolldown/binding-linux-x64-musl';
  const env = { NAPI_RS_NATIVE_LIBRARY_PATH: join(WORK, 'musl', binding) };
  expect(await runSuite('musl', ['--libc=musl'], [node, ...VITEST], env)).toBeGreaterThan(1500);
});

test('on Windows, under wine', async () => {
  const { node, env } = await windowsNode();
  const command = ['wine', node, ...VITEST];
  expect(await runSuite('windows', ['--os=win32'], command, env)).toBeGreaterThan(1500);
});
