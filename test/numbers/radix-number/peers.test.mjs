// The example values in the manuals of the libraries that docs/peers.md maps, corrected where a
// manual and mathematics disagree.
import { describe, expect, test } from 'vitest';

import { convert, DigitString, fromBytes, RadixNumber, systems } from '../../../lib/index.js';
import { of, special } from '../../support/numbers.mjs';

const DEGREES = { angle: 'degrees' };
const hex = (text) => of(text, systems.hexLower, { exponent: true });
const floored = (a, b) => [of(a).quotient(b, 'floor'), of(a).remainder(b, 'floor')];
const indices = (first, step) => Array.from({ length: 13 }, (_, index) => of(first + step * index));

describe.each(
  Object.entries({
    'custom-numbers': [
      [
        () =>
          [of('aa', 'paf'), of('1100101', '01'), of('f0', '0123456789abcdef')].map((number) =>
            number.toBigInt(),
          ),
        '4,101,240',
      ],
      [
        () => [
          of('-a', 'paf').add('+a'),
          of('-a', 'paf').abs(),
          of('af', 'paf').quotient('-f', 'floor'),
          of('fp', 'paf').pow('f'),
        ],
        'p,a,-ap,aapp',
      ],
    ],
    digits: [
      [() => [of('100').add('2'), of('100').multiply('2'), of('100').pow('2')], '102,200,10000'],
      [() => [of('11').add('2'), of('11').multiply('2'), of('11').pow('2')], '13,22,121'],
    ],
    digint: [[() => [of('111111', 1).to(2), of('11111', 1).add('11111').to(10)], '110,10']],
    'BaseNumber.js': [
      [
        () => [hex('ff.e10e-2'), hex('ff.e10e2'), hex('3a0'), of(10e-2), of(10e2, 8)],
        '0.ffe1,ff.e10e2,3a0,0.1,1000',
      ],
      [
        () => [hex('a').toNumber(), of('3.1415926535897932384626433832795028841').toNumber()],
        '10,3.141592653589793',
      ],
      [
        () => [hex('-abc').sign(), special('NaN').sign(), of('le5k1p', 36).sign(), special('-0')],
        '-1,NaN,1,0',
      ],
      [
        () => [
          of(15).to(systems.hexLower),
          hex('f').to(10),
          of(10).to(8),
          of(10.0625).to(2),
          of(10.0625).trunc(),
        ],
        'f,15,12,1010.0001,10',
      ],
      [
        () => [
          of(10.04, 9).round(1, 'halfExpand'),
          of('4.5394').toFixed(10),
          of('4.5394').toFixed(2),
        ],
        '10,4.5394000000,4.54',
      ],
      [
        () => [
          of('4765456.5394').toString({ significantDigits: 15, padFraction: true }),
          of('4765456.5394').toExponential(1),
        ],
        '4765456.53940000,4.8e+6',
      ],
      [() => [6, 2].map((digits) => of(9876.54321).roundSignificant(digits)), '9876.54,9900'],
      [
        () => [of(1.3), of(-1.8), hex('7a.2')].flatMap((number) => [number.ceil(), number.floor()]),
        '2,1,-1,-2,7b,7a',
      ],
      [
        () => [of(-99).abs(), of(5).clamp(100, 150), of(10).negate(), hex('-32').negate()],
        '99,100,-10,32',
      ],
      [
        () => [undefined, 3, 15].map((places) => of(9876.54321).toExponential(places)),
        '9.87654321e+3,9.877e+3,9.876543210000000e+3',
      ],
      [
        () => [hex('0.0f4ee21').toExponential(), hex('0.0f4ee21').toExponential(2, 'trunc')],
        'f.4ee21e-2,f.4ee-2',
      ],
      [() => Object.values(of(10.625).toIEEE754('binary32')), '0,10000010,01010100000000000000000'],
      [
        () => [
          of(10).subtract(hex('f')),
          of(10).multiply(of(1010, 2)),
          of(10).divide(5),
          of(10).pow(of(10, 2)),
        ],
        '-5,100,2,100',
      ],
      [
        () => [2, 2.4].map((degree) => of(10).root(degree, { precision: 8, rounding: 'trunc' })),
        '3.16227766,2.61015721',
      ],
      [
        () => [
          of(125).cbrt(),
          of(1).exp({ precision: 19 }),
          of(8).log(10, { precision: 6, rounding: 'trunc' }),
          hex('100').log(2),
          of(1).ln(),
        ],
        '5,2.7182818284590452354,0.903089,8,0',
      ],
      [() => hex('7a.2').ln({ precision: 10, rounding: 'trunc' }).toFixed(10), '4.ce176fb4d0'],
      [
        () => [90, 0].flatMap((angle) => [of(angle).cos(DEGREES), of(angle).sin(DEGREES)]),
        '0,1,1,0',
      ],
      [
        () =>
          [1, 0].flatMap((value) =>
            ['acos', 'asin', 'atan'].map((name) => of(value)[name](DEGREES)),
          ),
        '0,90,45,90,0,0',
      ],
      [
        () => [
          of(3).factorial(),
          of(4.5345).trunc().factorial(),
          of(10).add(5).subtract(hex('f')).subtract(1).pow(2).to(2),
        ],
        '6,24,1',
      ],
      [
        () => [
          of(15).equals(hex('f')),
          hex('f').equals(hex('15')),
          special('-0').isNegative(),
          special('-0').isInteger(),
          special(Infinity).equals(1 / 0),
        ],
        'true,false,true,true,true',
      ],
      [
        () => ['ln10', 'ln2', 'pi', 'e'].map((name) => RadixNumber[name]().toFixed(9, 'trunc')),
        '2.302585092,0.693147180,3.141592653,2.718281828',
      ],
    ],
    'brick/math': [
      [
        () => [
          RadixNumber.fromUnscaled(12_345n, 3),
          of('-123.456').trunc(),
          of('-123.456').fractionPart().abs().unscaledValue(),
        ],
        '12.345,-123,456',
      ],
      [
        () => [
          RadixNumber.sum(['1/3', '1/6', 1]),
          RadixNumber.max([1, '2.5', 2n]),
          of('12.34').movePoint(-3),
        ],
        '1.5,2.5,0.01234',
      ],
    ],
    'Math::BigInt': [
      [
        () =>
          [
            of('0x123', 16),
            of('0b101', 2),
            hex('cafe'),
            of('377', 8),
            of('why', 36),
            of('6Y', 36),
            of('XYZ', 36),
            of('121', 3),
          ].map((number) => number.to(10)),
        '291,5,51966,255,42118,250,44027,16',
      ],
      [
        () =>
          ['4e', 'f36b', '2de049ad', '2de049ad2de049ad'].map((bytes) =>
            fromBytes(Buffer.from(bytes, 'hex')),
          ),
        '78,62315,769673645,3305723134637787565',
      ],
      [() => [2, 8, systems.hexLower].map((base) => convert(250, 10, base)), '11111010,372,fa'],
      [
        () =>
          [
            floored(1, 4),
            floored(1, -4),
            floored(-3, 4),
            floored(-3, -4),
            floored(-11, 2),
            floored(11, -2),
          ].join(' '),
        '0,1 -1,-3 -1,1 0,-3 -6,1 -6,-1',
      ],
      [
        () => [
          of(30_000).divide(7).roundSignificant(2),
          of(1_234_567).roundSignificant(4),
          RadixNumber.pi(10, { precision: 2 }),
        ],
        '4300,1235000,3.14',
      ],
      [() => [2, 3].map((precision) => of(12).sqrt({ precision })), '3.46,3.464'],
      [() => indices(0, 1).map((n) => n.fibonacci()), '0,1,1,2,3,5,8,13,21,34,55,89,144'],
      [() => indices(0, -1).map((n) => n.fibonacci()), '0,1,-1,2,-3,5,-8,13,-21,34,-55,89,-144'],
      [() => indices(0, 1).map((n) => n.lucas()), '2,1,3,4,7,11,18,29,47,76,123,199,322'],
      [() => indices(0, -1).map((n) => n.lucas()), '2,-1,3,-4,7,-11,18,-29,47,-76,123,-199,322'],
      [
        () => [123, 1230, 12_000, 10_000].map((value) => of(value).toExponential()),
        '1.23e+2,1.23e+3,1.2e+4,1e+4',
      ],
      [
        () => [123, 1230, 12_300, 0.0123].map((value) => of(value).toEngineering()),
        '123e+0,1.23e+3,12.3e+3,12.3e-3',
      ],
      [() => [of('999.96').toEngineering(1), of('-9.99').toExponential(1)], '1.0e+3,-1.0e+1'],
      [
        () => [-2, 2, 3].map((places) => of('123456.123456').round(places)),
        '123500,123456.12,123456.123',
      ],
      [
        () =>
          ['halfEven', 'halfOdd', 'halfCeil', 'halfFloor', 'halfTrunc', 'halfExpand']
            .map((mode) => ['4.5', '-5.5', '4.501'].map((text) => of(text).round(0, mode)))
            .join(' '),
        '4,-6,5 5,-5,5 5,-5,5 4,-6,5 4,-5,5 5,-6,5',
      ],
      [
        () => [
          of('987.65').round(-1, 'trunc'),
          of('987.65').roundSignificant(4, 'trunc'),
          of('12.34').multiply('98.76'),
        ],
        '980,987.6,1218.6984',
      ],
      [
        () => [
          DigitString.from(123).length,
          DigitString.from(123).at(0),
          DigitString.from(123).at(-1),
          DigitString.from(123).digitSum(),
        ],
        '3,3,1,6',
      ],
    ],
    'the recipes of the page': [
      [
        () => ['10.038', '10.04'].map((text) => of(text, 9).add('0.05').round(1, 'trunc')),
        '10,10.1',
      ],
      [
        () => ['1.259', '1.26'].map((text) => of(text).round(2, 'trunc').round(1, 'halfTrunc')),
        '1.2,1.3',
      ],
      [() => ['halfTrunc', 'halfExpand'].map((mode) => of('1.25').round(1, mode)), '1.2,1.3'],
      [() => [special(90).tan(DEGREES), special(5).remainder(0, 'floor')], 'NaN,NaN'],
      [() => [of('1.50').scale(), of('1.50').unscaledValue(), of('1.50').movePoint(2)], '1,15,150'],
      [() => of('-1.05').toFixed(3).split('.')[1], '050'],
      [() => [of(-8).bitLength(), of(-8).abs().bitLength(), of(-7).bitCount()], '3,4,3'],
      [() => [DigitString.from(-1234).shift(-2), DigitString.from(-12).abs()], '-12,12'],
      [() => [of(-5).abs().not().negate(), of(5).abs().not()], '6,-6'],
      [() => of(2).pow(-1, { precision: 0, rounding: 'trunc' }), '0'],
      [
        () => convert(10n ** 13n + 7n, 10, { base: 10, group: { size: 12, symbol: ':' } }),
        '10:000000000007',
      ],
      [() => of(2n ** 41n + 7n).quotientAndRemainder(2n ** 40n), '2,7'],
      [
        () =>
          ['1200', '0.012'].map(
            (text) =>
              DigitString.fromBigInt(of(text).unscaledValue()).trailingRun(0) - of(text).scale(),
          ),
        '2,-3',
      ],
      [
        () =>
          RadixNumber.randomRange(0, 10n ** 3n - 1n)
            .movePoint(-3)
            .trunc(),
        '0',
      ],
      [() => [hex('1').add('10'), hex('1').add(10), of(1).add(of(77, 8))], '11,b,64'],
      [() => [of('2.5').round(), of('2.5').round(0, 'halfExpand')], '2,3'],
      [() => [DigitString.from('557771').longestRun() - 1], '2'],
      [() => DigitString.from('34BBB', 'ABC3456789').trailingRun(1), '3'],
      [() => DigitString.from('1F', 16).symbols().next().value, 'F'],
      [() => DigitString.from('0003').successor({ maxRun: 2 }), '0010'],
      [() => [of(-12).abs().and(10).negate(), of(-1234).movePoint(-2).floor()], '-8,-13'],
      [() => [of(12_300).exponent() + 1, of(12_300).significand()], '5,1.23'],
      [
        () => [DigitString.from(12_300).trimEnd(), DigitString.from(12_300).trailingRun(0)],
        '123,2',
      ],
      [() => [999, 1000].map((n) => of(n).log(10, { precision: 0, rounding: 'trunc' })), '2,3'],
    ],
    'ExtendedNumerics.BigDecimal': [
      [
        () => [
          RadixNumber.pi().trunc(),
          of('-1.5').floor(),
          of('-1.5').trunc(),
          of('1250').round(-2, 'trunc'),
        ],
        '3,-2,-1,1200',
      ],
    ],
  }),
)('%s', (_, examples) => {
  test.each(examples)('example %#', (compute, expected) => {
    expect(String(compute())).toBe(expected);
  });
});
