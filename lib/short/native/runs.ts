// Digits as runs of consecutive units, which native/core/short/sixteen.h translates in vectors.

import { NOT_SIMPLE } from '../../system/notation.js';

/** With more runs than this, a look-up for each digit is as fast. */
const MAX_RUNS = 8;
const LANES = 16;

interface Run {
  readonly first: number;
  length: number;
  /** What the map adds to each index of the run. */
  readonly offset: number;
}

/** Splits a map into runs. Returns [] if there are too many, or an index or value is not ASCII. */
function runsOf(map: Uint8Array): Run[] {
  const runs: Run[] = [];
  for (let index = 0; index < map.length; index++) {
    const value = map[index] ?? NOT_SIMPLE;
    if (value === NOT_SIMPLE) continue;
    if (index > 0x7f || value > 0x7f) return [];
    const last = runs.at(-1);
    if (last && last.first + last.length === index && last.offset === value - index) last.length++;
    else runs.push({ first: index, length: 1, offset: value - index });
  }
  return runs.length <= MAX_RUNS ? runs : [];
}

function asVectors(
  constants: readonly (readonly [shift: number, bound: number, addend: number])[],
): [Uint32Array, Uint8Array] {
  const vectors = new Uint8Array(3 * LANES * MAX_RUNS);
  constants.flat().forEach((byte, index) => vectors.fill(byte, LANES * index, LANES * (index + 1)));
  return [Uint32Array.of(constants.length), vectors];
}

/**
 * Vector constants for reading. The shift takes a run's first unit to −128, so one signed
 * comparison finds the run. The addend gives the digit's value plus one, so 0 means no digit.
 */
export function readingRuns(digits: Uint8Array): [Uint32Array, Uint8Array] {
  const runs = digits[0] === NOT_SIMPLE ? runsOf(digits) : [];
  return asVectors(
    runs.map(({ first, length, offset }) => [
      0x80 - first,
      length - 0x80,
      0x80 + first + offset + 1,
    ]),
  );
}

/** Vector constants for writing. A digit above a run's bound adds that run's change in offset. */
export function writingRuns(symbols: Uint8Array, base: number): [Uint32Array, Uint8Array] {
  const runs = symbols.subarray(0, base).includes(NOT_SIMPLE) ? [] : runsOf(symbols);
  return asVectors(
    runs.map(({ first, offset }, index) => [0, first - 1, offset - (runs[index - 1]?.offset ?? 0)]),
  );
}
