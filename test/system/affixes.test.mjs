// A system's own prefix and suffix.
import { describe, expect, test } from 'vitest';

import { toConvert } from '../../lib/convert/prepared/prepare.js';
import {
  complement,
  convert,
  createConverter,
  createTableStream,
  decode,
  DigitString,
  encode,
  formatBigInt,
  formatColumn,
  NumeralSystem,
  parseBigInt,
  parseColumn,
  sequence,
  systems,
} from '../../lib/index.js';
import { textsOf } from '../support/calls.mjs';
import { codeOf, failure } from '../support/errors.mjs';
import { inAnyChunks } from '../support/streams.mjs';

const typed = { base: 36, prefix: 't3_' };
const ada = { base: 16, prefix: '16#', suffix: '#' };

test('they stand after the sign, and at the end', () => {
  expect(convert('-0.1', 10, ada, { precision: 'exact' })).toBe('-16#0.1(9)#');
  expect(convert('1', 10, ada, { plusSign: true, width: 2 })).toBe('+16#01#');
  expect(convert('-16#0.1(9)#', ada, 10)).toBe('-0.1');
});

test('of several, any is read and the first is written', () => {
  const thing = { base: 36, prefix: ['t3_', 't1_', ''], suffix: ['', '!'] };
  expect(['t1_z', 't3_z!', 'z'].map((text) => convert(text, thing, thing))).toEqual([
    't3_Z',
    't3_Z',
    't3_Z',
  ]);
});

test('they follow the case of the system, and are read without what it ignores', () => {
  expect(convert('T3_z', typed, 10)).toBe('35');
  expect(codeOf(() => convert('CUS_z', { base: 62, prefix: 'cus_' }, 10))).toBe('INVALID_NUMBER');
  const invoice = { base: 10, prefix: 'INV-', ignore: '-' };
  expect(['INV-1-2', 'INV12'].map((text) => convert(text, invoice, invoice))).toEqual([
    'INV-12',
    'INV-12',
  ]);
});

test('a number, a bigint and an array have none', () => {
  expect([10, [1, 0]].map((value) => convert(value, ada, 10))).toEqual(['16', '16']);
  expect(convert(10n, { base: 10, prefix: '$' }, 16)).toBe('A');
});

test('every call has them', () => {
  expect([formatBigInt(255n, ada), parseBigInt('16#ff#', ada)]).toEqual(['16#FF#', 255n]);
  expect([encode([0, 255], ada), [...decode('16#00FF#', ada)]]).toEqual(['16#00FF#', [0, 255]]);
  const column = formatColumn(Int32Array.of(-255, 0), ada);
  expect([textsOf(column), [...parseColumn(column, ada, Int32Array)]]).toEqual([
    ['-16#FF#', '16#0#'],
    [-255, 0],
  ]);
  expect([...sequence(ada, { start: -1, end: '16#2#' })]).toEqual(['-16#1#', '16#0#', '16#1#']);
  expect([...sequence(ada, { start: 15, end: 18, minLength: 2 })]).toEqual([
    '16#0F#',
    '16#10#',
    '16#11#',
  ]);
  expect([...sequence(ada, { end: 1, minLength: 20 })]).toEqual([`16#${'0'.repeat(20)}#`]);
  expect(DigitString.from('16#00FF#', ada).successor().toString()).toBe('16#0100#');
  expect(complement('16#01#', ada)).toBe('16#FF#');
  expect(NumeralSystem.from(ada).split('16#1f#')).toEqual(['1', 'F']);
  expect(NumeralSystem.from(ada).equals(16)).toBe(false);
});

test.each([
  ['5k2', typed, 'INVALID_NUMBER', 0, /start with 't3_'/],
  [' -t1_5k2', typed, 'INVALID_NUMBER', 2, /start with 't3_'/],
  ['t3_-5', typed, 'INVALID_DIGIT', 3, /sign goes first/],
  ['t3_ 5', typed, 'INVALID_DIGIT', 3, /not a digit/],
  ['t3_', typed, 'INVALID_NUMBER', undefined, /one digit/],
  ['t1_5', { base: 36, prefix: ['t3_', ''] }, 'INVALID_DIGIT', 2, /'_'/],
  ['16#ff ', ada, 'INVALID_NUMBER', 5, /end with '#'/],
  ['16#', ada, 'INVALID_NUMBER', 3, /end with '#'/],
  ['16#ff #', ada, 'INVALID_DIGIT', 5, /not a digit/],
  ['16#0xff#', ada, 'INVALID_DIGIT', 4, /'x'/],
])('%j is refused in %j', (text, system, code, index, message) => {
  const error = failure(() => convert(text, system, 10));
  expect([error.code, error.index, error.message]).toEqual([
    code,
    index,
    expect.stringMatching(message),
  ]);
});

test.each([
  { base: 16, prefix: ['a', ''] },
  { base: 16, prefix: ['#', '#A'] },
  { base: 16, suffix: ['b', ''] },
  { base: 36, prefix: ['id-', ''], ignore: '-' },
  { base: 10, suffix: ['', '.0'] },
  { base: 10, prefix: ['', '5h'], suffix: 'h' },
  { base: 10, prefix: '-' },
  { base: 10, prefix: '+', plus: '+' },
  { base: 10, prefix: ' x' },
  { base: 10, suffix: 'x\n' },
  { base: 10, kind: 'bijective', suffix: '-x' },
  { base: 10, prefix: true },
  { base: 10, prefix: [] },
  { base: 10, suffix: new Array(65).fill('x') },
])('%j is no system', (system) => {
  expect(codeOf(() => NumeralSystem.from(system))).toBe('INVALID_SYSTEM');
});

test('one that must be there may look like digits, and a default plus gives way', () => {
  expect(convert('abb', { base: 16, prefix: 'a', suffix: 'b' }, 10)).toBe('11');
  expect(convert('+44', { base: 10, prefix: '+' }, { base: 10, prefix: '-', sign: null })).toBe(
    '-44',
  );
});

test('the option prefix does not go with one', () => {
  expect(codeOf(() => convert('1', 10, ada, { prefix: true }))).toBe('INVALID_ARGUMENT');
  expect(convert('15', 10, { base: 16, suffix: 'u' }, { prefix: true })).toBe('0xFu');
});

test.each([63, 64, 4096])('they may have %i units', (length) => {
  const [prefix, suffix] = ['<', '>'].map((mark) => mark.repeat(length));
  const system = { base: 16, prefix, suffix };
  expect(convert(`${prefix}f${suffix}`, system, system)).toBe(`${prefix}F${suffix}`);
  expect(toConvert.get(system, system).short.convert(`${prefix}f${suffix}`) !== undefined).toBe(
    length === 63,
  );
});

test('they go around a long number, with any amount of white space', async () => {
  const [digits, space] = ['F'.repeat(100_000), ' '.repeat(70_000)];
  const { convert: now, convertAsync } = createConverter(ada, ada);
  expect(now(`${space}16#${digits}#${space}`)).toBe(`16#${digits}#`);
  expect(await convertAsync(`-16#${digits}#`)).toBe(`-16#${digits}#`);
});

test('an endless number is refused at the limit, though its suffix has not come', async () => {
  let chunks = 0;
  async function* endless() {
    for (yield Buffer.from('16#'); ; chunks++) yield Buffer.alloc(1000, 'F');
  }
  const { convertUtf8Async } = createConverter(ada, 10, { maxDigits: 2000 });
  await expect(convertUtf8Async(endless())).rejects.toMatchObject({ code: 'LIMIT_EXCEEDED' });
  expect(chunks).toBeLessThan(10);
});

describe('in a table', () => {
  const outputOf = async (input, from, to) =>
    (await inAnyChunks(input, () => createTableStream(from, to, { fields: ['id'] }))).output;

  test('they are escaped', async () => {
    expect(await outputOf('id,n\n5,1\n', 10, { base: 10, suffix: ',-' })).toBe('id,n\n"5,-",1\n');
    expect(await outputOf('{"id":5}\n', 10, { base: 10, prefix: '"' })).toBe('{"id":"\\"5"}\n');
  });

  test("a quote that is a prefix is not a spreadsheet's guard", async () => {
    expect(await outputOf("id,n\n 'hff ,1\n", { base: 16, prefix: "'h" }, 10)).toBe(
      'id,n\n 255 ,1\n',
    );
    expect(await outputOf("id,n\n'h1p+1,1\n", { base: 16, prefix: "'h" }, 10)).toBe('id,n\n2,1\n');
  });
});

describe('the other spellings of identifiers', () => {
  const { mac, uuid } = systems;
  const UUID = '0a1b2c3d-4e5f-4a6b-8c7d-9e0f1a2b3c4d';

  test.each([
    [`{${UUID}`, uuid, 37],
    [`${UUID}}`, uuid, 36],
    [`{${UUID}}}`, uuid, 38],
    [`{${UUID.slice(1)}}`, uuid, 8],
    [`urn:uuid:${UUID.slice(0, -1)}`, uuid, 44],
    [`urn:uuid:{${UUID}}`, uuid, 9],
    [`${'0'.repeat(31)}g`, uuid, 31],
    ['0200.000a000ff', mac, 9],
  ])('%s is refused', (text, system, index) => {
    expect(failure(() => convert(text, system, 10))).toMatchObject({
      code: expect.stringMatching(/^INVALID_(DIGIT|NUMBER)$/),
      index,
    });
  });

  test('are read in any case and by decode, but not strictly', () => {
    expect(convert(`URN:UUID:${UUID}`, uuid, uuid)).toBe(UUID);
    expect(encode(decode(`{${UUID}}`, uuid), uuid)).toBe(UUID);
    expect(codeOf(() => convert(`{${UUID}}`, uuid, uuid, { strict: true }))).toBe('INVALID_DIGIT');
  });

  test('do not take the place of groups without their zeros', () => {
    expect(['2:0:0:a:0:ff', '2:0:0:0a:00:ff'].map((text) => convert(text, mac, 16))).toEqual([
      '200000A00FF',
      '200000A00FF',
    ]);
  });

  test('belong to no other layout', () => {
    expect(
      NumeralSystem.from({ base: 16, layout: { groups: [4, 4, 4], symbol: '-' } }).isValid(
        '0'.repeat(12),
      ),
    ).toBe(false);
  });
});
