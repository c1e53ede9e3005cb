// Each binary that can run here at all, on the installed tarball.
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

import { APP, WORK } from './install.mjs';
import { logged } from './logged.mjs';
import { nodeOnArm64, nodeOnOldGlibc } from './runtimes/glibc.mjs';
import { muslNode } from './runtimes/musl.mjs';
import { windowsNode } from './runtimes/wine.mjs';

const SMOKE = fileURLToPath(new URL('smoke.cjs', import.meta.url));
const GLIBC = 'linux-x64/radix-gmp.glibc.node';

async function smoke(command, env) {
  const { gmp, ...facts } = JSON.parse(
    await logged('smoke', [...command, SMOKE], { cwd: APP, env }),
  );
  expect(gmp).toBe('6.3.0');
  return facts;
}

test('glibc 2.17', async () => {
  const command = await nodeOnOldGlibc();
  const version = 'process.report.getReport().header.glibcVersionRuntime';
  expect(await logged('glibc', [...command, '-p', version])).toBe('2.17\n');
  expect(await smoke(command)).toMatchObject({ binary: GLIBC });
});

test.each([
  ['Nehalem', 'none'],
  ['max,avx512f=off', 'avx2'],
])('an older processor, in qemu: %s', async (processor, simd) => {
  const command = ['qemu-x86_64', '-cpu', processor, process.execPath];
  expect(await smoke(command)).toEqual({ binary: GLIBC, simd });
});

test('musl, on a system that is not Alpine', async () => {
  expect(await smoke([await muslNode('x64')])).toMatchObject({
    binary: 'linux-x64/radix-gmp.musl.node',
  });
});

test.each([
  ['glibc', nodeOnArm64],
  ['musl', async () => ['qemu-aarch64', await muslNode('arm64')]],
])('arm64 with %s, in qemu', async (libc, command) => {
  expect(await smoke(await command())).toEqual({
    binary: `linux-arm64/radix-gmp.${libc}.node`,
    simd: 'neon',
  });
});

test('Windows, in a host that is not named node.exe', async () => {
  const { node, env } = await windowsNode();
  copyFileSync(node, join(WORK, 'host.exe'));
  expect(await smoke(['wine', join(WORK, 'host.exe')], env)).toMatchObject({
    binary: 'win32-x64/radix-gmp.node',
  });
});
