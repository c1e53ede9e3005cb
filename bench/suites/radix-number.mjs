import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

import Decimal from 'decimal.js';
import { RadixNumber } from 'radix-gmp';

import { inputsIn, textIn, V8 } from '../harness/conversions.mjs';
import { flat } from '../harness/inputs.mjs';
import { SCRATCH } from '../harness/places.mjs';
import { race, timed } from '../harness/race.mjs';
import { count, speedUp, versus } from '../harness/rows.mjs';
import { buildPeer } from '../peers/gmp.mjs';

export const title = 'RadixNumber';

const { from } = RadixNumber;
const decimals = (precision) => Decimal.clone({ precision, rounding: Decimal.ROUND_HALF_EVEN });
const withPoint = (digits, at) => flat(`${digits.slice(0, at)}.${digits.slice(at)}`);
const sameValue = (ours, theirs) => from(ours).equals(theirs);

const againstDecimal = (inputs, ours, theirs, agree) => () =>
  versus(timed(ours, inputs), 'decimal.js', timed(theirs, inputs), agree);

function* textToText() {
  const texts = inputsIn(10, 20).map((digits, index) => withPoint(digits, 5 + (index % 10)));
  const pairs = texts.map((text, index) => [text, texts[(index + 3) % texts.length]]);
  const [Short, Long] = [decimals(60), decimals(2e5)];
  const sum = ([a, b]) => from(a).add(b).toString();
  const product = ([a, b]) => from(a).multiply(b).toString();
  yield [
    'Sum of 20-digit decimals',
    againstDecimal(pairs, sum, ([a, b]) => new Short(a).add(b).toFixed()),
  ];
  yield [
    'Product of 20-digit decimals',
    againstDecimal(pairs, product, ([a, b]) => new Short(a).mul(b).toFixed()),
  ];

  // The logarithm has a digit before the point and the sine has none, so both sides round at the
  // same place. decimal.js has too few digits of π for the sine of a longer argument.
  for (const [name, digits, Precise] of [
    ['ln', `7${textIn(10, 999)}`, decimals(1001)],
    ['sin', `1${textIn(10, 9)}`, decimals(1000)],
  ]) {
    const ours = (text) => from(text)[name]({ precision: 1000 }).toString();
    const theirs = (text) => Precise[name](text).toFixed();
    yield [
      `${name} to 1,000 digits`,
      againstDecimal([withPoint(digits, 1)], ours, theirs, sameValue),
    ];
  }

  const long = [1, 2].map((seed) => withPoint(textIn(10, 1e5, seed), 5e4));
  yield [
    'Product of 100,000-digit decimals',
    againstDecimal([long], product, ([a, b]) => new Long(a).mul(b).toFixed()),
  ];

  const [a, b, half] = [textIn(10, 1e6, 1), textIn(10, 1e6, 2), textIn(10, 5e5)];
  const againstV8 = (ours, theirs) => () => versus(timed(ours), V8, timed(theirs));
  yield [
    'Product of 1M-digit integers',
    againstV8(
      () => product([a, b]),
      () => String(BigInt(a) * BigInt(b)),
    ),
  ];
  yield [
    'Quotient of 1M digits by 500,000',
    againstV8(
      () => from(a).quotient(half).toString(),
      () => String(BigInt(a) / BigInt(half)),
    ),
  ];
}

/** A contestant that does `work` in mpfr.c. */
function mpfr(work, digits, text) {
  const program = buildPeer('mpfr', '-lmpfr');
  const [input, output] = [join(SCRATCH, 'mpfr-input'), join(SCRATCH, 'mpfr-output')];
  writeFileSync(input, text);
  return {
    time: (repeats) =>
      Number(execFileSync(program, [work, digits, repeats, input, output].map(String))),
    result: () => readFileSync(output, 'latin1'),
  };
}

async function evaluation(name) {
  const argument = (digits) => `1.${textIn(10, digits)}`;
  const ours = (precision) => timed((x) => x[name]({ precision }), [from(argument(precision))]);
  const [ourTime, theirTime] = await race(
    [ours(1e5), mpfr(name, 1e5, argument(1e5))],
    (value, expected) => value.toFixed(1e5) === expected,
  );
  const [longTime] = await race([ours(1e6)]);
  return [
    speedUp(ourTime, 'MPFR from C', theirTime),
    { work: `${name} to 1M digits`, ...speedUp(longTime, 'ours to 100,000', ourTime) },
  ];
}

function multiplication(digits) {
  const texts = [1, 2].map((seed) => textIn(10, digits, seed));
  const [left, right] = texts.map((text) => from(text));
  return versus(
    timed(() => left.multiply(right)),
    'mpz_mul from C',
    mpfr('mul', digits, texts.join('\n')),
    (product, expected) => product.toBigInt().toString(16) === expected,
  );
}

function* withoutText() {
  for (const name of ['exp', 'ln', 'sin', 'atan'])
    yield [`${name} to 100,000 digits`, () => evaluation(name)];
  for (const digits of [1e4, 1e5, 1e6, 1e7])
    yield [
      `Product of ${count(digits)}-digit integers, without text`,
      () => multiplication(digits),
    ];
}

export const parts = [{ rows: textToText }, { rows: withoutText }];
