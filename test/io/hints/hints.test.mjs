// A hint is true: each is followed here, and must give the right number.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';

import { cli, CLI, IS_LINUX, run, scratchFolder } from '../../support/process.mjs';

/** Splits the flags as a shell would. */
const shell = (flags, options) =>
  cli(
    Array.from(flags.matchAll(/"([^"]*)"|\S+/g), ([word, quoted]) => quoted ?? word),
    options,
  );
const hintsIn = (stderr) =>
  stderr.match(/--[a-z-]+(?: (?:"[^"]*"|,(?=[;\s])|(?!--)[\w.:/-]+))?(?: --[a-z-]+ ,)?/g) ?? [];
const latin1 = (text) => Buffer.from(text, 'latin1');

describe.each([
  ['', 'id\n255\n', { '--skip 1': 'id\n255\n' }],
  ['', '1,5\n', { '--from-separator ,': '1.5\n', '--column 1': '1\n' }],
  [
    '',
    '1.234,5\n',
    {
      '--from-group . --from-separator ,': '1234.5\n',
      '--column 1': '1.234\n',
    },
  ],
  [
    '',
    '1,234\n',
    { '--from-separator ,': '1.234\n', '--from-group ,': '1234\n', '--column 1': '1\n' },
  ],
  ['', "1'000\n", { '--from-group "\'"': '1000\n' }],
  ['', 'ann,255\n', { '--column 2': '255\n' }],
  ['--from 10', '0xff\n', { '--from 16': '255\n' }],
  ['--from 10', '0b11\n', { '--from 2': '3\n' }],
  ['--from 16', '0FFh\n', { '--from-suffix h': '255\n' }],
  ['123n', '', { '--from-suffix n': '123\n' }],
  ['123L', '', { '--from-suffix L': '123\n' }],
  ['12px', '', {}],
  ['12/25/2020', '', {}],
  [
    '01H6NWT001E01800R000001FQF --to uuid',
    '',
    { '--from ulid': '0189abcd-0001-7002-8003-00000000beef\n' },
  ],
  [
    '--from 36',
    't3_z\n',
    { '--from-prefix t3_': '35\n', '--from-ignore _': '37727\n', '--skip 1': 't3_z\n' },
  ],
  ['', '1/4\n', { '--ratio': '0.25\n' }],
  ['', '5\n\\N\n', { '--null "\\N"': '5\n\\N\n' }],
  ['', 'user_42\n', { '--from-prefix user_': '42\n', '--skip 1': 'user_42\n' }],
  ['--from 16', '\\x00ff\n', { '--from-prefix "\\x"': '255\n' }],
  ['--from base64Number --to hex', '/w==\n', { '--from rfc4648Base64': 'FF\n' }],
  [
    '--from base64urlNumber --to uuid',
    `${'_'.repeat(21)}w\n`,
    { '--from rfc4648Base64url': 'ffffffff-ffff-ffff-ffff-ffffffffffff\n' },
  ],
  ['', '00000000-abcd-0000-0000-000000000000\n', { '--from uuid': `${0xabcdn << 80n}\n` }],
  ['', '0.0.1.0\n', { '--from ipv4': '256\n' }],
  ['', '::ff\n', { '--from ipv6': '255\n' }],
  ['--from 16', '0a:1b\n', { '--from-ignore :': '2587\n' }],
  [
    '--to 16',
    '{"name":"x","user":{"id":255}}\n',
    { '--field user.id': '{"name":"x","user":{"id":"FF"}}\n' },
  ],
  ['', '12\\\n34\n', { '--whole': '1234\n' }],
  ['', latin1('255\xa0\n'), { '--encoding windows-1252': '255\n' }],
  ['--whole', latin1('25\n5\xa0000\n'), { '--encoding windows-1252': '255000\n' }],
  ['--whole', 'Pi to 10 digits\n3.14\n', { '--skip 1': '3.14\n' }],
  ['--whole', '3.\n14159 26535 : 10\n89793 : 15\n', { '--counters': '3.141592653589793\n' }],
  [
    '--whole',
    `3,${'14'.repeat(5000)}\n`,
    {
      '--from-separator ,': `3.${'14'.repeat(5000)}\n`,
    },
  ],
  ['--field 2', 'name,id\na,255\n', { '--skip 1': 'name,id\na,255\n' }],
  [
    '--column 2',
    'a;7;b,255,1\n',
    { '--column-separator ";"': '7\n', '--column-separator ,': '255\n' },
  ],
  ['--field größe', latin1('größe\n1\n'), { '--encoding windows-1252': 'gr\ufffd\ufffde\n1\n' }],
  ['ff', '', { '--from 16': '255\n' }],
  ['--field id --to 16', '\nExport\n{"id":255}\n', { '--skip 2': '\nExport\n{"id":"FF"}\n' }],
  ['--field id', '// IDs\n[\n{"id":255}\n]\n', { '--skip 1': '// IDs\n[\n{"id":"255"}\n]\n' }],
  ['', '12x\n', {}],
  ['', '[1, 2]\n', { '--field "*"': '["1", "2"]\n' }],
  ['', '{"name":"x"}\n', {}],
  ['', '00f1c2d3-4e5f-4a6b-8c7d-9e0f1a2b3c4x\n', {}],
  ['', latin1('2\x005\0'), { '--encoding utf-16le': '25\n' }],
  ['', '1\nid\n', {}],
  ['--strict', '12\\\n34\n', {}],
  ['--to spreadsheetColumn', '1,5x\n', { '--column 1': 'A\n' }],
])('radix-gmp %s, case %#', (flags, input, followed) => {
  test('names the cures, and no others', () => {
    const { status, stderr } = shell(flags, { input });
    expect(status).toBe(1);
    expect(hintsIn(stderr).sort(), stderr).toEqual(Object.keys(followed).sort());
  });

  test.each(Object.entries(followed))('%s', (hint, stdout) => {
    const others = hint.startsWith('--from ') ? flags.replace(/--from \S+/, '') : flags;
    expect(shell(`${others} ${hint}`, { input })).toEqual({ status: 0, stdout, stderr: '' });
  });
});

test.each([
  ['SGk= --from base64Number', 'RFC 4648'],
  ['1.23457E+18 --no-exponent', 'spreadsheet'],
])('radix-gmp %s names the cause', (flags, cause) => {
  expect(shell(flags)).toMatchObject({ status: 1, stderr: expect.stringContaining(cause) });
});

test("a file's name points to --input", () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'ids.txt'), '1\n');
  expect(cli(['ids.txt'], { cwd })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('--input ids.txt'),
  });
});

test.runIf(IS_LINUX)('on a terminal it says what it is waiting for', () => {
  const { stdout } = run('script', ['-qec', `"${process.execPath}" "${CLI}"`, '/dev/null'], {
    input: '',
  });
  expect(stdout).toContain('waiting for input from the terminal');
});

test('the help says what base 64 is not', () => {
  expect(cli(['--help']).stdout).toContain('RFC 4648');
});
