// From digits to the limbs of an unrelated radix, all in one array. After the leaves, each level
// joins a few pieces at a time, as piece₀ + piece₁ × P + piece₂ × P² + …, where P is the place
// value of piece₁. Each piece is transformed once, and each power once for all nodes of its level.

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
 * In a number of up to this many limbs, a node joins eight pieces and not four. That is 12% faster
 * at 80,000 digits. In a longer one, the powers cost more to make and to keep than they save.
 */
const WIDE_LIMBS = 2 ** 15;

/** Buffers for pieces up to this size are reused, in under 1 MiB: 7% faster at 10,000 digits. */
const KEPT_ROOM_LIMBS = 2 ** 12;
/** Spare buffers by piece size. A job removes those that it is using, since it may pause. */
const spareRooms = new Map<number, Spectrum[]>();

export type Progress = ((fraction: number) => void) | undefined;

/** The limbs in a piece, and the spectra of P, P² and so on. */
type Level = readonly [size: number, multiplier: Multiplier, powers: Spectrum[]];

function nextPower([size, multiplier, powers]: Level): Steps<Limbs> {
  const result = new Int16Array(size * (powers.length + 1));
  return addProducts(multiplier, result, powers.slice(-1), powers);
}

/** Fills a level with `count` powers. P is `below` itself, or the next power of that level. */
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

/** Joins a node's pieces in place. The highest piece extends to the end of the node. */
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
 * Converts digits to limbs. Pieces grow to at most `top` limbs, and are then joined by Horner's
 * rule, which needs no higher power and keeps each coefficient to a sum of `top` limb products.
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
    // The highest node comes first. On the top level, each node extends to the number's end.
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
