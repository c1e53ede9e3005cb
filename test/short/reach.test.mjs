// What the short path takes, and that results are right on both sides of each of its bounds.
import { describe, expect, test } from 'vitest';

import { toConvert } from '../../lib/convert/prepared/prepare.js';
import {
  convert,
  createConverter,
  decode,
  decodeAsync,
  encode,
  encodeAsync,
  formatBigInt,
  parseBigInt,
  RadixNumber,
  systems,
} from '../../lib/index.js';
import { codeOf } from '../support/errors.mjs';
import { inChild } from '../support/process.mjs';
import { randomDigits, randomText } from '../support/random.mjs';
import { outcomeOf, ROUNDINGS } from '../support/shapes.mjs';

const isNative = process.env.RADIX_GMP_ENGINE === 'native';
const LOWER = systems.base36Lower;
const int32 = { base: 2, kind: 'complement', width: 32 };

test.each([
  ['-255', 10, 16, {}, '-FF'],
  [' +0xff_ff\r\n', 16, 10, {}, '65535'],
  ['\ufeff−5\u2009', 10, 2, {}, '-101'],
  [
    '00f1c2d3-4e5f-4a6b-8c7d-9e0f1a2b3c4d',
    { base: 16, ignore: '-' },
    62,
    { width: 22 },
    '01mU4jX6AgnqPqI23TY6Q9',
  ],
  ['192.168.0.1', { base: 256, delimiter: '.' }, systems.sexagesimal, {}, '4:09:24:03:12:01'],
  ['255', 10, 16, { prefix: true, plusSign: true, width: 4, strict: true }, '+0x00FF'],
  ['255', 10, 16, { maxDigits: 3, maxExpansion: 0 }, 'FF'],
  [-1234567890123456789n, 10, 16, {}, '-112210F47DE98115'],
  [123456789, 10, 16, {}, '75BCD15'],
  [101, 2, 10, {}, '5'],
  ['703', 10, systems.spreadsheetColumn, {}, 'AAA'],
  [
    '-1,234,567',
    { base: 10, group: { size: 3, symbol: ',' } },
    { base: 2, group: { size: 8, symbol: ' ' } },
    {},
    '-10010 11010110 10000111',
  ],
  ['-5', 10, '🌑🌕', {}, '-🌕🌑🌕'],
  ['-🌕🌑🌕', '🌑🌕', 10, {}, '-5'],
  ['zz', systems.spreadsheetColumn, 10, {}, '702'],
])('takes %s from %j to %j with %j', (value, from, to, options, expected) => {
  expect(toConvert.get(from, to, options).short.convert(value)).toBe(expected);
});

test.each([
  [
    '1.234.567,5',
    { base: 10, separator: ',', group: { size: 3, symbol: '.' } },
    { base: 2, group: { size: 8, symbol: ' ' } },
    {},
    '10010 11010110 10000111.1',
  ],
  ['-2.5', 10, '🌑🌕', {}, '-🌕🌑.🌕'],
  ['-🌕🌑.🌕', '🌑🌕', 10, {}, '-2.5'],
  [1.5e-7, 10, 10, {}, '0.00000015'],
  ['0.1', 3, 10, {}, '0.333333'],
  ['0.A7', 16, 10, {}, '0.65234375'],
  ['0.A7', 16, 10, { precision: 'source' }, '0.652'],
  ['123456.654321', 10, 16, { precision: 8, rounding: 'halfEven' }, '1E240.A78194C0'],
  ['9876.5', 10, 10, { significantDigits: 2, rounding: 'halfExpand' }, '9900'],
  ['1.5', 10, 2, { precision: 4, padFraction: true }, '1.1000'],
  ['1.5', 10, 2, { precision: 1e6 }, '1.1'],
  ['zz', systems.spreadsheetColumn, systems.balancedTernary, {}, '+00-000'],
  ['-3', 10, -2, {}, '1101'],
  ['-5', 10, int32, {}, '11111111111111111111111111111011'],
  ['11111111111111111111111111111011', int32, 10, {}, '-5'],
])('leaves to the addon %s from %j to %j with %j', (value, from, to, options, expected) => {
  const conversion = toConvert.get(from, to, options);
  expect(conversion.short.convert(value)).toBe(isNative ? expected : undefined);
  expect(conversion.convert(value)).toBe(expected);
});

describe('on both sides of a bound', () => {
  const around = (...bounds) => bounds.flatMap((bound) => [bound - 1, bound, bound + 1]);
  const upTo = (most) => Array.from({ length: most }, (_, index) => index + 1);

  test('of the length of text', () => {
    for (const length of [
      ...upTo(170),
      ...around(192, 255, 512, 1022, 2030, 2048, 3040, 2 ** 15),
    ]) {
      for (const text of [randomText(length), '9'.repeat(length), `1${'0'.repeat(length - 1)}`]) {
        const value = BigInt(text);
        const hex = value.toString(16);
        const results = [
          convert(text, 10, LOWER),
          convert(text, 10, systems.hexLower),
          convert(hex, 16, 10),
          parseBigInt(text, 10),
          parseBigInt(hex, 16),
        ];
        expect(results).toEqual([value.toString(36), hex, text, value, value]);
      }
    }
  });

  test('of the size of an integer', () => {
    for (const bits of [...upTo(130), ...around(512, 1024, 4096, 8192, 2 ** 14, 2 ** 15)]) {
      for (const value of [(1n << BigInt(bits)) - 1n, -(1n << BigInt(bits))]) {
        expect([formatBigInt(value, LOWER), convert(value, 10, 7)]).toEqual([
          value.toString(36),
          value.toString(7),
        ]);
        expect(formatBigInt(value, 'abc')).toBe(
          value.toString(3).replace(/\d/g, (digit) => 'abc'[digit]),
        );
        if (bits <= 52) expect(convert(Number(value), 10, LOWER)).toBe(value.toString(36));
      }
    }
  });

  test('of what vector lanes hold, with the longest carries', () => {
    const symbols = (base) =>
      Array.from({ length: base }, (_, digit) => String.fromCharCode(48 + digit));
    const spell = (natural, base) =>
      (natural < base ? '' : spell(natural / base, base)) +
      String.fromCharCode(48 + Number(natural % base));
    const bases = [2n, 7n, 8n, 9n, 10n, 16n, 36n, 63n, 64n, 65n, 181n, 182n];
    for (const [from, to] of bases.flatMap((first) => bases.map((second) => [first, second]))) {
      const values = upTo(84).flatMap((length) =>
        [from, to].flatMap((base) => [base ** BigInt(length), base ** BigInt(length) - 1n]),
      );
      const [source, target] = [symbols(Number(from)), symbols(Number(to))];
      const expected = values.map((value) => spell(value, to));
      expect(
        createConverter(source, target).convertMany(values.map((value) => spell(value, from))),
      ).toEqual(expected);
      if (from === 10n) expect(createConverter(10, target).convertMany(values)).toEqual(expected);
    }
  });

  test('of a fraction in one number, in every rounding mode', () => {
    const texts = [2, 3, 4, 5, 6, 7].flatMap((length) =>
      upTo(length - 1).flatMap((places) =>
        [
          '9'.repeat(length),
          '5'.padStart(length, '0'),
          '25'.padEnd(length, '0'),
          randomText(length),
        ]
          .map((digits) => `${digits.slice(0, -places)}.${digits.slice(-places)}`)
          .flatMap((text) => [text, `-${text}`]),
      ),
    );
    for (const rounding of ROUNDINGS) {
      for (const [from, to] of [
        [10, 2],
        [10, 3],
        [10, 10],
        [10, 16],
        [16, 10],
        [11, 62],
      ]) {
        for (const precision of ['auto', 'source', 0, 1, 2, 7, 8, 11, 12]) {
          const conversion = toConvert.get(from, to, { precision, rounding });
          const each = (work) => texts.map((text) => outcomeOf(() => work(text)));
          expect(each((text) => conversion.convert(text))).toEqual(
            each((text) => conversion.convertGenerally(text)),
          );
        }
      }
    }
  });

  test.each(around(128, 1024))('of places and padding: %i', (count) => {
    const fraction = `0.${randomText(count - 1)}1`;
    for (const [value, from, to, options] of [
      [fraction, 10, 7, {}],
      [fraction, 10, 10, { precision: 100, rounding: 'ceil' }],
      [fraction, 16, 2, { precision: 'exact' }],
      ['0.1', 10, 3, { precision: count }],
      ['0.5', 10, 2, { precision: count, padFraction: true }],
      ['-1.1', 10, 3, { significantDigits: count, width: count }],
    ]) {
      expect(convert(value, from, to, options)).toBe(
        toConvert.get(from, to, options).convertGenerally(value),
      );
    }
    expect(RadixNumber.from(fraction).toString()).toBe(fraction);
  });

  test.each([127, 128, 129, 495, 496, 1500])('of a fraction of %i places', (count) => {
    const pairs = [
      [10, 36],
      [10, 2],
      [10, 10],
      [2, 10],
      [12, 10],
      [16, 8],
      [7, 1000],
      [2, 2 ** 32],
      [10, 1000],
      [8, 2],
    ];
    const settings = [
      {},
      { precision: 'source', rounding: 'halfEven' },
      { precision: 'source', extraDigits: 2, rounding: 'floor', width: 90 },
      { precision: 0, rounding: 'ceil' },
      { precision: 1024, rounding: 'unnecessary' },
      { maxDigits: count + 30 },
      { precision: 'source', extraDigits: 9, padFraction: true },
      { precision: 200, padFraction: true },
      { precision: 2000 },
      { significantDigits: 9 },
    ];
    for (const [from, to] of pairs) {
      const digits = '0123456789ABCDEF'.slice(0, from);
      const texts = [
        `-${randomText(25, digits)}.${randomText(count, digits)}`,
        `0.${digits.at(-1).repeat(count)}`,
        `-0.${'1'.padStart(count, '0')}`,
        `1.${digits[from >> 1].padEnd(count, '0')}`,
        `-0.${'0'.repeat(count)}`,
        // This ends in decimal too, but after the usual cut.
        ...(from === 12 ? [convert(`0.${randomText(2 * count - 1, '01')}1`, 2, 12)] : []),
      ];
      for (const options of settings) {
        const conversion = toConvert.get(from, to, options);
        const each = (work) => texts.map((text) => outcomeOf(() => work(text)));
        expect(each((text) => conversion.convert(text))).toEqual(
          each((text) => conversion.convertGenerally(text)),
        );
      }
      if (isNative) expect(toConvert.get(from, to).short.convert(texts[0])).toBeTypeOf('string');
    }
  });

  test.each(around(64, 1024, 4096))('of the count of bytes: %i', async (length) => {
    const bytes = Uint8Array.from(randomDigits(length, 256));
    const text = await encodeAsync(bytes, systems.base58);
    expect(encode(bytes, systems.base58)).toBe(text);
    expect(decode(text, systems.base58)).toEqual(await decodeAsync(text, systems.base58));
  });

  test.each(around(16))('of the length of a symbol: %i', (length) => {
    const sign = '~'.repeat(length);
    expect(convert('-255', 10, { base: 16, sign }, { prefix: true })).toBe(`${sign}0xFF`);
  });

  test.each([0, ...around(14, 28, 64, 78, 192, 1024), 3000])(
    'of the size of a batch: %i',
    (size) => {
      const values = Array.from({ length: size }, (_, index) =>
        randomText(
          index % 100 === 99 ? [2047, 9000, 2 ** 15 + 1][index % 3] : 1 + (index % 50),
          undefined,
          index,
        ),
      );
      expect(createConverter(10, LOWER).convertMany(values)).toEqual(
        values.map((text) => BigInt(text).toString(36)),
      );
    },
  );

  test.each([200, 8191, 8192, 2 ** 15])('of the length of values in a batch: %i', (length) => {
    const values = Array.from({ length: 40 }, (_, index) => randomText(length, undefined, index));
    expect(createConverter(10, systems.hexLower).convertMany(values)).toEqual(
      values.map((text) => BigInt(text).toString(16)),
    );
  });
});

describe('systems and options are known by their content', () => {
  test('so equal literals share what was compiled, also in turn with others', () => {
    const get = (base) =>
      toConvert.get({ base, group: { size: 3, symbol: ',' } }, ['a', 'b'], { width: 9 });
    const [first, second] = [get(10), get(16)];
    expect([get(10) === first, get(16) === second, first === second]).toEqual([true, true, false]);
  });

  test('so a change to one is seen', () => {
    const [system, options] = [{ digits: ['a', 'b'] }, { width: 3 }];
    expect(convert('1', 10, system, options)).toBe('aab');
    system.digits[1] = 'c';
    options.width = 2;
    expect(convert('1', 10, system, options)).toBe('ac');
    options.widht = 2;
    expect(codeOf(() => convert('1', 10, system, options))).toBe('INVALID_ARGUMENT');
  });

  test('also if a field is hidden or inherited', () => {
    expect(convert('1', 10, 2, {})).toBe('1');
    for (const options of [
      Object.defineProperty({}, 'width', { value: 2 }),
      Object.create({ width: 2 }),
      Object.assign(Object.create(null), { width: 2 }),
    ])
      expect(convert('1', 10, 2, options)).toBe('01');
  });

  test('and a getter that changes its mind misleads no later call', () => {
    let width = 100;
    convert('1', 10, 3, {
      get width() {
        return ++width;
      },
    });
    for (width = 100; width < 106; width++)
      expect(convert('1', 10, 3, { width })).toHaveLength(width);
  });

  test('in bounded memory', () => {
    const main = (radix) => {
      const held = () => (
        globalThis.gc(),
        globalThis.gc(),
        process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers
      );
      const before = held();
      for (let maxDigits = 9; maxDigits < 20_000; maxDigits++)
        radix.convert('255', 10, 16, { maxDigits });
      return held() - before;
    };
    expect(inChild(main)).toBeLessThan(1.5e7);
  });
});

test('a result that is kept holds no larger string alive', () => {
  const main = async (radix) => {
    const { convertMany, convertManyAsync } = radix.createConverter(10, 36);
    const values = Array.from({ length: 2000 }, (_, index) => String(10n ** 38n + BigInt(index)));
    const held = () => (globalThis.gc(), process.memoryUsage().heapUsed);
    const kept = [];
    const keep = async (rounds) => {
      for (let round = 0; round < rounds; round++)
        kept.push(convertMany(values)[500], (await convertManyAsync(values))[1500]);
      return held();
    };
    const before = await keep(20);
    return ((await keep(200)) - before) / 400;
  };
  expect(inChild(main)).toBeLessThan(2000);
});

test('an error that is kept holds no other value or result of its list alive', () => {
  const main = async (radix) => {
    const { convertMany, convertManyAsync } = radix.createConverter(10, 36);
    const values = () => ['x', ...Array.from({ length: 2000 }, (_, index) => `${index}`.repeat(9))];
    const held = () => (globalThis.gc(), process.memoryUsage().heapUsed);
    const options = { onError: 'collect' };
    const kept = [];
    const keep = async (rounds) => {
      for (let round = 0; round < rounds; round++)
        kept.push(
          convertMany(values(), options)[0],
          (await convertManyAsync(values(), options))[0],
        );
      return held();
    };
    const before = await keep(20);
    return ((await keep(50)) - before) / 100;
  };
  // The results of one list take about 100,000 bytes.
  expect(inChild(main)).toBeLessThan(10_000);
});
