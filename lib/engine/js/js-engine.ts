// The engine in plain JavaScript, for wherever the addon is unavailable.

import { checkBigIntBits, MAX_BIGINT_BITS } from '../../foundation/errors/limits.js';
import { localLedger, MemoryBudget } from '../../foundation/memory/budget.js';
import type { Engine, EngineInfo, Workload } from '../engine.js';
import { toBigInt } from './integers.js';
import { digitSum, recode, runLength } from './passes.js';
import { scale } from './scale.js';
import { scan, write } from './symbols.js';

/**
 * What V8's products and quotients take, garbage included, per byte of the largest integer. The
 * direct conversion holds less: up to 32 bytes for a limb, which has 7 to 16 bits.
 */
const BYTES_PER_BYTE = 40;

export class JsEngine implements Engine {
  readonly info: Readonly<EngineInfo>;
  readonly memory: MemoryBudget;
  readonly scale = scale;
  readonly toBigInt = toBigInt;
  readonly scan = scan;
  readonly write = write;
  readonly runLength = runLength;
  readonly digitSum = digitSum;
  readonly recode = recode;

  /** `available` says how many more bytes the runtime can have, on its heap and off it. */
  constructor(available: () => number, loadError?: Error) {
    this.info = { name: 'js', threads: 1, ...(loadError && { loadError }) };
    this.memory = new MemoryBudget(localLedger(), available);
  }

  peakBytes({ bits, to, from }: Workload): number {
    // Digit arrays seldom need a BigInt, so a runtime's smaller limit is checked where one is made.
    if (from === undefined || bits > MAX_BIGINT_BITS) checkBigIntBits(bits);
    // The number's text may be held twice: as a rope and as a flat string.
    const textBytes = (2 * bits) / Math.log2(Math.min(from ?? to, to));
    return (BYTES_PER_BYTE * bits) / 8 + textBytes;
  }

  allocate(bytes: number): ArrayBuffer {
    return new ArrayBuffer(bytes);
  }

  borrow(bytes: number): ArrayBuffer {
    return this.allocate(bytes);
  }

  release(): void {
    // There is nothing to release: the garbage collector frees the buffer.
  }
}
