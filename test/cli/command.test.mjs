import { expect, test } from 'vitest';

import manifest from '../../package.json';
import { cli, CLI, IS_POSIX, run } from '../support/process.mjs';

const done = (stdout) => ({ status: 0, stdout, stderr: '' });

test.each([
  ['ff --from 16 --to 2', '11111111\n'],
  ['-ff 10 --from=hex', '-255\n16\n'],
  ['255 --to base58-flickr', '5p\n'],
  ['0.1 --to 2 --precision exact', '0.0(0011)\n'],
  ['2.5 --precision 0 --rounding half-even --width 3 --plus-sign', '+002\n'],
  ['*BAD --from-digits ABCDE --from-sign * --to-digits CD --to-sign +', '+DDDCC\n'],
  ['5 --to-digit-list nil,one --to-delimiter _', 'one_nil_one\n'],
  ['65535 --to hex --to-lowercase --to-group : --to-group-size 2', 'ff:ff\n'],
  ['7 --to 2 --to-layout 2.3', '00.111\n'],
  ['0x0000FF 00 --bytes --from 16 --to base58', '115Q\n1\n'],
  ['115Q --bytes --from base58 --to hexLower --prefix', '0x0000ff\n'],
  ['00:0a --bytes --from 16 --from-ignore : --to 16', '000A\n'],
  ['0.0.0.255 --bytes --from ipv4 --to base58', '1115Q\n'],
  ['t1_z z --from 36 --from-prefix t1_ --from-prefix=', '35\n35\n'],
  ['ff --from 16 --to 8 --to-packed --to-padding ~', '776~~~~~\n'],
  ['ff --from 16 --to rfc4648-base64 --to-padding=', '/w\n'],
  ['0x00ff --bytes --to base58', '15Q\n'],
  ['-0X1.8p1 0b1/0b100 --ratio', '-3\n0.25\n'],
  ['NULL z --from 36 --null NULL', 'NULL\n35\n'],
  ['--from 16 -- -f', '-15\n'],
  ['-f5 -ff -f 16', '-245\n-255\n'],
  ['z -t 2 --from 36', '100011\n'],
  ['NULL 1e30 --from 36', '1112745\n64908\n'],
  ['1e30', `1${'0'.repeat(30)}\n`],
  ['1000 --to 100 --to-delimiter :', '10:00\n'],
  ['255 --to 16 --to-layout 4', '00FF\n'],
  ['1O --from-aliases O=0', '10\n'],
  ['--from-digits -a -- --a-', '2\n'],
])('radix-gmp %s', (line, stdout) => {
  expect(cli(line.split(' '))).toEqual(done(stdout));
});

test('converts standard input by line, or whole', () => {
  expect(cli(['--to', '16'], { input: '255\n-16\n' })).toEqual(done('FF\n-10\n'));
  expect(cli(['--to', '16', '--whole'], { input: '255.5\n' })).toEqual(done('FF.8\n'));
});

test('without a source, each literal chooses its base', () => {
  expect(cli([], { input: '0xff\n-0b11\n12\n' })).toEqual(done('255\n-3\n12\n'));
  expect(cli(['--field', 'n'], { input: 'n,m\n0o17,1\n' })).toEqual(done('n,m\n15,1\n'));
  expect(cli(['--whole'], { input: '0xff\nff\n' })).toEqual(done('65535\n'));
});

test.each([
  ['--encode --to hex', '\n\v', '0A0B\n'],
  ['--encode --to hex --width 3', '\n\v', 'A0B\n'],
  ['--encode --to base64Number', 'a', 'Bh\n'],
  ['--decode --from-digits 0123456789ABCDEF', '0A0B', '\0\n\v'],
  ['--encode --to base58', '\n', 'B\n'],
  ['--encode --to rfc4648Base64', 'a', 'YQ==\n'],
  ['--decode --from rfc4648Base64', 'YW\nI=\n', 'ab'],
  ['--decode --from hex --width 1', '0a', '\n'],
  ['--from 36 -- -t 2', '', '-29\n2\n'],
  ['-i - -o - -t 16', '255', 'FF\n'],
])('radix-gmp %s on %j', (line, input, stdout) => {
  expect(cli(line.split(' '), { input })).toEqual(done(stdout));
});

test.each([
  ['12x', 1, /'x' is not a digit/],
  ['123 --bytes --from 16', 1, /two digits a byte/],
  ['1 --field id', 2, /--field cannot be used with values/],
  ['--optional', 2, /goes with --field/],
  ['--field 1 --column 1', 2, /--column cannot be used with --field/],
  ['1 --to 0', 2, /base must be/],
  ['1 --to nothing', 2, /base58/],
  ['1 --precison 3', 2, /--precison'; did you mean --precision\?/],
  ['1 --form 16', 2, /did you mean --from\?/],
  ['ff -f16', 2, /did you mean --from\?/],
  ['1 -to=16', 2, /did you mean --to\?/],
  ['z -t16 --from 36', 2, /write --to; .* after --/],
  ['--from 16 -f 2', 2, /--from is given twice. If -f is a negative number, put it after --/],
  ['1 --strict --strict', 2, /--strict is given twice/],
  ['1 --from 100', 2, /--from-delimiter.*--from-digits/],
  ['1 --to -100', 2, /control characters/],
  ['1 --to base64', 2, /--to rfc4648Base64;.*--to base64Number/],
  ['--decode --from 64', 2, /--from rfc4648Base64;.*--from-digits "ABC/],
  ['ff --bytes --from hex --to 32', 2, /--to rfc4648Base32;.*--to-digits 012/],
  ['0 --to spreadsheetColumn', 1, /missing value/],
  ['35 --to 36 --null Z', 1, /'Z' is one of the nulls/],
  ['1 --null A --no-nulls', 2, /--no-nulls cannot be used with --null/],
  ['--encode --to hex --prefix', 2, /--prefix cannot be used with --encode/],
  ['--encode --from-digits ab', 2, /--from-digits cannot be used with --encode/],
  ['--decode --to-lowercase', 2, /--to-lowercase cannot be used with --decode/],
  ['1 --to-digits ab --to-digit-list c,d', 2, /cannot be used with --to-digits/],
  ['1 --to cuid', 2, /but is 'cuid'\n/],
  ['1 --to base32', 2, /but is 'base32'\n/],
  ['1 --no-strict', 2, /'--no-strict'\n/],
  ['1 --to hexx', 2, /did you mean hex\?/],
  ['0xff --from-group ,', 1, /'x' is not a digit/],
  ['0xff --strict', 1, /'x' is not a digit/],
  ['1 --precision', 2, /needs a value/],
  ['1 --precision many', 2, /precision must be/],
  ['1 --strict=yes', 2, /takes no value/],
])('radix-gmp %s ends with %i', (line, status, message) => {
  expect(cli(line.split(' '))).toEqual({
    status,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});

test('-h is --help, wherever it stands', () => {
  expect(cli(['255', '-h'])).toEqual(done(cli(['--help']).stdout));
});

test.each(['native', 'js'])('runs on the %s engine, and --info says so', (engine) => {
  const env = { RADIX_GMP_ENGINE: engine };
  expect(cli(['--info'], { env }).stdout).toMatch(new RegExp(`^engine: +${engine}$`, 'm'));
  expect(cli(['--to', '16'], { env, input: '255\n-1.5\n' })).toEqual(done('FF\n-1.8\n'));
});

test('--version', () => {
  expect(cli(['--version'])).toEqual(done(`${manifest.version}\n`));
});

test.runIf(IS_POSIX)('the examples of --help that need no other input run', () => {
  const examples = cli(['--help']).stdout.match(/(?<=^ {2}radix-gmp )(?!.*--input).*/gm);
  expect(examples.length).toBeGreaterThan(3);
  for (const example of examples) {
    expect(run('sh', ['-c', `"${process.execPath}" "${CLI}" ${example}`])).toEqual(
      done(expect.stringMatching(/.\n$/)),
    );
  }
});
