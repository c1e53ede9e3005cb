// The rules again, slowly and obviously, on BigInt ratios. It shares nothing with lib/.

export const ROUNDING_MODES = [
  ...['trunc', 'expand', 'floor', 'ceil', 'halfExpand', 'halfTrunc'],
  ...['halfEven', 'halfOdd', 'halfCeil', 'halfFloor'],
];

export const abs = (n) => (n < 0n ? -n : n);
export const power = (base, exponent) => BigInt(base) ** BigInt(exponent);

export function gcd(a, b) {
  while (b !== 0n) [a, b] = [b, a % b];
  return abs(a);
}

export function valueOfDigits(digits, base) {
  if (digits.length < 64)
    return digits.reduce((sum, digit) => sum * BigInt(base) + BigInt(digit), 0n);
  const low = digits.length >> 1;
  return (
    valueOfDigits(digits.slice(0, -low), base) * power(base, low) +
    valueOfDigits(digits.slice(-low), base)
  );
}

/** At least `width` digits. */
export function digitsOfValue(value, base, width = 1) {
  const digits = [];
  for (let rest = value; rest > 0n || digits.length < width; rest /= BigInt(base)) {
    digits.push(Number(rest % BigInt(base)));
  }
  return digits.reverse();
}

/** The signed ratio, rounded to an integer. */
export function roundRatio(numerator, denominator, mode) {
  const floor =
    (numerator - (((numerator % denominator) + denominator) % denominator)) / denominator;
  if (floor * denominator === numerator) return floor;
  const ceil = floor + 1n;
  const [trunc, expand] = numerator < 0n ? [ceil, floor] : [floor, ceil];
  const [even, odd] = floor % 2n === 0n ? [floor, ceil] : [ceil, floor];
  const choices = { floor, ceil, trunc, expand, even, odd };
  if (!mode.startsWith('half')) return choices[mode];
  const fromMiddle = 2n * numerator - (floor + ceil) * denominator;
  if (fromMiddle === 0n) return choices[mode.slice(4).toLowerCase()];
  return fromMiddle < 0n ? floor : ceil;
}

export function timesPower([numerator, denominator], base, exponent) {
  const factor = power(base, Math.abs(exponent));
  return exponent < 0 ? [numerator, denominator * factor] : [numerator * factor, denominator];
}

const isWhole = ([numerator, denominator]) => numerator % denominator === 0n;

/** The value of `{ negative, integer, fraction, period, exponent }`. */
export function ratioOfParts(
  { negative, integer, fraction = [], period = [], exponent = 0 },
  base,
) {
  const repeat = period.length > 0 ? power(base, period.length) - 1n : 1n;
  const numerator =
    valueOfDigits([...integer, ...fraction], base) * repeat + valueOfDigits(period, base);
  return timesPower([negative ? -numerator : numerator, repeat], base, exponent - fraction.length);
}

/** Long division until a remainder comes again. Nothing if that takes more than `most` digits. */
export function exactParts([numerator, denominator], base, most = Infinity) {
  const seen = new Map();
  const digits = [];
  let rest = abs(numerator) % denominator;
  while (rest !== 0n && !seen.has(rest)) {
    if (digits.length >= most) return undefined;
    seen.set(rest, digits.length);
    digits.push(Number((rest * BigInt(base)) / denominator));
    rest = (rest * BigInt(base)) % denominator;
  }
  const start = seen.get(rest) ?? digits.length;
  const integer = digitsOfValue(abs(numerator) / denominator, base);
  return {
    negative: numerator < 0n,
    integer,
    fraction: digits.slice(0, start),
    period: digits.slice(start),
  };
}

function cutParts(ratio, base, places, { rounding = 'trunc', padFraction, significantDigits }) {
  const scaled = timesPower(ratio, base, places);
  if (isWhole(scaled) && !padFraction) return exactParts(ratio, base);
  let units = roundRatio(...scaled, rounding);
  if (significantDigits && abs(units) === power(base, significantDigits)) {
    units /= BigInt(base);
    places--;
  }
  const digits = digitsOfValue(
    abs(units) * power(base, Math.max(0, -places)),
    base,
    Math.max(0, places) + 1,
  );
  const point = digits.length - Math.max(0, places);
  return { negative: units < 0n, integer: digits.slice(0, point), fraction: digits.slice(point) };
}

function significantPlaces(ratio, base, count) {
  if (ratio[0] === 0n) return count - 1;
  const reaches = (exponent) => {
    const [numerator, denominator] = timesPower(ratio, base, -exponent);
    return abs(numerator) >= denominator;
  };
  let exponent = 0;
  while (reaches(exponent + 1)) exponent++;
  while (!reaches(exponent)) exponent--;
  return count - 1 - exponent;
}

/** What converting gives, as parts. `sourcePlaces` is the source's fraction length in base `from`. */
export function expectedParts(ratio, from, sourcePlaces, to, options = {}) {
  const { precision = 'auto', extraDigits = 0, significantDigits } = options;
  if (significantDigits)
    return cutParts(ratio, to, significantPlaces(ratio, to, significantDigits), options);
  if (typeof precision === 'number') return cutParts(ratio, to, precision, options);
  let asFine = 0;
  while (power(to, asFine) < power(from, Math.max(0, sourcePlaces))) asFine++;
  if (precision === 'source') return cutParts(ratio, to, asFine + extraDigits, options);
  const ends = isWhole(timesPower(ratio, to, ratio[1].toString(2).length));
  if (ends || precision === 'exact') return exactParts(ratio, to);
  return cutParts(ratio, to, Math.max(6, asFine + 1), options);
}

/** A system that can spell any base, and the same spelling done here. */
export const listed = (base) => ({ base, delimiter: ':' });

export function spellListed({ negative, integer, fraction = [], period = [] }, base) {
  const padded = (digits) =>
    digits.map((digit) => String(digit).padStart(String(base - 1).length, '0'));
  const head = [integer[0], ...padded(integer.slice(1))].join(':');
  const tail =
    padded(fraction).join(':') + (period.length > 0 ? `(${padded(period).join(':')})` : '');
  return `${negative ? '-' : ''}${head}${tail && `.${tail}`}`;
}
