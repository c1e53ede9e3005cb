import { describe, expect, test } from 'vitest';

import {
  convert,
  createConverter,
  formatBigInt,
  formatColumn,
  parseBigInt,
  parseColumn,
  systems,
} from '../../../lib/index.js';
import { columnOf, isValid, valuesOf } from '../../support/calls.mjs';
import { codeOf, failure } from '../../support/errors.mjs';
import { bytesOfInteger } from '../../support/integers.mjs';
import { randomText, seeded } from '../../support/random.mjs';
import { RUNS, SEED } from '../../support/seed.mjs';
import {
  anyInteger,
  anyOptions,
  anyText,
  forReading,
  forWriting,
  outcomeOf,
  pick,
  SYSTEMS,
} from '../../support/shapes.mjs';

const TYPES = [
  [Int32Array, -(2n ** 31n), 2n ** 31n - 1n],
  [Uint32Array, 0n, 2n ** 32n - 1n],
  [BigInt64Array, -(2n ** 63n), 2n ** 63n - 1n],
  [BigUint64Array, 0n, 2n ** 64n - 1n],
];

const integersOf = (array) =>
  Array.from(array, (value, item) => (isValid(array.validity, item) ? BigInt(value) : null));

function orNull(action) {
  const outcome = outcomeOf(action);
  return outcome.code ? null : outcome;
}

test('any column gives what its values give one by one', () => {
  const next = seeded(SEED);
  for (let run = 0; run < 2 * RUNS; run++) {
    const [from, to, options] = [pick(next, SYSTEMS), pick(next, SYSTEMS), anyOptions(next)];
    const converter = outcomeOf(() => createConverter(from, to, options));
    if (converter.code) continue;
    const texts = Array.from({ length: next(30) }, () =>
      next(9) === 0 ? null : anyText(next, from).toWellFormed(),
    );
    const each = (work) => texts.map((text) => (text === null ? null : orNull(() => work(text))));
    expect(valuesOf(converter.convertColumn(columnOf(texts), { onError: 'null' }))).toEqual(
      each(converter.convert),
    );

    const [Type, least, most] = pick(next, TYPES);
    const lenient = { ...forReading(options), onError: 'null' };
    const parsed = each((text) => parseBigInt(text, from, forReading(options)));
    expect(integersOf(parseColumn(columnOf(texts), from, Type, lenient))).toEqual(
      parsed.map((value) => (value < least || value > most ? null : value)),
    );

    const written = forWriting(options);
    const integers = Type.from(texts, () =>
      (Type.BYTES_PER_ELEMENT === 8 ? BigInt : Number)(anyInteger(next)),
    );
    expect(valuesOf(formatColumn(integers, to, { ...written, onError: 'null' }))).toEqual(
      Array.from(integers, (value) => orNull(() => formatBigInt(BigInt(value), to, written))),
    );
  }
});

describe('a column of many batches', () => {
  const texts = Array.from({ length: 40_000 }, (_, item) => {
    if (item % 1000 === 999) return [null, '1e30', randomText(40_000)][item % 3];
    return randomText(1 + (item % 45), undefined, item);
  });
  const column = columnOf(texts);
  const expected = texts.map(
    (text) => text && BigInt(text === '1e30' ? 10n ** 30n : text).toString(36),
  );

  test.each([1, 2, 5])('keeps its order on %i threads', (threads) => {
    expect(
      valuesOf(createConverter(10, systems.base36Lower, { threads }).convertColumn(column)),
    ).toEqual(expected);
  });

  test('is converted in the background as it was given, with progress', async () => {
    const { convertColumnAsync } = createConverter(10, systems.base36Lower);
    const [own, seen] = [columnOf(texts), []];
    const pending = convertColumnAsync(own, { onProgress: (fraction) => seen.push(fraction) });
    for (const array of Object.values(own)) array.fill(0);
    expect(valuesOf(await pending)).toEqual(expected);
    expect(seen.length).toBeGreaterThan(2);
    expect(seen.at(-1)).toBe(1);
  });

  test('stops at a signal, also if errors are to become nulls', async () => {
    const stopper = new AbortController();
    const options = { onError: 'null', signal: stopper.signal, onProgress: () => stopper.abort() };
    await expect(createConverter(10, 2).convertColumnAsync(column, options)).rejects.toMatchObject({
      name: 'AbortError',
    });
  });

  test('says which item is bad', async () => {
    const bad = columnOf([...texts, '12x', 'y']);
    const error = { code: 'INVALID_DIGIT', item: 40_000, index: 2 };
    expect(failure(() => createConverter(10, 2).convertColumn(bad))).toMatchObject(error);
    await expect(createConverter(10, 2).convertColumnAsync(bad)).rejects.toMatchObject(error);
  });

  test.each([-1, 0, 2 ** 30])('names a late offset of %i before an earlier bad value', (offset) => {
    for (const first of ['1', 'x']) {
      const bad = columnOf([first, ...texts]);
      bad.offsets[39_000] = offset;
      const error = {
        code: 'INVALID_ARGUMENT',
        message: expect.stringContaining('offsets[39000]'),
      };
      expect(failure(() => createConverter(10, 36).convertColumn(bad))).toMatchObject(error);
      expect(failure(() => parseColumn(bad, 10, { byteWidth: 20 }))).toMatchObject(error);
    }
  });

  test('has only zeros in its buffer after the results', () => {
    const integers = new Uint32Array(20_000).fill(2 ** 32 - 1);
    for (let run = 0; run < 5; run++) {
      // Freed memory of about the same size is likely to be used again.
      for (let freed = 0; freed < 50; freed++) Buffer.allocUnsafeSlow(230_000).fill(0xff);
      const { data } = formatColumn(integers, 10);
      const rest = new Uint8Array(data.buffer, data.length);
      expect([rest.length > 0, rest.some(Boolean)]).toEqual([true, false]);
    }
  });

  test('may be too large for a first guess at its size', () => {
    const integers = Int32Array.from({ length: 2 ** 16 + 1 }, (_, item) => item);
    const { data, offsets } = formatColumn(integers, 10, { width: 1024 });
    expect(data.length).toBe(1024 * integers.length);
    for (const item of [0, 30_000, 2 ** 16])
      expect(valuesOf({ data, offsets: offsets.subarray(item, item + 2) })).toEqual([
        String(item).padStart(1024, '0'),
      ]);
  });

  test('may grow far more than its values suggest', () => {
    const options = { precision: 300 };
    const results = valuesOf(
      createConverter(10, '🌑🌕', options).convertColumn(columnOf(Array(5000).fill('.1'))),
    );
    expect(results).toEqual(Array(5000).fill(convert('.1', 10, '🌑🌕', options)));
  });
});

describe.each(TYPES)('%o', (Type, least, most) => {
  test('takes its whole range, there and back, and a null stays null', () => {
    const texts = [String(least), null, '0', String(most)];
    const integers = parseColumn(columnOf(texts), 10, Type);
    expect(integers).toBeInstanceOf(Type);
    expect(integersOf(integers)).toEqual([least, null, 0n, most]);
    expect(valuesOf(formatColumn(integers, 10))).toEqual(texts);
  });

  test.each([least - 1n, most + 1n, 10n ** 40n])('refuses %s', (value) => {
    expect(failure(() => parseColumn(columnOf(['1', String(value)]), 10, Type))).toMatchObject({
      code: 'OVERFLOW',
      item: 1,
    });
  });
});

test('without nulls there is no validity, and no values give no results', () => {
  expect(parseColumn(columnOf(['ff']), 16, Uint32Array)).toStrictEqual(Uint32Array.of(255));
  expect(formatColumn(new Int32Array(0), 2)).toStrictEqual({
    data: new Uint8Array(0),
    offsets: Int32Array.of(0),
  });
  expect(
    valuesOf(
      createConverter(10, 2).convertColumn({ data: new Uint8Array(0), offsets: new Int32Array(0) }),
    ),
  ).toEqual([]);
});

test.each(['c3', 'c0a9', 'e083a9', 'eda080', 'f4908080', 'e9', 'ff'])(
  'the bytes %s are no digit',
  (hex) => {
    const { convertColumn } = createConverter(['é', '\ufffd', '\ud800'], 10);
    expect(codeOf(() => convertColumn(columnOf([Buffer.from(hex, 'hex')])))).toBe('INVALID_DIGIT');
  },
);

test('half a surrogate pair cannot be written', () => {
  expect(codeOf(() => formatColumn(Int32Array.of(1), ['a', '\ud800']))).toBe('UNREPRESENTABLE');
});

test('bad arguments are refused', () => {
  const { convertColumn } = createConverter(10, 2);
  const good = columnOf(Array(9).fill('1'));
  for (const column of [
    null,
    ['1'],
    { ...good, data: '1' },
    { ...good, offsets: [0, 1] },
    { ...good, offsets: Int32Array.of(0, 2, 1) },
    { ...good, offsets: Int32Array.of(-1, 1) },
    { ...good, offsets: Int32Array.of(0, 10) },
    { ...good, validity: Uint8Array.of(255) },
    { ...good, validity: [255, 255] },
  ]) {
    expect(codeOf(() => convertColumn(column, { onError: 'null' }))).toBe('INVALID_ARGUMENT');
    expect(codeOf(() => parseColumn(column, 10, Int32Array))).toBe('INVALID_ARGUMENT');
  }
  for (const call of [
    () => convertColumn(good, { onError: 'collect' }),
    () => parseColumn(good, 10, Float64Array),
    () => parseColumn(good, 10, class Int32Array extends Array {}),
    () => parseColumn(good, 10, new Int32Array(9)),
    () => parseColumn(good, 10, Int32Array, { validity: good.data }),
    () => formatColumn([1], 10),
    () => formatColumn(Uint8Array.of(1), 10),
    () => formatColumn(good.offsets, 10, { validity: Uint8Array.of(1) }),
  ])
    expect(codeOf(call)).toBe('INVALID_ARGUMENT');
});

describe('integers of any width', () => {
  const layouts = [1, 2, 3, 5, 8, 9, 16, 20, 32, 64, 65, 4096, 4097].flatMap((byteWidth) =>
    ['big', 'little'].flatMap((endian) =>
      [false, true].map((signed) => ({ byteWidth, endian, signed })),
    ),
  );

  test.each(layouts)('%j go both ways, up to the ends of their range', (layout) => {
    const bits = 8 * layout.byteWidth;
    const wrapped = (value) => (layout.signed ? BigInt.asIntN : BigInt.asUintN)(bits, value);
    const half = 1n << BigInt(bits - 1);
    const random = [1, 2, 3].map((seed) => BigInt(randomText(bits >> seed, undefined, seed)));
    const values = [0n, 1n, -1n, half, half - 1n, half + 1n, -(1n << 64n), ...random].map(wrapped);
    const data = Uint8Array.from(values.flatMap((value) => [...bytesOfInteger(value, layout)]));
    const texts = formatColumn({ data, ...layout }, 10);
    expect(valuesOf(texts)).toEqual(values.map(String));
    expect(parseColumn(texts, 10, layout)).toEqual({ data, ...layout });

    const outside = (layout.signed ? [half, -half - 1n] : [2n * half, -1n]).map(String);
    expect(failure(() => parseColumn(columnOf(['1', ...outside]), 10, layout))).toMatchObject({
      code: 'OVERFLOW',
      item: 1,
    });
    const nulls = parseColumn(columnOf([...outside, '0.5', null]), 10, layout, { onError: 'null' });
    expect(valuesOf(formatColumn(nulls, 10))).toEqual([null, null, null, null]);
    expect(nulls.data.some(Boolean)).toBe(false);
  });

  test('are unsigned and big-endian by default', () => {
    const data = Buffer.from('00ff0001', 'hex').subarray(1);
    expect(valuesOf(formatColumn({ data, byteWidth: 3 }, 16))).toEqual(['FF0001']);
    expect([...parseColumn(columnOf(['FF0001']), 16, { byteWidth: 3 }).data]).toEqual([...data]);
  });

  test.each([
    { data: new Uint8Array(4) },
    { data: new Uint8Array(4), byteWidth: 0 },
    { data: new Uint8Array(4), byteWidth: 3 },
    { data: new Uint32Array(4), byteWidth: 4 },
    { data: new Uint8Array(4), byteWidth: 4, endian: 'le' },
    { data: new Uint8Array(4), byteWidth: 4, isSigned: true },
  ])('%j is refused', (column) => {
    expect(codeOf(() => formatColumn(column, 10))).toBe('INVALID_ARGUMENT');
  });

  test('more of them than an array holds is refused', () => {
    expect(
      codeOf(() => parseColumn(columnOf(Array(99).fill('1')), 10, { byteWidth: 2 ** 26 })),
    ).toBe('LIMIT_EXCEEDED');
  });
});

describe('offsets of 64 bits', () => {
  const { convertColumn, convertColumnAsync } = createConverter(10, 16);
  const widened = (column) => ({ ...column, offsets: BigInt64Array.from(column.offsets, BigInt) });

  test('give what those of 32 give, and stay 64', async () => {
    const texts = Array.from({ length: 40_000 }, (_, item) => (item % 999 ? `${item}` : '1e3'));
    const column = columnOf([...texts, null]);
    const sliced = { data: column.data, offsets: column.offsets.subarray(5, 40_000) };
    for (const given of [column, sliced]) {
      const expected = JSON.stringify(valuesOf(convertColumn(given)));
      for (const result of [
        convertColumn(widened(given)),
        await convertColumnAsync(widened(given)),
      ]) {
        expect(result.offsets).toBeInstanceOf(BigInt64Array);
        expect(
          JSON.stringify(valuesOf({ ...result, offsets: Int32Array.from(result.offsets, Number) })),
        ).toBe(expected);
      }
    }
    expect([...parseColumn(widened(columnOf(['7'])), 10, Int32Array)]).toEqual([7]);
    expect(convertColumn({ data: column.data, offsets: new BigInt64Array(0) }).offsets).toEqual(
      BigInt64Array.of(0n),
    );
  });

  test.each([-1n, 2n ** 32n + 1n, 2n ** 62n])('%d is out of range', (end) => {
    const column = { data: Buffer.from('1'), offsets: BigInt64Array.of(0n, end) };
    expect(codeOf(() => convertColumn(column))).toBe('INVALID_ARGUMENT');
  });
});
