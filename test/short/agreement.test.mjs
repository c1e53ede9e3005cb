// The short path against the general path: the same result, or none at all.
import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';

import { toConvert, toFormat, toParse } from '../../lib/convert/prepared/prepare.js';
import {
  createConverter,
  decode,
  decodeAsync,
  encode,
  encodeAsync,
  fromBytes,
  RadixNumber,
  systems,
  toBytes,
} from '../../lib/index.js';
import { FREE_ZEROS } from '../../lib/numbers/radix-number/operations/rational.js';
import { seeded } from '../support/random.mjs';
import { RUNS, SEED } from '../support/seed.mjs';
import {
  anyInteger,
  anyOptions,
  anyText,
  anyValue,
  forReading,
  forWriting,
  ORDINARY_SYSTEMS,
  outcomeOf,
  PACKED_SYSTEMS,
  pick,
  SYSTEMS,
} from '../support/shapes.mjs';

const isNative = process.env.RADIX_GMP_ENGINE === 'native';

/** Without the addon, only whole numbers with ordinary digits are short, and none is rounded or padded. */
function mayBeShort(value, { source, target, settings }) {
  const point = typeof value === 'string' ? source.marks.separator : '.';
  const isWhole = point === undefined || !String(value).includes(point);
  const isOrdinary = source.kind === 'standard' && target.kind === 'standard';
  // The addon shifts the point of a decimal fraction alone, and only so far.
  const { decimalShift } = settings;
  if (decimalShift !== 0) return isNative && Math.abs(decimalShift) < 128 && isWhole;
  return (
    isNative ||
    (isWhole && isOrdinary && settings.precision.rule !== 'significant' && !settings.padFraction)
  );
}

/** Counts the cases by how they end, so that a test can tell that it met both kinds. */
class Outcomes {
  short = 0;
  refused = 0;
  declined = 0;

  compare(conversion, short, general, value, ...given) {
    if (short === undefined && general?.code) this.refused++;
    else if (short === undefined) this.declined += Number(mayBeShort(value, conversion));
    else if (short === general) this.short++;
    else expect(short, inspect([value, ...given], { depth: 3 })).toEqual(general);
  }

  expectBothKinds() {
    expect(this.short).toBeGreaterThan(4 * this.declined);
    expect(this.refused).toBeGreaterThan(RUNS);
  }
}

test('convert, one by one and in a batch', () => {
  const next = seeded(SEED);
  const outcomes = new Outcomes();
  for (let run = 0; run < 6 * RUNS; run++) {
    const [from, to, options] = [pick(next, SYSTEMS), pick(next, SYSTEMS), anyOptions(next)];
    const conversion = outcomeOf(() => toConvert.get(from, to, options));
    if (conversion.code) continue;
    const values = Array.from({ length: 24 }, () => anyValue(next, from));
    const expected = values.map((value) => outcomeOf(() => conversion.convertGenerally(value)));
    values.forEach((value, index) =>
      outcomes.compare(
        conversion,
        conversion.short.convert(value),
        expected[index],
        value,
        from,
        to,
        options,
      ),
    );
    const results = createConverter(from, to, options).convertMany(values, { onError: 'collect' });
    expect(
      results.map((result) => (result.code ? { code: result.code, index: result.index } : result)),
    ).toEqual(expected);
  }
  outcomes.expectBothKinds();
});

test('parseBigInt and formatBigInt', () => {
  const next = seeded(SEED);
  const [parses, formats] = [new Outcomes(), new Outcomes()];
  for (let run = 0; run < 30 * RUNS; run++) {
    const [system, options] = [pick(next, SYSTEMS), anyOptions(next)];
    const parser = outcomeOf(() => toParse.get(system, forReading(options)));
    if (parser.code) continue;
    const text = anyText(next, system);
    const parsed =
      parser.short.parse(text) === undefined ? undefined : outcomeOf(() => parser.parse(text));
    parses.compare(
      parser,
      parsed,
      outcomeOf(() => parser.parseGenerally(text)),
      text,
      system,
      options,
    );

    const formatter = outcomeOf(() => toFormat.get(system, forWriting(options)));
    if (formatter.code) continue;
    const integer = anyInteger(next);
    formats.compare(
      formatter,
      formatter.short.format(integer),
      outcomeOf(() => formatter.formatGenerally(integer)),
      integer,
      system,
      options,
    );
  }
  parses.expectBothKinds();
  formats.expectBothKinds();
});

test('RadixNumber reads and writes as convert does in steps', () => {
  const next = seeded(SEED);
  for (let run = 0; run < 20 * RUNS; run++) {
    const system = pick(next, SYSTEMS);
    const value = anyValue(next, system);
    // A slash makes a ratio.
    if (String(value).includes('/')) continue;
    const { strict, maxDigits, ...others } = anyOptions(next);
    const written = forWriting(others);
    // A number's exponent stands for some zeros beyond the limit.
    const free = /[eE]/.test(value) ? FREE_ZEROS : 0;
    const exactly = { precision: 'exact', maxExpansion: 200 + free, strict };
    const inSteps = (options) =>
      outcomeOf(() => toConvert.get(system, system, options).convertGenerally(value));
    const given = inspect([value, system, strict, maxDigits, written]);
    const number = outcomeOf(() => RadixNumber.from(value, system, { strict, maxExpansion: 200 }));
    if (number.code) expect(number, given).toEqual(inSteps(exactly));
    else
      expect(
        outcomeOf(() => number.toString({ precision: 'exact' })),
        given,
      ).toEqual(inSteps(exactly));
    // A number forgets the zeros at the end of its fraction, which these rules count.
    const mayRepeat = written.decimalShift && !written.precision && !written.significantDigits;
    if (number.code || written.precision === 'source' || mayRepeat || /[(eE]/.test(value)) continue;
    expect(
      outcomeOf(() => number.toString(written)),
      given,
    ).toEqual(inSteps({ ...written, strict }));
  }
});

describe('bytes', () => {
  const { uuid, ulid, ksuid, mac, ipv4, ipv6 } = systems;
  const BYTE_SYSTEMS = [
    ...ORDINARY_SYSTEMS,
    ...PACKED_SYSTEMS,
    ...PACKED_SYSTEMS,
    uuid,
    ulid,
    ksuid,
    mac,
    ipv4,
    ipv6,
  ];
  const settled = (promise) => promise.catch(({ code, index }) => ({ code, index }));

  test('encode and decode give what their async forms do, which take the general path', async () => {
    const next = seeded(SEED);
    for (let run = 0; run < 10 * RUNS; run++) {
      const system = pick(next, BYTE_SYSTEMS);
      const size = pick(next, [undefined, undefined, 1 + next(50)]);
      const maxDigits = pick(next, [undefined, undefined, 1 + next(50)]);
      const zeros = next(3);
      const bytes = Uint8Array.from({ length: next(pick(next, [4, 40, 200])) }, (_, index) =>
        index < zeros ? 0 : next(256),
      );
      const text = anyText(next, system);
      const given = inspect([bytes, text, system, size, maxDigits]);
      const [encoding, decoding] = [
        { width: size, maxDigits },
        { length: size, maxDigits },
      ];
      expect(
        outcomeOf(() => encode(bytes, system, encoding)),
        given,
      ).toEqual(await settled(encodeAsync(bytes, system, encoding)));
      expect(
        outcomeOf(() => decode(text, system, decoding)),
        given,
      ).toEqual(await settled(decodeAsync(text, system, decoding)));
    }
  });

  test.runIf(isNative)('values that spell bytes', () => {
    const next = seeded(SEED);
    const outcomes = new Outcomes();
    for (let run = 0; run < 10 * RUNS; run++) {
      const [from, to] = [pick(next, BYTE_SYSTEMS), pick(next, BYTE_SYSTEMS)];
      const extra = [
        {},
        {},
        { strict: true },
        { prefix: true },
        { width: 1 + next(50) },
        { maxDigits: 1 + next(50) },
      ];
      const options = { bytes: true, ...pick(next, extra) };
      const conversion = outcomeOf(() => toConvert.get(from, to, options));
      for (let count = 0; count < 12 && !conversion.code; count++) {
        const text = anyText(next, from);
        const general = outcomeOf(() => conversion.convertGenerally(text));
        outcomes.compare(
          conversion,
          conversion.short.convert(text),
          general,
          text,
          from,
          to,
          options,
        );
      }
    }
    outcomes.expectBothKinds();
  });

  test.each([1, 8, 160, 161, 400, 401])('toBytes and fromBytes at %i bytes', (length) => {
    const next = seeded(length);
    const bytes = Uint8Array.from({ length }, (_, index) => (index === 0 ? 0x80 : next(256)));
    const value = BigInt.asIntN(8 * length, BigInt(`0x${Buffer.from(bytes).toString('hex')}`));
    expect(toBytes(value, { signed: true, length })).toEqual(bytes);
    expect(fromBytes(bytes.toReversed(), { signed: true, endian: 'little' })).toBe(value);
  });
});
