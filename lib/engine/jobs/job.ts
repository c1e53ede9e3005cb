// One call's engine, limits and working memory.

import { checkCeiling, MAX_ARRAY_BYTES } from '../../foundation/errors/limits.js';
import { RadixError } from '../../foundation/errors/radix-error.js';
import type { AsyncControl } from '../../foundation/runtime/async-control.js';
import { finish, type Steps } from '../../foundation/runtime/steps.js';
import type { JobSettings } from '../../system/settings.js';
import { BYTE_BASE, digitBytes, type Digits } from '../digits.js';
import type { Engine, EngineJob } from '../engine.js';

/** Jobs reuse one buffer of this size, one job at a time, since fresh memory costs page faults. */
const SLAB_BYTES = 4 * 2 ** 20;
/** Smaller amounts are not reserved, because the budget's headroom covers them. */
const LEAST_RESERVATION = 2 * 2 ** 20;
/** Runs that are longer than this are counted by the engine. */
const INLINE_RUN = 16;

let slab: ArrayBuffer | undefined;
let slabIsTaken = false;

function newBuffer(allocate: () => ArrayBuffer): ArrayBuffer {
  try {
    return allocate();
  } catch (cause) {
    const message = 'There is not enough memory for the digits; free some, or use fewer';
    throw new RadixError('OUT_OF_MEMORY', message, { cause });
  }
}

export class Job implements EngineJob {
  readonly threads: number;
  cancelledTask: Promise<unknown> | undefined;
  private hasSlab = false;
  private slabUsed = 0;
  private readonly buffers: ArrayBuffer[] = [];
  private reserved = 0;
  /** The part of the reservation that no buffer has used yet. */
  private unspent = 0;

  constructor(
    readonly engine: Engine,
    readonly limits: JobSettings,
    readonly control?: AsyncControl,
  ) {
    this.threads = limits.threads ?? engine.info.threads;
  }

  /**
   * Secures the memory that the next steps will take. A job gives up its reservation before it
   * waits for a larger one, so no two jobs ever wait for each other.
   */
  *reserve(bytes: number): Steps<void> {
    if (bytes < LEAST_RESERVATION || bytes <= this.unspent) return;
    this.engine.memory.release(this.reserved);
    this.reserved = this.unspent = 0;
    yield* this.engine.memory.reserve(Math.ceil(bytes), this.control !== undefined);
    this.reserved = this.unspent = Math.ceil(bytes);
  }

  /** Reserves memory only if that needs no waiting, for work that has a fallback. */
  tryReserve(bytes: number): boolean {
    if (bytes < LEAST_RESERVATION || bytes <= this.unspent) return true;
    const more = Math.ceil(bytes - this.unspent);
    if (!this.engine.memory.tryReserve(more)) return false;
    this.reserved += more;
    this.unspent += more;
    return true;
  }

  /**
   * Allocates uninitialised digits, which last until the job ends. Several `threads` touch the new
   * pages in parallel, to share the cost of clearing them.
   */
  allocate(count: number, base: number, threads = 1): Digits {
    const ArrayType = base <= BYTE_BASE ? Uint8Array : Uint32Array;
    const bytes = count * digitBytes(base);
    const offset = this.slabUsed;
    if (!slabIsTaken) this.hasSlab = slabIsTaken = true;
    if (!this.hasSlab || offset + bytes > SLAB_BYTES)
      return new ArrayType(this.ownBuffer(bytes, threads));
    this.slabUsed += (bytes + 3) & ~3;
    return new ArrayType(
      (slab ??= newBuffer(() => this.engine.borrow(SLAB_BYTES, 1))),
      offset,
      count,
    );
  }

  /** Memory for a result, which outlives the job. If it `mayBeUnset`, all of it must be written. */
  *allocateResult(bytes: number, mayBeUnset = false): Steps<ArrayBuffer> {
    yield* this.reserve(bytes);
    this.unspent = Math.max(0, this.unspent - bytes);
    return newBuffer(() => this.engine.allocate(bytes, mayBeUnset));
  }

  private ownBuffer(bytes: number, threads: number): ArrayBuffer {
    checkCeiling(bytes, MAX_ARRAY_BYTES, 'bytes of digits', 'a typed array');
    if (bytes > this.unspent && bytes >= LEAST_RESERVATION) {
      finish(this.engine.memory.reserve(bytes, false));
      this.reserved += bytes;
    }
    this.unspent = Math.max(0, this.unspent - bytes);
    const buffer = newBuffer(() => this.engine.borrow(bytes, threads));
    this.buffers.push(buffer);
    return buffer;
  }

  /** Whether the digits fill over 7/8 of a buffer that this job owns and will release. */
  fillsOwnBuffer({ buffer, byteLength }: Digits): boolean {
    return this.buffers.some((own) => own === buffer && 8 * byteLength > 7 * own.byteLength);
  }

  /** Releases a buffer from `allocate` early, without waiting for the job to end. */
  free({ buffer }: Digits): void {
    const index = this.buffers.findIndex((own) => own === buffer);
    if (index >= 0) for (const own of this.buffers.splice(index, 1)) this.engine.release(own);
  }

  end(): void {
    const { cancelledTask } = this;
    if (cancelledTask) {
      this.cancelledTask = undefined;
      void cancelledTask.then(() => this.end());
      return;
    }
    if (this.hasSlab) slabIsTaken = false;
    for (const buffer of this.buffers) this.engine.release(buffer);
    this.engine.memory.release(this.reserved);
  }

  /** How many digits in a row equal `value`, from the first or from the last. */
  runLength(digits: Digits, value: number, fromEnd = false): number {
    for (let run = 0; run < INLINE_RUN; run++) {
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
