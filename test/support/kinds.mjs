// The other kinds of system by their definitions, one digit at a time.
import fc from 'fast-check';

import { abs, power } from './reference.mjs';

const modulo = (value, base) => ((value % base) + base) % base;
export const symbolsFor = (count) =>
  Array.from({ length: count }, (_, index) => String.fromCodePoint(0x4e00 + index));

/** Peels off the digit whose worth is congruent to what is left. */
function peel(value, base, lowest) {
  const indices = [];
  for (let rest = value; rest !== 0n;) {
    const index = modulo(rest - lowest, abs(base));
    indices.unshift(Number(index));
    rest = (rest - index - lowest) / base;
  }
  return indices;
}

/** A system, and `write(value, minLength)`, which gives nothing for a value outside its range. */
export function kindOf(kind, size, width) {
  const digits = symbolsFor(size);
  const base = BigInt(size);
  const spell = (indices, minLength, zero) =>
    [...Array(Math.max(0, minLength - indices.length)).fill(zero), ...indices]
      .map((index) => digits[index])
      .join('');
  const signed = (value, text) => (value < 0n ? `-${text}` : text);
  const complement = (offset) => (value) => {
    const stored = value < 0n ? value + power(size, width) - offset : value;
    const fits =
      stored >= 0n &&
      stored < power(size, width) &&
      2n * stored >= power(size, width) === value < 0n;
    return fits ? spell(peel(stored, base, 0n), width, 0) : undefined;
  };
  const [system, write] = {
    standard: [
      { digits },
      (value, least = 1) => signed(value, spell(peel(abs(value), base, 0n), least, 0)),
    ],
    negative: [
      { digits, base: -size },
      (value, least = 1) => spell(peel(value, -base, 0n), least, 0),
    ],
    balanced: [
      { digits, kind },
      (value, least = 1) => spell(peel(value, base, -base / 2n), least, (size - 1) / 2),
    ],
    bijective: [{ digits, kind }, (value) => signed(value, spell(peel(abs(value), base, 1n), 0))],
    complement: [{ digits, kind, width }, complement(0n)],
    diminishedComplement: [{ digits, kind, width }, complement(1n)],
  }[kind];
  return { kind, system, write };
}

export const KINDS = [
  'standard',
  'negative',
  'balanced',
  'bijective',
  'complement',
  'diminishedComplement',
];

export const anyKind = (sizes, widths) =>
  fc
    .tuple(fc.constantFrom(...KINDS), sizes, widths)
    .map(([kind, size, width]) => kindOf(kind, kind === 'balanced' ? size | 1 : size, width));

export const longestRun = (symbols) =>
  Math.max(0, ...(symbols.join('').match(/(.)\1*/gu) ?? []).map((run) => [...run].length));
