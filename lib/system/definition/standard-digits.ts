// The default digits of each base. Stored text depends on them: they never change.

export const MAX_BASE = 2 ** 32;
/** Up to this base the standard digits have one case. */
export const MAX_CASELESS_BASE = 36;

export const FIGURES = '0123456789';
export const UPPER = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';
export const LOWER = 'abcdefghijklmnopqrstuvwxyz';

/** By base, the prefix of a literal in source code, and so in text that `BigInt` reads. */
export const LITERAL_PREFIXES = new Map([
  [2, '0b'],
  [8, '0o'],
  [10, ''],
  [16, '0x'],
]);

/** Returns `undefined` above base 256, where a digit is spelled as its decimal value. */
export function standardDigits(base: number): string[] | undefined {
  if (base <= 62) return (FIGURES + UPPER + LOWER).slice(0, base).split('');
  if (base === 64) return `${UPPER}${LOWER}${FIGURES}+/`.split('');
  if (base > 256) return undefined;
  return Array.from({ length: base }, (_, value) => String.fromCharCode(value));
}
