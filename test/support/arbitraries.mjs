import fc from 'fast-check';

export const anyBase = fc.oneof(
  fc.integer({ min: 2, max: 16 }),
  fc.constantFrom(2, 3, 4, 8, 9, 10, 12, 27, 36, 58, 60, 100, 255, 256, 257, 1000, 65536, 2 ** 31),
  fc.constantFrom(3 ** 19, 3 ** 20, 2 ** 32 - 5, 2 ** 32 - 1, 2 ** 32),
  fc.integer({ min: 2, max: 2 ** 32 }),
);

/** Rich in the digits that make carries, ties and runs. */
export function anyDigits(base, minLength, maxLength) {
  const digit = fc.oneof(
    fc.integer({ min: 0, max: base - 1 }),
    fc.constantFrom(0, base - 1, Math.floor(base / 2)),
  );
  return fc.array(digit, { minLength, maxLength, size: 'medium' });
}
