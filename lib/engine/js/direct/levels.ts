// From digits to the limbs of an unrelated radix, all in one array. After the leaves, each level
// joins its pieces a few at a time, as piece₀ + piece₁ × P + piece₂ × P² + …, where P is the worth
// of one piece. Each piece is transformed once, and so is each power, for all nodes of its level.

import type { Steps } from '../../../foundation/runtime/steps.js';
import type { Digits } from '../../digits.js';
import { convertLeaves, LEAF_BYTES, LEAF_LIMBS, leavesFor } from './leaves.js';
import type { Limbs } from './limbs.js';
import {
  addProducts,
  multiplierFor,
  spectrumOf,
  type Multiplier,
  type Spectrum,
} from './multiplier.js';
import { tableOf } from './tables.js';

/**
 * Up to so many limbs, a node joins eight pieces and not four. That is 12% faster at 80,000
 * digits. Beyond it, the powers cost more to make and to keep than they save.
 */
const WIDE_LIMBS = 2 ** 15;

/** Rooms for pieces up to this size are kept, in under 1 MiB. That saves 7% at 10,000 digits. */
const KEPT_ROOM_LIMBS = 2 ** 12;
/** By the size of a piece. A job takes the rooms out while it uses them, since it may pause. */
const spareRooms = new Map<number, Spectrum[]>();

export type Progress = ((fraction: number) => void) | undefined;

/** The limbs in a piece, and the spectra of P, P² and so on. */
type Level = readonly [size: number, multiplier: Multiplier, powers: Spectrum[]];

function nextPower([size, multiplier, powers]: Level): Steps<Limbs> {
  const result = new Int16Array(size * (powers.length + 1));
  return addProducts(multiplier, result, powers.slice(-1), powers);
}

/** P is given, or else it is the next power of the level below. */
function* powersOf(level: Level, count: number, below: Level | Limbs): Steps<Spectrum[]> {
  const [, multiplier, powers] = level;
  for (let source = below; powers.length < count; source = level) {
    const power = source instanceof Int16Array ? source : yield* nextPower(source);
    powers.push(yield* spectrumOf(multiplier, power));
  }
  return powers;
}

function* levelOf(
  from: number,
  radix: number,
  size: number,
  arity: number,
  below: Level | Limbs,
): Steps<Level> {
  const multiplier = yield* multiplierFor(radix, size);
  const making = powersOf([size, multiplier, []], arity - 1, below);
  const bytes = 8 * size * arity * arity;
  return [size, multiplier, yield* tableOf([from, radix, size, arity], bytes, making)];
}

/** The piece that meets the highest power runs to the end of the node. */
function* join(node: Limbs, [size, multiplier, powers]: Level, rooms: Spectrum[]): Steps<void> {
  const pieces: Spectrum[] = [];
  for (let index = 1; index <= powers.length; index++) {
    const end = index < powers.length ? (index + 1) * size : node.length;
    const piece = node.subarray(index * size, end);
    pieces.push(yield* spectrumOf(multiplier, piece, (rooms[index] ??= [])));
  }
  yield* addProducts(multiplier, node.fill(0, size), pieces, powers);
}

/**
 * Pieces grow to `top` limbs at most. Those are joined by Horner's rule, which needs no higher
 * power, and keeps each coefficient to a sum of `top` products of limbs.
 */
export function* limbsOf(
  digits: Digits,
  from: number,
  radix: number,
  top: number,
  onProgress: Progress,
): Steps<Limbs> {
  const [matrix, power] = yield* tableOf([from, radix], LEAF_BYTES, leavesFor(from, radix));
  const limbs = yield* convertLeaves(digits, from, radix, matrix);
  const { length } = limbs;
  const widest = length > WIDE_LIMBS ? 4 : 8;
  for (let size = LEAF_LIMBS, level: Level | Limbs = power; size < length;) {
    const arity = Math.min(widest, Math.ceil(length / size), Math.max(2, top / size));
    level = yield* levelOf(from, radix, size, arity, level);
    const rooms = spareRooms.get(size) ?? [];
    spareRooms.delete(size);
    // Nodes are taken from the highest. At the top, each reaches to the end of the number.
    const [stride, grown] = size < top ? [size * arity, size * arity] : [size, length];
    const highest = Math.floor((length - size - 1) / stride) * stride;
    for (let start = highest; start >= 0; start -= stride) {
      yield* join(limbs.subarray(start, start + grown), level, rooms);
      // Each doubling of the pieces takes about as long as the one before.
      onProgress?.(Math.log(grown - ((grown - size) * start) / length) / Math.log(4 * length));
      yield;
    }
    if (size <= KEPT_ROOM_LIMBS) spareRooms.set(size, rooms);
    size = grown;
  }
  return limbs;
}
