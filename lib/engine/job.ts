// One call's engine, limits and working memory.

import { checkCeiling, type Limits } from '../errors/limits.js';
import { RadixError } from '../errors/radix-error.js';
import { activeEngine } from './active.js';
import { BYTE_BASE, type Digits } from './digits.js';
import type { Engine } from './engine.js';
import { finish, type Steps } from './steps.js';

export interface JobSettings extends Limits {
  readonly threads: number | undefined;
}

/** The longest typed array that every supported runtime can make. */
const MAX_DIGIT_BYTES = 2 ** 32 - 1;
/** Calls take their digits from one slab while it lasts, since fresh memory costs page faults. */
const SLAB_BYTES = 4 * 2 ** 20;
/** Runs that are longer than this are counted by the engine. */
const SHORT_RUN = 16;

let idleSlab: ArrayBuffer | undefined;

export class Job {
  readonly engine: Engine = activeEngine();
  readonly threads: number;
  private slab: ArrayBuffer | undefined;
  private slabUsed = 0;
  private readonly buffers: ArrayBuffer[] = [];

  constructor(readonly limits: JobSettings) {
    this.threads = limits.threads ?? this.engine.info.threads;
  }

  /** Room for digits, holding anything. It lasts until the job ends. */
  allocate(count: number, base: number): Digits {
    const ArrayType = base <= BYTE_BASE ? Uint8Array : Uint32Array;
    const bytes = count * ArrayType.BYTES_PER_ELEMENT;
    const offset = this.slabUsed;
    if (offset + bytes > SLAB_BYTES) return new ArrayType(this.ownBuffer(bytes));
    this.slabUsed += (bytes + 3) & ~3;
    return new ArrayType((this.slab ??= this.takeSlab()), offset, count);
  }

  private takeSlab(): ArrayBuffer {
    const slab = idleSlab ?? this.newBuffer(SLAB_BYTES);
    idleSlab = undefined;
    return slab;
  }

  private ownBuffer(bytes: number): ArrayBuffer {
    checkCeiling(bytes, MAX_DIGIT_BYTES, 'bytes of digits', 'a typed array');
    const buffer = this.newBuffer(bytes);
    this.buffers.push(buffer);
    return buffer;
  }

  private newBuffer(bytes: number): ArrayBuffer {
    try {
      return this.engine.allocate(bytes);
    } catch (cause) {
      const message = 'There is not enough memory for the digits; free some, or use fewer';
      throw new RadixError('OUT_OF_MEMORY', message, { cause });
    }
  }

  end(): void {
    idleSlab ??= this.slab;
    for (const buffer of this.buffers) this.engine.release(buffer);
  }

  /** How many digits in a row equal `value`, from the first or from the last. */
  runLength(digits: Digits, value: number, fromEnd = false): number {
    for (let run = 0; run < SHORT_RUN; run++) {
      if (digits[fromEnd ? digits.length - 1 - run : run] !== value) return run;
    }
    return this.engine.runLength(digits, value, fromEnd);
  }

  withoutLeadingZeros(digits: Digits): Digits {
    return digits[0] === 0 ? digits.subarray(this.runLength(digits, 0)) : digits;
  }

  /** The digits with zeros before and after them. */
  padded(digits: Digits, base: number, before: number, after: number): Digits {
    if (before === 0 && after === 0) return digits;
    const longer = this.allocate(before + digits.length + after, base);
    longer.fill(0, 0, before).fill(0, before + digits.length);
    longer.set(digits, before);
    return longer;
  }
}

/** Runs a job to its end. The result must not hold on to the job's digits. */
export function runJob<T>(settings: JobSettings, work: (job: Job) => Steps<T>): T {
  const job = new Job(settings);
  try {
    return finish(work(job));
  } finally {
    job.end();
  }
}
