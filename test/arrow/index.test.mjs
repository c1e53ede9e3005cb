import { createRequire } from 'node:module';
import * as arrow from 'apache-arrow';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

import * as entry from '../../lib/arrow/index.js';
import { convert } from '../../lib/index.js';
import { integersIn, layoutOf, vectorOf } from '../support/arrow.mjs';
import { codeOf, failure } from '../support/errors.mjs';
import { runs } from '../support/seed.mjs';

const { convertVector, parseVector } = entry;
const { Decimal, Dictionary, FixedSizeBinary, Int32, LargeUtf8, Table, Utf8, Vector } = arrow;
const { makeData, makeVector, vectorFromArray } = arrow;

const required = createRequire(import.meta.url)('apache-arrow');

const TEXTS = [Utf8, LargeUtf8, arrow.Utf8View].filter(Boolean).map((Type) => new Type());
const NUMBERS = [
  ...[8, 16, 32, 64].flatMap((bits) => [new arrow[`Int${bits}`](), new arrow[`Uint${bits}`]()]),
  new Decimal(0, 9, 32),
  new Decimal(0, 18, 64),
  new Decimal(0, 38, 128),
  new Decimal(0, 76, 256),
  new FixedSizeBinary(3),
  new FixedSizeBinary(16),
];
const named = (types) => types.map((type) => [String(type), type]);
const texts = (...values) => vectorOf(values, new Utf8());
const inBase = (base) => (value) => value?.toString(base).toUpperCase() ?? null;
const throughIpc = (vector) =>
  arrow.tableFromIPC(arrow.tableToIPC(new Table({ vector }))).getChild('vector');

function rangeOf(type) {
  if (type.precision)
    return { min: 1n - 10n ** BigInt(type.precision), max: 10n ** BigInt(type.precision) - 1n };
  const { byteWidth, signed } = layoutOf(type);
  const count = 256n ** BigInt(byteWidth);
  return signed ? { min: -count / 2n, max: count / 2n - 1n } : { min: 0n, max: count - 1n };
}

function dictionaryOf(dictionary, keys, keyType = new Int32()) {
  const { values: data, nullBitmap } = vectorOf(
    keys.map((key) => (key === null ? null : BigInt(key))),
    keyType,
  ).data[0];
  const type = new Dictionary(dictionary.type, keyType, 0);
  return makeVector(makeData({ type, data, nullBitmap, dictionary, length: keys.length }));
}

/** Bigints and nulls, and a vector of them in chunks, which is sliced and may be a dictionary. */
function vectors(type, range, spell = (value) => value) {
  const chunk = fc.array(fc.option(fc.bigInt(range)), { maxLength: 20, size: 'max' });
  const keyType = fc.constantFrom(null, null, new arrow.Uint8(), new Int32(), new arrow.Int64());
  return fc
    .tuple(fc.array(chunk, { minLength: 1, maxLength: 4 }), fc.nat(11), fc.nat(3), keyType)
    .map(([chunks, front, back, keys]) => {
      let values = chunks.flat();
      let vector = new Vector(chunks.flatMap((part) => vectorOf(part.map(spell), type).data));
      if (keys) {
        const rows = values.map((_, row) => (row % 5 === 4 ? null : (7 * row) % values.length));
        vector = dictionaryOf(vector, rows.slice(0, 9), keys).concat(
          dictionaryOf(vector, rows.slice(9), keys),
        );
        values = rows.map((row) => values[row] ?? null);
      }
      const end = Math.max(0, values.length - back);
      const start = Math.min(front, end);
      return [values.slice(start, end), vector.slice(start, end)];
    });
}

function check(arbitrary, work) {
  fc.assert(
    fc.property(arbitrary, (given) => void work(...given)),
    { numRuns: runs(25) },
  );
}

test('the exports are these, and a name once here stays', () => {
  expect(Object.keys(entry).sort()).toEqual(['convertVector', 'parseVector']);
});

describe('in any chunks, slices and dictionaries', () => {
  test.each(named(TEXTS))('%s is converted and parsed', (_, type) => {
    const decimal = new Decimal(0, 38);
    check(vectors(type, rangeOf(decimal), inBase(10)), (values, vector) => {
      const result = convertVector(vector, 10, 36);
      expect(String(result.type)).toBe(type instanceof LargeUtf8 ? 'LargeUtf8' : 'Utf8');
      expect([...result]).toEqual(values.map(inBase(36)));
      expect([...throughIpc(result)]).toEqual(values.map(inBase(36)));
      expect(integersIn(parseVector(vector, 10, decimal))).toEqual(values);
    });
  });

  test.each(named(NUMBERS))('%s is written and read back', (_, type) => {
    check(vectors(type, rangeOf(type)), (values, vector) => {
      const result = throughIpc(convertVector(vector, 10, 36));
      expect([...result]).toEqual(values.map(inBase(36)));
      const back = parseVector(result, 36, type);
      expect(back.type).toBe(type);
      expect(back.nullCount).toBe(values.filter((value) => value === null).length);
      expect(integersIn(throughIpc(back))).toEqual(values);
    });
  });

  test.each(named([...TEXTS, new Int32()]))(
    'the first bad row of %s is the item, or a null',
    (_, type) => {
      const spell = type instanceof Int32 ? undefined : inBase(10);
      check(vectors(type, { min: 0n, max: 300n }, spell), (values, vector) => {
        const kept = values.map((value) => (value > 255n ? null : value));
        const result = convertVector(vector, 10, 16, { width: 2, onError: 'null' });
        expect([...result]).toEqual(
          kept.map((value) => inBase(16)(value)?.padStart(2, '0') ?? null),
        );
        const item = values.findIndex((value) => value > 255n);
        if (item < 0) return;
        const message = expect.stringMatching(new RegExp(`^Item ${item}: (?!Item)`));
        expect(failure(() => convertVector(vector, 10, 16, { width: 2 }))).toMatchObject({
          code: 'OVERFLOW',
          item,
          message,
        });
      });
    },
  );
});

test.each(named([...TEXTS, new Int32(), new Dictionary(new Utf8(), new Int32())]))(
  '%s with no chunk gives no row',
  (_, type) => {
    const vector = Object.assign(makeVector(makeData({ type, length: 0 })), { data: [] });
    expect([...throughIpc(convertVector(vector, 10, 16))]).toEqual([]);
    expect(codeOf(() => convertVector(vector, 10, 16, { onError: 'skip' }))).toBe(
      'INVALID_ARGUMENT',
    );
  },
);

test('a vector of many batches, sliced within a byte of its bitmap', () => {
  const values = Array.from({ length: 20_000 }, (_, row) =>
    row % 7 === 3 ? null : BigInt(row) ** 4n,
  );
  const result = convertVector(vectorOf(values, new arrow.Uint64()).slice(3), 10, 36);
  expect(integersIn(parseVector(result.slice(2), 36, new arrow.Int64()))).toEqual(values.slice(5));
});

test("a vector of Arrow's other build is read too", () => {
  expect([...convertVector(required.vectorFromArray(['255', null]), 10, 16)]).toEqual(['FF', null]);
});

describe('what no row holds is never read:', () => {
  test('bytes under a null', () => {
    const valueOffsets = Int32Array.of(0, 1, 2);
    const chunk = makeData({
      type: new Utf8(),
      data: Uint8Array.of(0xff, 0x37),
      valueOffsets,
      nullBitmap: Uint8Array.of(2),
    });
    expect([...convertVector(makeVector(chunk), 10, 2)]).toEqual([null, '111']);
    expect([...parseVector(makeVector(chunk), 10, new Int32())]).toEqual([null, 7]);
  });

  test("a dictionary's other entries", () => {
    const entries = texts('x!', '255', null);
    expect([...convertVector(dictionaryOf(entries, [1, 2, null]), 10, 16)]).toEqual([
      'FF',
      null,
      null,
    ]);
    expect(failure(() => convertVector(dictionaryOf(entries, [1, 1, 0]), 10, 16))).toMatchObject({
      code: 'INVALID_DIGIT',
      item: 2,
      index: 0,
    });
  });

  test.each(named([new Utf8(), new LargeUtf8(), new Int32()]))(
    'the nulls with which a table pads %s',
    (_, type) => {
      const short = vectorOf([type instanceof Int32 ? 255n : '255'], type);
      const table = new Table({ short, long: makeVector(new Int32Array(100)) });
      expect([...convertVector(table.getChild('short'), 10, 16)]).toEqual([
        'FF',
        ...new Array(99).fill(null),
      ]);
    },
  );
});

describe('a decimal', () => {
  const options = fc.constantFrom(
    {},
    { precision: 'source' },
    { precision: 3, rounding: 'halfEven', padFraction: true },
    { significantDigits: 4 },
    { decimalShift: 2 },
    { decimalShift: -3 },
  );

  test('converts as its text does', () => {
    const scale = fc.integer({ min: -5, max: 40 });
    const unscaled = fc.bigInt(rangeOf({ precision: 38 }));
    check(fc.tuple(unscaled, scale, options), (value, places, given) => {
      const type = new Decimal(places, 38);
      const text = `${value}e${-places}`;
      for (const to of [3, 10, 16])
        expect([...convertVector(vectorOf([value], type), 10, to, given)]).toEqual([
          convert(text, 10, to, given),
        ]);
      expect(integersIn(parseVector(texts(text), 10, type))).toEqual([value]);
    });
  });

  test.each([
    [2, 12345n, 10, '123.45'],
    [2, -150n, 2, '-1.1'],
    [-2, 123n, 10, '12300'],
  ])('of scale %i holds %i, which in base %i is %s', (scale, value, base, text) => {
    const type = new Decimal(scale, 5);
    expect([...convertVector(vectorOf([value], type), 10, base)]).toEqual([text]);
    expect(integersIn(parseVector(texts(text), base, type))).toEqual([value]);
  });

  test('is rounded or shifted only when asked', () => {
    const cents = new Decimal(2, 5);
    expect(codeOf(() => parseVector(texts('1.005'), 10, cents))).toBe('INEXACT');
    expect(codeOf(() => parseVector(texts('150'), 10, new Decimal(-2, 5)))).toBe('INEXACT');
    expect(integersIn(parseVector(texts('1.005'), 10, cents, { rounding: 'ceil' }))).toEqual([
      101n,
    ]);
    expect(integersIn(parseVector(texts('1.005'), 10, cents, { decimalShift: 1 }))).toEqual([
      1005n,
    ]);
    expect(codeOf(() => parseVector(texts('999.999'), 10, cents, { rounding: 'ceil' }))).toBe(
      'OVERFLOW',
    );
  });
});

test.each(named([...NUMBERS, new Decimal(0, 1), new Decimal(0, 20, 256)]))(
  '%s takes its whole range, and no more',
  (_, type) => {
    const { min, max } = rangeOf(type);
    const vector = texts(String(min), String(max)).concat(
      texts(null, ...[min - 1n, max + 1n, 'x', 1].map(String)),
    );
    expect(integersIn(parseVector(vector, 10, type, { onError: 'null' }))).toEqual([
      min,
      max,
      null,
      null,
      null,
      null,
      1n,
    ]);
    expect(failure(() => parseVector(vector, 10, type))).toMatchObject({
      code: 'OVERFLOW',
      item: 3,
    });
    expect(failure(() => parseVector(vector.slice(4), 10, type))).toMatchObject({
      code: 'OVERFLOW',
      item: 0,
    });
  },
);

test.each([
  ['uuid', {}, '00000000-0000-0000-0000-0000000000ff'],
  ['base58', {}, '5Q'],
  ['base58', { bytes: true }, `${'1'.repeat(15)}5Q`],
  ['rfc4648Base64', {}, 'AAAAAAAAAAAAAAAAAAAA/w=='],
])('a fixed-size binary in %s with %j is %s', (system, options, text) => {
  const type = new FixedSizeBinary(16);
  expect([...convertVector(vectorOf([255n], type), 10, system, options)]).toEqual([text]);
  expect(integersIn(parseVector(texts(text), system, type, options))).toEqual([255n]);
});

describe('INVALID_ARGUMENT says', () => {
  const one = texts('1');
  const integers = vectorOf([1n], new Int32());
  const uuids = vectorOf([1n], new FixedSizeBinary(16));
  const decimal = (bits) => vectorOf([1n], new Decimal(0, 9, bits));
  const mislabelled = dictionaryOf(one, [0]);
  mislabelled.data[0].dictionary = integers;
  const cut = makeVector(makeData({ type: new Int32(), data: Int32Array.of(1), length: 2 }));

  test.each([
    ['a Vector of apache-arrow', () => convertVector(['1'], 10, 2)],
    ['a Vector of apache-arrow', () => convertVector(null, 10, 2)],
    ['a Vector of apache-arrow', () => parseVector(new Table({ one }), 10, new Int32())],
    ['holds Float64', () => convertVector(vectorFromArray([1]), 10, 2)],
    ['holds Bool', () => convertVector(dictionaryOf(vectorFromArray([true]), [0]), 10, 2)],
    ['holds List<', () => convertVector(vectorFromArray([[1]]), 10, 2)],
    ['must have its type, Utf8', () => convertVector(one.concat(integers), 10, 2)],
    ['must have its type, Decimal', () => convertVector(decimal(32).concat(decimal(64)), 10, 2)],
    ['must have its type, Dictionary', () => convertVector(mislabelled, 10, 2)],
    ['from must be 10', () => convertVector(integers, 16, 2)],
    ['from must be 10', () => convertVector(integers, { base: 10, prefix: 'n' }, 2)],
    ['from must be 10', () => convertVector(uuids, 'uuid', 'base58')],
    ['use a FixedSizeBinary', () => convertVector(integers, 10, 16, { bytes: true })],
    ['use a FixedSizeBinary', () => convertVector(integers, 10, 'rfc4648Base64')],
    ['use a FixedSizeBinary', () => parseVector(one, 16, new Decimal(2, 9), { bytes: true })],
    ['strict', () => convertVector(integers, 10, 2, { strict: true })],
    ['validity', () => convertVector(integers, 10, 2, { validity: Uint8Array.of(0) })],
    ['width', () => parseVector(one, 10, new Int32(), { width: 2 })],
    ['decimalShift', () => convertVector(integers, 10, 2, { decimalShift: '1' })],
    ['must hold text, but holds Int32', () => parseVector(integers, 10, new Int32())],
    ['such as new Int64()', () => parseVector(one, 10, Int32)],
    ['imported or required', () => parseVector(one, 10, new required.Int32())],
    ['but is Int24', () => parseVector(one, 10, new arrow.Int(true, 24))],
    ['but is Float64', () => parseVector(one, 10, new arrow.Float64())],
    ['precision must be an integer from 1 to 38', () => parseVector(one, 10, new Decimal(0, 39))],
    ['Item 1: The value lies outside', () => convertVector(dictionaryOf(one, [0, 1]), 10, 2)],
    ['Item 0: The value lies outside', () => convertVector(dictionaryOf(one, [-1]), 10, 2)],
    ['Item 1: The value lies outside', () => convertVector(cut, 10, 2)],
  ])('%s', (words, call) => {
    expect(failure(call)).toMatchObject({
      code: 'INVALID_ARGUMENT',
      message: expect.stringContaining(words),
    });
  });
});

test('a dictionary whose rows no column can hold is refused before they are copied', () => {
  const vector = dictionaryOf(texts('1'.repeat(2 ** 20)), new Array(2048).fill(0));
  expect(codeOf(() => convertVector(vector, 10, 16))).toBe('LIMIT_EXCEEDED');
});
