// Every usual way to install the package.
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';

import { ROOT, run } from '../support/process.mjs';
import {
  fallback,
  install,
  NATIVE,
  project,
  runProgram,
  succeed,
  tarball,
  writeFiles,
} from './projects.mjs';

const ASKS_APPROVAL = /approve|build scripts?|must be built|node-gyp(?!-build)/i;
let tools;

beforeAll(() => {
  tools = join(
    install('installers', ['pnpm@12.30.1', 'yarn@1.22.22', 'berry@npm:@yarnpkg/cli-dist@4.18.1']),
    'node_modules',
  );
});

test('npm has no script to run', () => {
  const cwd = install('npm', [tarball]);
  expect(readFileSync(join(cwd, 'package-lock.json'), 'utf8')).not.toContain('hasInstallScript');
  expect(existsSync(join(cwd, 'node_modules/radix-gmp/build'))).toBe(false);
  expect(runProgram(cwd)).toEqual(NATIVE);
});

test.each([
  ['pnpm', '.bin/pnpm', false],
  ['Yarn 1', 'yarn/bin/yarn.js', false],
  ['Yarn 4, with Plug and Play', 'berry/bin/yarn.js', true],
])('%s has no script to approve', (name, path, isPnp) => {
  const cwd = project(name);
  const tool = join(tools, path);
  const registry = succeed('npm', ['config', 'get', 'registry']).stdout.trim();
  const env = isPnp
    ? { YARN_NPM_REGISTRY_SERVER: registry, YARN_ENABLE_TELEMETRY: '0' }
    : { YARN_REGISTRY: registry };
  const { stdout, stderr } = succeed(tool, ['add', `radix-gmp@file:${tarball}`], { cwd, env });
  expect(stdout + stderr).not.toMatch(ASKS_APPROVAL);
  expect(runProgram(cwd, isPnp ? [tool, 'node'] : undefined, undefined, env)).toEqual(NATIVE);
});

test("from a git URL it compiles once, and has this machine's binary alone", () => {
  const bin = project('compiler');
  const log = join(bin, 'calls');
  // npm changes the PATH for a git install, which would pass over a compiler cache.
  const compiler = succeed('which', ['g++']).stdout.trim();
  writeFiles(bin, { 'count.sh': `echo "$@" >> '${log}'; exec '${compiler}' "$@"` });
  const cwd = install('git', [`git+file://${ROOT}`], {
    env: { CXX: `sh ${join(bin, 'count.sh')}` },
  });
  expect(readFileSync(log, 'utf8').match(/native\/binding\/addon\.cpp/g)).toHaveLength(1);
  expect(readdirSync(join(cwd, 'node_modules/radix-gmp/prebuilds'))).toEqual([
    `linux-${process.arch}`,
  ]);
  expect(runProgram(cwd)).toEqual(NATIVE);
});

describe('on a platform without a binary', () => {
  const COMPILE = 'npm run compile --prefix node_modules/radix-gmp';
  let cwd;

  beforeAll(() => {
    cwd = install('other platform', [tarball]);
    rmSync(join(cwd, 'node_modules/radix-gmp/prebuilds'), { recursive: true });
  });

  test('it falls back, and names the command that compiles', () => {
    expect(runProgram(cwd)).toEqual(fallback(`no binary for linux-.*libgmp-dev.*${COMPILE}`));
    expect(succeed('npx', ['radix-gmp', '--info'], { cwd }).stdout).toContain(COMPILE);
  });

  test('that command says what it needs', () => {
    const { status, stderr } = run('sh', ['-c', COMPILE], { cwd, env: { CXX: 'false' } });
    expect([status, stderr]).toEqual([1, expect.stringContaining('libgmp-dev')]);
  });

  test('and makes it native', () => {
    succeed('sh', ['-c', COMPILE], { cwd });
    expect(runProgram(cwd)).toEqual(NATIVE);
  });
});
