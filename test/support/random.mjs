/** A seeded generator: each call gives an integer below its argument, which is at most 2^32. */
export function seeded(seed) {
  let state = seed >>> 0;
  return (bound) => {
    state = (state + 0x9e3779b9) | 0;
    let mixed = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    return Math.floor((((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32) * bound);
  };
}

/** Digit values with a first one that is not zero. */
export function randomDigits(count, base, seed = count) {
  const next = seeded(seed);
  return Array.from({ length: count }, (_, index) =>
    index === 0 ? 1 + next(base - 1) : next(base),
  );
}

/** Text in one-byte symbols, at any length that a string can have. */
export function randomText(count, symbols = '0123456789', seed = count) {
  const next = seeded(seed);
  const bytes = Buffer.allocUnsafe(count);
  for (let index = 0; index < count; index++)
    bytes[index] = symbols.charCodeAt(next(symbols.length));
  bytes[0] = symbols.charCodeAt(1 + next(symbols.length - 1));
  return bytes.toString('latin1');
}
