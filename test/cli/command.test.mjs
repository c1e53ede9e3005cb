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
  ['-f --from 16', '-15\n'],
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
  ['--encode --to hex', '\n\v', 'A0B\n', /--to rfc4648Base16/],
  ['--encode --to hex', 'ab', '6162\n', /^$/],
  ['--encode --to base64', 'a', 'Bh\n', /--to rfc4648Base64/],
  ['--encode --to base58', '\n', 'B\n', /^$/],
  ['--encode --to rfc4648Base64', 'a', 'YQ==\n', /^$/],
  ['--decode --from rfc4648Base64', 'YW\nI=\n', 'ab', /^$/],
  ['--decode --from hex --width 1', '0a', '\n', /^$/],
  ['z -t 2 --from 36', '', '35\n-29\n2\n', /did you mean --to/],
  ['--from 36 -- -t 2', '', '-29\n2\n', /^$/],
  ['NULL None --from 36', '', '1112745\n1105034\n', /^[^\n]*--null NULL\n$/],
])('radix-gmp %s warns only of what is likely not meant', (line, input, stdout, warning) => {
  expect(cli(line.split(' '), { input })).toEqual({
    status: 0,
    stdout,
    stderr: expect.stringMatching(warning),
  });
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
  ['ff -f 16', 2, /did you mean --from\?/],
  ['-i ids.txt -to=16', 2, /did you mean --input\?/],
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

test('--info', () => {
  expect(cli(['--info']).stdout).toMatch(
    new RegExp(`^engine: +${process.env.RADIX_GMP_ENGINE}$`, 'm'),
  );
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
