import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { gunzipSync } from 'node:zlib';
import { expect, test, vi } from 'vitest';

import {
  cli,
  CLI,
  IS_LINUX,
  IS_POSIX,
  run,
  scratchFolder,
  start,
  STEPPING_CLOCK,
} from '../support/process.mjs';
import { randomText } from '../support/random.mjs';

function folderWith(content) {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'data'), content);
  return { cwd, read: (name) => readFileSync(join(cwd, name), 'utf8') };
}

const shell = (line, cwd) =>
  run('bash', ['-c', line.replace('radix-gmp', `"${process.execPath}" "${CLI}"`)], { cwd });

test('a file is converted in place, line n to line n', () => {
  const { cwd, read } = folderWith('name,id\r\na,255\r\n\r\nb,16');
  expect(cli('--input data --output data --skip 1 --column 2 --to 16'.split(' '), { cwd })).toEqual(
    {
      status: 0,
      stdout: '',
      stderr: '',
    },
  );
  expect(read('data')).toBe('name,id\nFF\n\n10\n');
});

test('--gzip or a name with .gz packs the output, and a name that promises another format is refused', () => {
  const { cwd } = folderWith('255\n'.repeat(100_000));
  const write = (flags) => cli(`--input data --to 16 --output ${flags}`.split(' '), { cwd });
  for (const flags of ['a --gzip', 'b.gz --gzip', 'c.csv.GZ']) {
    expect(write(flags)).toEqual({ status: 0, stdout: '', stderr: '' });
    const text = String(gunzipSync(readFileSync(join(cwd, flags.split(' ')[0]))));
    expect(text === 'FF\n'.repeat(100_000)).toBe(true);
  }
  for (const flags of ['d.xlsx', 'e.zst --gzip'])
    expect(write(flags)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/would get text/),
    });
  expect(readdirSync(cwd)).toEqual(['a', 'b.gz', 'c.csv.GZ', 'data']);
});

test('what is decoded keeps its bytes under any name', () => {
  const { cwd, read } = folderWith('6869');
  for (const name of ['a.gz', 'a.xlsx']) {
    expect(cli(`--decode -f hex -i data -o ${name}`.split(' '), { cwd }).status).toBe(0);
    expect(read(name)).toBe('hi');
  }
});

test.runIf(IS_POSIX).each(['-i data >> data', '< data >> data', '-i data -o /dev/stdout >> data'])(
  'output that is appended to the input is refused: %s',
  (flags) => {
    const { cwd, read } = folderWith('255\n');
    expect(shell(`ulimit -f 99; radix-gmp -t 16 ${flags}`, cwd)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/input file is the output/),
    });
    expect(read('data')).toBe('255\n');
  },
);

test.each([[[]], [['--gzip']]])(
  'a document that is cut short leaves the old file, with %j',
  (flags) => {
    const { cwd, read } = folderWith('old');
    const words = [...'--field id --on-error empty --output data'.split(' '), ...flags];
    expect(cli(words, { cwd, input: '[{"id":1},\n{"id":2}' })).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/Line 2, column 9: .*cut short/),
    });
    expect([read('data'), readdirSync(cwd)]).toEqual(['old', ['data']]);
  },
);

test('a long record that lacks its field gets its error in a small heap', () => {
  const input = `{"a":[${'{},'.repeat(5e6)}{}]}\n`;
  const env = { NODE_OPTIONS: '--max-old-space-size=64' };
  expect(cli(['--field', 'id'], { input, env })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("no field 'id': the record has 'a'"),
  });
});

test('a bad line stops it after the lines before, or is left empty', () => {
  const input = '255\n1x\n16\n';
  const stderr = expect.stringMatching(/^radix-gmp: Line 2, column 2: 'x'[^\n]*\n$/);
  expect(cli(['--to', '16'], { input })).toEqual({ status: 1, stdout: 'FF\n', stderr });
  expect(cli(['--to', '16', '--on-error', 'empty'], { input })).toEqual({
    status: 1,
    stdout: 'FF\n\n10\n',
    stderr,
  });
});

test.each([
  ['id\n1\n', '--skip 1'],
  ['1,5\n', '--from-separator ,'],
  ['1\t5\n', '--column 1'],
  ['1 000\n', '--from-group " "'],
  [Buffer.of(0x31, 0xa0), '--encoding windows-1252'],
  ['1e-99999999', '--max-expansion'],
])('for %j the message names %s', (input, flag) => {
  expect(cli([], { input })).toMatchObject({ status: 1, stderr: expect.stringContaining(flag) });
});

test.runIf(IS_POSIX).each([
  ['bad data', 'echo x >> data; radix-gmp --input data --output out', /Line 300001/],
  [
    'a disk that is full',
    "trap '' XFSZ; ulimit -f 100; radix-gmp --input data --output out",
    /EFBIG/,
  ],
])('after %s the old output is still there, and nothing else', (_, line, message) => {
  const { cwd, read } = folderWith('123456\n'.repeat(300_000));
  writeFileSync(join(cwd, 'out'), 'old');
  expect(shell(line, cwd)).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
  expect([readdirSync(cwd), read('out')]).toEqual([['data', 'out'], 'old']);
});

test.runIf(IS_POSIX).each(['SIGINT', 'SIGTERM'])('%s leaves no output behind', async (signal) => {
  const cwd = scratchFolder();
  const { child, ended } = start(process.execPath, [CLI, '--output', 'out'], { cwd });
  child.stdin.write('255\n');
  await vi.waitFor(() => expect(readdirSync(cwd)).toHaveLength(1), 30_000);
  child.kill(signal);
  expect(await ended).toMatchObject({ signal, stderr: '' });
  expect(readdirSync(cwd)).toEqual([]);
});

const AS_INIT = ['--map-root-user', '--pid', '--fork', '--kill-child'];
const canBeInit = IS_LINUX && run('unshare', [...AS_INIT, 'true']).status === 0;

test.runIf(canBeInit).each([[['--output', 'out']], [[]]])(
  'as the first process of a container, it ends on SIGTERM: %j',
  async (flags) => {
    const cwd = scratchFolder();
    const command = [...AS_INIT, process.execPath, CLI, ...flags];
    const { child, output, ended } = start('unshare', command, { cwd });
    child.stdin.write('255\n');
    await vi.waitFor(() => expect([...output.stdout, ...readdirSync(cwd)]).not.toEqual([]), 30_000);
    const init = readFileSync(`/proc/${child.pid}/task/${child.pid}/children`, 'utf8');
    process.kill(Number.parseInt(init), 'SIGTERM');
    expect(await ended).toMatchObject({ status: 143, stderr: '' });
    expect(readdirSync(cwd)).toEqual([]);
  },
);

test.runIf(IS_LINUX)('a closed pipe ends it quietly, and a full device does not', () => {
  const { cwd } = folderWith('255\n'.repeat(500_000));
  expect(shell('set -o pipefail; radix-gmp --input data --to 16 | head -1', cwd)).toEqual({
    status: 0,
    stdout: 'FF\n',
    stderr: '',
  });
  expect(shell('radix-gmp 1 > /dev/full', cwd)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('ENOSPC'),
  });
  expect(shell('radix-gmp --input none', cwd)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^radix-gmp: ENOENT[^\n]*\n$/),
  });
});

// Elsewhere a child's output is a socket, which has other errors than a pipe.
test.runIf(!IS_POSIX)('on Windows, a pipe that closes during a write ends it quietly', async () => {
  const { cwd } = folderWith('255\n'.repeat(500_000));
  const { child, ended } = start(process.execPath, [CLI, '--input', 'data'], { cwd });
  await once(child.stdout, 'data');
  child.stdout.pause();
  await sleep(500);
  child.stdout.destroy();
  expect(await ended).toMatchObject({ status: 0, stderr: '' });
});

test('each line is answered as it comes', async () => {
  const { child, printed } = start(process.execPath, [CLI, '--to', '2']);
  child.stdin.write('5\n');
  expect(await printed(/^101\n$/)).toHaveLength(1);
});

test.runIf(IS_LINUX)('long work shows a bar on a terminal, and clears it', () => {
  const { cwd } = folderWith(`${randomText(200_000)}\n`);
  const command = `"${process.execPath}" "${CLI}" --whole --to 36 --threads 1 --input data --output out`;
  const { stdout } = run('script', ['-qec', command, '/dev/null'], {
    cwd,
    env: { ...STEPPING_CLOCK, CLOCK_STEP: '1000' },
  });
  expect(stdout).toMatch(/\r\[#*-+\] \d+%/);
  expect(stdout.endsWith('\r\x1b[K')).toBe(true);
});
