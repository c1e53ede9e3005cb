// The engine on BigInt, for wherever the addon is not.

import { checkBigIntBits } from '../../errors/limits.js';
import type { Remainder } from '../../math/remainder.js';
import { localLedger, MemoryBudget } from '../../runtime/memory/budget.js';
import type { Steps } from '../../runtime/steps.js';
import type { Digits } from '../digits.js';
import type { Engine, EngineInfo, EngineJob, Magnitude, Workload } from '../engine.js';
import { countDigit, digitSum, findBytes, longestRun, recode, runLength } from './passes.js';
import { scaleExactly } from './scale.js';
import { scan, write } from './symbols.js';
import { joinDigits, splitDigits } from './tree.js';

/** What V8's products and quotients take, garbage included, per byte of the largest integer. */
const BYTES_PER_BYTE = 40;

export class JsEngine implements Engine {
  readonly info: Readonly<EngineInfo>;
  readonly memory: MemoryBudget;
  readonly scan = scan;
  readonly write = write;
  readonly findBytes = findBytes;
  readonly runLength = runLength;
  readonly digitSum = digitSum;
  readonly countDigit = countDigit;
  readonly longestRun = longestRun;
  readonly recode = recode;

  /** `available` says how many more bytes the runtime can have, on its heap and off it. */
  constructor(available: () => number, loadError?: Error) {
    this.info = { name: 'js', threads: 1, ...(loadError && { loadError }) };
    this.memory = new MemoryBudget(localLedger(), available);
  }

  peakBytes({ bits, to, from = to }: Workload): number {
    checkBigIntBits(bits);
    // Its text may be held twice: as a rope and flat.
    const textBytes = (2 * bits) / Math.log2(Math.min(from, to));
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

  *scale(
    value: Magnitude,
    base: number,
    places: number,
    target: Digits,
    job: EngineJob,
  ): Steps<Remainder> {
    const resultBits = target.length * Math.log2(base);
    const { quotient, remainder } = yield* scaleExactly(value, base, places, resultBits, job);
    yield* splitDigits(quotient, base, target, job);
    return remainder;
  }

  toBigInt(digits: Digits, base: number, job: EngineJob): Steps<bigint> {
    checkBigIntBits(digits.length * Math.log2(base) + 64);
    return joinDigits(digits, base, job);
  }
}
