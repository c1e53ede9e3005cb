import { execFileSync } from 'node:child_process';

import Decimal from 'decimal.js';
import { convert, RadixNumber, systems } from 'radix-gmp';

import { inputsIn, textIn, V8 } from '../harness/conversions.mjs';
import { race, timed } from '../harness/race.mjs';
import { slowDown, versus } from '../harness/rows.mjs';

export const title = 'RadixNumber, text in to text out';

const { from } = RadixNumber;
const PEER = 'decimal.js';
const decimals = (precision) => Decimal.clone({ precision, rounding: Decimal.ROUND_HALF_EVEN });
const withPoint = (digits, at) =>
  Buffer.from(`${digits.slice(0, at)}.${digits.slice(at)}`).toString();
const sameValue = (ours, theirs) => from(ours).equals(theirs);

async function* longDecimals() {
  const [a, b] = [1, 2].map((seed) => withPoint(textIn(10, 1e5, seed), 5e4));
  const [Whole, Cut] = [decimals(2e5), decimals(1e5)];
  yield versus(
    'Product of 100,000-digit decimals',
    timed(() => from(a).multiply(b).toString()),
    PEER,
    timed(() => new Whole(a).mul(b).toFixed()),
    100,
  );
  const quotient = timed(() =>
    from(a).divide(b).toString({ significantDigits: 1e5, rounding: 'halfEven' }),
  );
  yield versus(
    'Their quotient, to 100,000 digits',
    quotient,
    PEER,
    timed(() => new Cut(a).div(b).toFixed()),
    100,
    sameValue,
  );
}

/** Each result has one digit before the point, or none, so that both round at the same place. */
async function* functions() {
  for (const [name, start, digits] of [
    ['ln', '7', 1001],
    ['exp', '1', 1001],
    ['sin', '1', 1000],
  ]) {
    // decimal.js has too few digits of π for the sine of a longer argument.
    const text = withPoint(start + textIn(10, name === 'sin' ? 9 : 999), 1);
    const Precise = decimals(digits);
    const ours = timed(() => from(text)[name]({ precision: 1000 }).toString());
    yield versus(
      `${name} to 1,000 digits`,
      ours,
      PEER,
      timed(() => Precise[name](text).toFixed()),
      20,
      sameValue,
    );
  }
}

async function* longIntegers() {
  const [a, b] = [textIn(10, 1e6, 1), textIn(10, 1e6, 2)];
  const half = textIn(10, 5e5);
  yield versus(
    'Product of 1M-digit integers',
    timed(() => from(a).multiply(b).toString()),
    V8,
    timed(() => String(BigInt(a) * BigInt(b))),
    5,
  );
  for (const [name, divisor] of [
    ['Their quotient', b],
    ['1M digits by 500,000', half],
  ]) {
    yield versus(
      name,
      timed(() => from(a).quotient(divisor).toString()),
      V8,
      timed(() => String(BigInt(a) / BigInt(divisor))),
      5,
    );
  }
}

async function* shortDecimals() {
  const texts = inputsIn(10, 20).map((digits, index) => withPoint(digits, 5 + (index % 10)));
  const pairs = texts.map((text, index) => [text, texts[(index + 3) % texts.length]]);
  const Exact = decimals(60);
  yield versus(
    'Sum of 20-digit decimals',
    timed(([a, b]) => from(a).add(b).toString(), pairs),
    PEER,
    timed(([a, b]) => new Exact(a).add(b).toFixed(), pairs),
    1,
  );
  yield versus(
    'Product of 20-digit decimals',
    timed(([a, b]) => from(a).multiply(b).toString(), pairs),
    PEER,
    timed(([a, b]) => new Exact(a).mul(b).toFixed(), pairs),
    1,
  );
}

export async function* rows() {
  yield* shortDecimals();
  yield* functions();
  yield* longDecimals();
  yield* longIntegers();

  const ours = timed(() => RadixNumber.pi(systems.base58, { precision: 1e6 }).toString());
  const theirs = timed(() =>
    execFileSync('pi', ['1000000'], { encoding: 'utf8', maxBuffer: 2 ** 24 }),
  );
  const [ourTime, theirTime] = await race([ours, theirs], (pi, decimal) =>
    pi.startsWith(convert(decimal, 10, systems.base58, { precision: 567_000 })),
  );
  yield slowDown('π to 1M digits in base 58', ourTime, "Debian's pi, 1M decimals", theirTime, 3);
}
