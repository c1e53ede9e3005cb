// Runtimes other than the Node that runs these tests, and runtimes that deny things.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test, vi } from 'vitest';

import { hasMicromamba } from '../../scripts/release/conda.mjs';
import { glibcNode } from '../platforms/runtimes/glibc.mjs';
import { freePort, ROOT, start } from '../support/process.mjs';
import { randomText } from '../support/random.mjs';
import {
  fallback,
  install,
  JOB,
  longNumbers,
  NATIVE,
  outcome,
  runProgram,
  succeed,
  tarball,
  writeFiles,
} from './projects.mjs';

// Calls that are large enough to ask how much memory and heap there is, and to start threads.
const HEAVY = `import { convertAsync, createConverter, engineInfo, RadixNumber } from 'radix-gmp';
  const values = Array(3e5).fill('9'.repeat(39));
  const results = await createConverter(10, 16).convertManyAsync(values);
  const bits = await convertAsync('f'.repeat(3e6), 16, 2);
  const root = RadixNumber.from(2).sqrt({ precision: 5 });
  console.log(engineInfo().name, results.at(-1), bits === '1'.repeat(12e6), String(root));`;
const HEAVY_RESULT = `${(10n ** 39n - 1n).toString(16).toUpperCase()} true 1.41421\n`;

let cwd;

function expectBoth(command, expected, env) {
  expect(runProgram(cwd, command, undefined, env)).toEqual(expected);
  const { stdout } = succeed(command[0], [...command.slice(1), 'heavy.mjs'], { cwd, env });
  expect(stdout).toBe(`${expected.name} ${HEAVY_RESULT}`);
}

beforeAll(() => {
  const runtimes = ['@oven/bun-linux-x64@1.5.0', '@deno/linux-x64-glibc@2.9.6'];
  cwd = install('runtimes', [tarball, ...runtimes, 'jest@30.5.2', 'jest-environment-jsdom@30.5.2']);
  writeFiles(cwd, { 'heavy.mjs': HEAVY });
});

// The others come from conda-forge.
const MAJORS = (await hasMicromamba()) ? [20, 22, 24] : [];
const OWN_MAJOR = parseInt(process.versions.node);

describe.each([...new Set([OWN_MAJOR, ...MAJORS])])('Node %s', (major) => {
  const permission = major === 20 ? '--experimental-permission' : '--permission';
  let node;

  beforeAll(async () => {
    node = major === OWN_MAJOR ? process.execPath : await glibcNode(major);
  });

  test('is native, and runs the command', () => {
    expect(runProgram(cwd, [node])).toEqual(NATIVE);
    expect(
      succeed(node, ['node_modules/radix-gmp/dist/cli.js', '--to', '16'], { cwd, input: '255\n' }),
    ).toMatchObject({ stdout: 'FF\n', stderr: '' });
  });

  test('under its permission model, is native if addons are allowed', () => {
    const command = [node, '--no-warnings', permission, `--allow-fs-read=${cwd}/*`];
    expectBoth(command, fallback(/--allow-addons/));
    expectBoth([...command, '--allow-addons'], NATIVE);
  });
});

test('Bun is native', () => {
  expectBoth([join(cwd, 'node_modules/@oven/bun-linux-x64/bin/bun')], NATIVE, {
    DO_NOT_TRACK: '1',
  });
});

test('the JS engine converts long numbers in Bun', () => {
  const { program, isRight } = longNumbers('radix-gmp/js');
  writeFiles(cwd, { 'long.mjs': program });
  const bun = join(cwd, 'node_modules/@oven/bun-linux-x64/bin/bun');
  const { stdout } = succeed(bun, ['long.mjs'], { cwd, env: { DO_NOT_TRACK: '1' } });
  expect(isRight(stdout)).toBe(true);
});

test.each([
  [['--allow-all'], NATIVE],
  [['--allow-read', '--allow-ffi'], NATIVE],
  [['--allow-read'], fallback(/ffi access.*Run Deno with --allow-read and --allow-ffi/)],
  [[], fallback(/Run Deno with --allow-read and --allow-ffi/)],
])('Deno with %j', (flags, expected) => {
  const deno = join(cwd, 'node_modules/@deno/linux-x64-glibc/deno');
  expectBoth([deno, 'run', '--no-prompt', ...flags], expected, { DENO_NO_UPDATE_CHECK: '1' });
});

test.each([
  ['Bun', '@oven/bun-linux-x64/bin/bun'],
  ['Deno', '@deno/linux-x64-glibc/deno run --allow-all'],
])('%s reads and writes named pipes', (name, command) => {
  const cli = `node_modules/${command} node_modules/radix-gmp/dist/cli.js`;
  const script = `mkfifo ${name}.in ${name}.out
    timeout 60 sh -c 'echo 255 > ${name}.in' & timeout 60 cat ${name}.out &
    ${cli} --to 16 --input ${name}.in --output ${name}.out && wait`;
  const env = { DO_NOT_TRACK: '1', DENO_NO_UPDATE_CHECK: '1' };
  expect(succeed('sh', ['-c', script], { cwd, env }).stdout).toBe('FF\n');
});

test.each([
  ['Bun', '@oven/bun-linux-x64/bin/bun', () => []],
  [
    'Deno',
    '@deno/linux-x64-glibc/deno',
    (port) => ['serve', '--allow-read', '--allow-ffi', '--host=127.0.0.1', `--port=${port}`],
  ],
])("the manual's handler serves under %s", async (_, program, flagsFor) => {
  const page = readFileSync(join(ROOT, 'docs/servers.md'), 'utf8');
  const handler = page.split(/^```\w*\n/m).find((block) => block.includes('export default'));
  writeFiles(cwd, { 'handler.mjs': handler });
  const port = await freePort();
  const env = { PORT: port, DO_NOT_TRACK: '1', DENO_NO_UPDATE_CHECK: '1' };
  start(join(cwd, 'node_modules', program), [...flagsFor(port), 'handler.mjs'], { cwd, env });
  const post = async (body) => {
    const response = await fetch(`http://localhost:${port}`, { method: 'POST', body });
    return [response.status, await response.text()];
  };
  await vi.waitFor(async () => expect(await post('255')).toEqual([200, 'FF']), 60_000);
  const digits = randomText(300_000);
  const [status, hex] = await post(digits);
  expect([status, BigInt(`0x${hex}`) === BigInt(digits)]).toEqual([200, true]);
  expect([(await post('2x'))[0], (await post())[0]]).toEqual([400, 400]);
  expect((await post('7'.repeat(1e6 + 1)))[0]).toBe(413);
});

test.each(['node', 'jsdom'])(
  'Jest is native in each file, in the environment %s',
  (environment) => {
    const names = ['first', 'second'];
    for (const name of names) {
      writeFiles(cwd, {
        [`${name}.test.js`]: `const { convertAsync, engineInfo } = require('radix-gmp');
        test('pi', async () => require('node:fs').writeFileSync('${name}.${environment}', await ${JOB}), 100000);`,
      });
    }
    succeed('npx', ['jest', '--runInBand', `--env=${environment}`], { cwd });
    for (const name of names)
      expect(outcome(readFileSync(join(cwd, `${name}.${environment}`), 'utf8'))).toEqual(NATIVE);
  },
);
