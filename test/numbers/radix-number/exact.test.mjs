import { inspect } from 'node:util';

import Decimal from 'decimal.js';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

import { RadixNumber, systems } from '../../../lib/index.js';
import { codeOf, failure } from '../../support/errors.mjs';
import { anyNumber, lowest, of, ratioOf, special } from '../../support/numbers.mjs';
import { inChild } from '../../support/process.mjs';
import { randomText } from '../../support/random.mjs';
import {
  abs,
  exactParts,
  listed,
  power,
  ROUNDING_MODES,
  roundRatio,
  spellListed,
  timesPower,
} from '../../support/reference.mjs';
import { runs } from '../../support/seed.mjs';

const anyMode = fc.constantFrom(...ROUNDING_MODES);

describe('against ratios of BigInts', () => {
  test('arithmetic and comparison, between any bases', () => {
    fc.assert(
      fc.property(
        anyNumber(),
        anyNumber(),
        anyMode,
        ({ number: x, ratio: [a, b], base }, { number: y, ratio: [c, d] }, mode) => {
          expect(ratioOf(x.add(y))).toEqual(lowest([a * d + c * b, b * d]));
          expect(ratioOf(x.subtract(y))).toEqual(lowest([a * d - c * b, b * d]));
          expect(ratioOf(x.multiply(y))).toEqual(lowest([a * c, b * d]));
          expect([x.compare(y), x.compare(x.to(7)), x.add(y).system.base]).toEqual([
            Math.sign(Number(a * d - c * b)),
            0,
            base,
          ]);
          if (c === 0n) return;
          const [n, m] = lowest([a * d, b * c]);
          expect(ratioOf(x.divide(y))).toEqual([n, m]);
          expect(x.quotient(y, mode).toBigInt()).toBe(roundRatio(n, m, mode));
          expect(ratioOf(x.remainder(y, mode))).toEqual(
            lowest([a * d - roundRatio(n, m, mode) * c * b, b * d]),
          );
          expect(ratioOf(y.pow(-3))).toEqual(lowest([d ** 3n, c ** 3n]));
        },
      ),
    );
  });

  test('rounding and the parts, in the base of the number', () => {
    const small = fc.oneof(
      fc.bigInt({ min: -300n, max: 300n }),
      fc.bigInt({ min: -(10n ** 20n), max: 10n ** 20n }),
    );
    fc.assert(
      fc.property(
        anyNumber(small),
        fc.integer({ min: -4, max: 12 }),
        anyMode,
        ({ number, ratio, base }, places, mode) => {
          const rounded = (count) =>
            lowest(
              timesPower([roundRatio(...timesPower(ratio, base, count), mode), 1n], base, -count),
            );
          expect(ratioOf(number.round(places, mode))).toEqual(rounded(places));
          expect([number.isInteger(), number.isOdd()]).toEqual([
            ratio[0] % ratio[1] === 0n,
            abs(ratio[0] % (2n * ratio[1])) === ratio[1],
          ]);

          const parts = exactParts(ratio, base, 80);
          const ends = parts?.period.length === 0;
          expect(number.isTerminating()).toBe(ends);
          if (ends) {
            expect(number.to(listed(base)).toString()).toBe(spellListed(parts, base));
            expect([number.scale(), number.unscaledValue()]).toEqual([
              parts.fraction.length,
              (ratio[0] * power(base, parts.fraction.length)) / ratio[1],
            ]);
          }
          if (ratio[0] === 0n) return;
          const [n, d] = timesPower(ratio, base, -number.exponent());
          expect(abs(n) >= d && abs(n) < d * BigInt(base)).toBe(true);
          expect(ratioOf(number.significand())).toEqual(lowest([n, d]));
          expect(ratioOf(number.roundSignificant(3, mode))).toEqual(rounded(2 - number.exponent()));
        },
      ),
      { numRuns: runs(1000) },
    );
  });

  test.each([400, 480, 2500, 25_000])(
    'operands of %i digits, on either side of the calls to the engine',
    (length) => {
      const [a, b] = [randomText(2 * length), `-${randomText(length)}`];
      const [x, y] = [BigInt(a), BigInt(b)];
      const results = [
        of(a).multiply(b),
        of(a).quotient(b),
        of(a).remainder(b),
        of(b).pow(3),
        of(a).divide(b).multiply(b),
      ];
      expect(results.map(String).join() === [x * y, x / y, x % y, y ** 3n, x].join()).toBe(true);
    },
  );
});

test('decimals are read, computed and written as decimal.js does', () => {
  const Wide = Decimal.clone({ precision: 200, rounding: Decimal.ROUND_HALF_EVEN });
  const anyText = fc.stringMatching(/^-?[1-9]\d{0,19}(\.\d{1,20})?(e-?\d)?$/);
  fc.assert(
    fc.property(anyText, anyText, fc.nat(12), (a, b, places) => {
      expect(of(a).add(b).toString()).toBe(new Wide(a).add(b).toFixed());
      expect(of(a).multiply(b).toString()).toBe(new Wide(a).mul(b).toFixed());
      expect(of(a).divide(b).toExponential(places)).toBe(new Wide(a).div(b).toExponential(places));
      expect(of(a).abs().toFixed(places)).toBe(new Wide(a).abs().toFixed(places));
      expect(of(a).toExponential()).toBe(new Wide(a).toExponential());
    }),
  );
});

describe('IEEE 754', () => {
  test('every number goes there and back, through its fields too', () => {
    fc.assert(
      fc.property(fc.double(), (value) => {
        const number = RadixNumber.fromNumber(value, 7, { specialValues: true });
        expect(number.toNumber()).toBe(value);
        expect(
          RadixNumber.fromIEEE754(number.toIEEE754('binary32'), 10, {
            specialValues: true,
          }).toNumber(),
        ).toBe(Math.fround(value));
      }),
    );
  });

  test('text is rounded as the runtime rounds it', () => {
    const edges = [
      '9007199254740993',
      '9007199254740995',
      '2.4703282292062327e-324',
      '2.4703282292062328e-324',
      '1.7976931348623158e308',
      '1.7976931348623159e308',
      '1e-9999',
      '-1e9999',
    ];
    fc.assert(
      fc.property(fc.stringMatching(/^-?[1-9]\.\d{1,25}e-?[1-3]?\d\d$/), (text) =>
        Object.is(of(text).toNumber(), Number(text)),
      ),
      { examples: edges.map((edge) => [edge]) },
    );
  });
});

describe('JSON', () => {
  // Users have stored these. They must open in every release.
  test.each([
    [
      '{"radixNumber":1,"system":{"base":10},"value":{"numerator":"-1234","denominator":"1","base":10,"exponent":-2}}',
      '-12.34',
    ],
    [
      '{"radixNumber":1,"system":{"digits":["a","b"],"separator":","},"value":{"numerator":"1","denominator":"3","base":2,"exponent":0}}',
      'a,(ab)',
    ],
    [
      '{"radixNumber":1,"system":{"base":16},"value":"-Infinity","specialValues":true}',
      '-Infinity',
    ],
  ])('version 1 reads %s', (json, text) => {
    const number = RadixNumber.fromJSON(JSON.parse(json));
    expect([number.toString({ precision: 'exact' }), JSON.stringify(number)]).toEqual([text, json]);
  });

  test('loses neither the value nor the system', () => {
    const positional = Object.keys(systems)
      .filter((name) => !name.startsWith('rfc4648'))
      .map((name) => systems[name]);
    const others = [
      -2,
      1,
      1024,
      { base: 1, digits: '|' },
      { base: 8, kind: 'complement', width: 3 },
      { base: 10, kind: 'bijective' },
      { base: 16, ignoreCase: false, group: { size: 2, symbol: ' ' } },
    ];
    fc.assert(
      fc.property(anyNumber(), fc.constantFrom(...positional, ...others), ({ number }, system) => {
        const copy = RadixNumber.fromJSON(JSON.parse(JSON.stringify(number.to(system))));
        expect([copy.equals(number), copy.system.equals(system)]).toEqual([true, true]);
      }),
    );
    expect(RadixNumber.fromJSON(special('-0').toJSON()).toNumber()).toBe(-0);
  });

  test.each([
    null,
    '1',
    { radixNumber: 2 },
    { radixNumber: 1, system: 10 },
    { radixNumber: 1, system: 10, value: 'NaN' },
    {
      radixNumber: 1,
      system: 10,
      value: { numerator: '1', denominator: '0', base: 10, exponent: 0 },
    },
  ])('%j is refused', (json) => {
    expect(codeOf(() => RadixNumber.fromJSON(json))).toBe('INVALID_ARGUMENT');
  });
});

test("special values follow the runtime's own arithmetic", () => {
  const values = [NaN, Infinity, -Infinity, 0, -0, 1, -1, 2, -2, 0.5, -0.5];
  for (const a of values) {
    const x = special(a);
    expect([
      x.negate().toNumber(),
      x.abs().toNumber(),
      x.sign(),
      x.ceil().toNumber(),
      x.isFinite(),
    ]).toEqual([-a, Math.abs(a), Math.sign(a), Math.ceil(a), Number.isFinite(a)]);
    for (const b of values) {
      const results = [
        x.add(b),
        x.subtract(b),
        x.multiply(b),
        x.divide(b),
        x.remainder(b),
        x.quotient(b),
        RadixNumber.min([x, b]),
        RadixNumber.max([x, b]),
      ];
      expect(
        results.map((result) => result.toNumber()),
        `${a}, ${b}`,
      ).toEqual([
        a + b,
        a - b,
        a * b,
        a / b,
        a % b,
        Math.trunc(a / b),
        Math.min(a, b),
        Math.max(a, b),
      ]);
      expect([x.equals(b), x.lessThan(b), x.greaterThanOrEqual(b)]).toEqual([
        a === b,
        a < b,
        a >= b,
      ]);
    }
  }
});

test.each([
  [of('255', 16), 'RadixNumber(255, base 16)'],
  [of('-1/3'), `RadixNumber(-0.${'3'.repeat(40)}…, base 10)`],
  [of('1e9999999'), `RadixNumber(1.${'0'.repeat(20)}…e+9999999, base 10)`],
  [of('0.5').to(-2), 'RadixNumber(0.5 in decimal, base -2)'],
  [special('-0'), 'RadixNumber(-0, base 10)'],
])('console.log shows case %#', (number, text) => {
  expect(inspect(number)).toBe(text);
});

test.each([
  ['DOMAIN', () => of(1).divide(0)],
  ['DOMAIN', () => of('0/0')],
  ['DOMAIN', () => of(1).remainder('0')],
  ['DOMAIN', () => of(0).pow(-1)],
  ['DOMAIN', () => RadixNumber.fromNumber(NaN)],
  ['DOMAIN', () => special('NaN').toBigInt()],
  ['INEXACT', () => of('1.5').toBigInt()],
  ['INEXACT', () => of('1/3').scale()],
  ['INVALID_DIGIT', () => of('NaN')],
  ['INVALID_DIGIT', () => of('1', 2).add('2')],
  ['INVALID_ARGUMENT', () => of(1).add(null)],
  ['INVALID_ARGUMENT', () => of(1).add(NaN)],
  ['INVALID_ARGUMENT', () => of(1) < of(2)],
  ['INVALID_ARGUMENT', () => of(1).clamp(3, 2)],
  ['INVALID_ARGUMENT', () => of(1).round(0.5)],
  ['INVALID_ARGUMENT', () => RadixNumber.min([])],
  ['INVALID_ARGUMENT', () => new RadixNumber(1)],
  ['LIMIT_EXCEEDED', () => of(9).pow(of(9).pow(9))],
  ['LIMIT_EXCEEDED', () => of('0.1').pow(10n ** 400n)],
  ['LIMIT_EXCEEDED', () => of('1e9000000').multiply('1e9000000').toString()],
  ['LIMIT_EXCEEDED', () => of(1).movePoint(-1e15).toString()],
  ['LIMIT_EXCEEDED', () => of('1/3').round(1e12)],
  ['LIMIT_EXCEEDED', () => of('1/3').toFixed(1e12)],
  ['LIMIT_EXCEEDED', () => of(99, 10, { maxDigits: 3 }).pow(9)],
])('%s for %s', (code, action) => {
  expect(codeOf(action)).toBe(code);
});

test('a fault in a denominator is reported where it is', () => {
  expect(failure(() => of('12/3x'))).toMatchObject({ code: 'INVALID_DIGIT', index: 4 });
});

test('huge exponents cost nothing until digits are needed', () => {
  const [huge, tiny] = [of('1e9999999'), of('-3e-9999999')];
  expect(
    [
      huge.multiply(tiny),
      huge.compare(tiny),
      huge.isEven(),
      tiny.floor(),
      of('1.0').pow(10n ** 30n),
      of(5).round(-1e15),
    ].map(String),
  ).toEqual(['-3', '1', 'true', '-1', '1', '0']);
});

test('a program that only converts does not load the arithmetic', () => {
  const main = (radix) => {
    const isLoaded = () => Object.keys(require.cache).some((path) => path.endsWith('.number.js'));
    radix.convert('0.1', 10, 3);
    return [isLoaded(), radix.RadixNumber.from(1).add(1).toString(), isLoaded()];
  };
  expect(inChild(main)).toEqual([false, '2', true]);
});
