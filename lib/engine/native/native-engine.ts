// The engine on the C++ addon.

import { isWide } from '../../foundation/caches/own-text.js';
import { remembered } from '../../foundation/caches/remembered.js';
import { checkBigIntBits, checkCeiling } from '../../foundation/errors/limits.js';
import type { Remainder } from '../../foundation/math/remainder.js';
import { availableMemory } from '../../foundation/memory/available.js';
import { MemoryBudget } from '../../foundation/memory/budget.js';
import { awaited, type Soon, type Steps } from '../../foundation/runtime/steps.js';
import type { Notation } from '../../system/notation.js';
import { BYTE_BASE, type Digits } from '../digits.js';
import type {
  DigitRun,
  Engine,
  EngineInfo,
  EngineJob,
  IntegerOperation,
  Magnitude,
  PlaceRule,
  Scanned,
  ScanOptions,
  Workload,
  JsonSearch,
} from '../engine.js';
import { scan as scanInJs } from '../js/symbols.js';
import { workingBits } from '../magnitude.js';
import type { ShortAddon } from '../short-calls.js';
import { COUNT_RADIX, Operation, type Addon, type Call } from './addon.js';
import { withRadixErrors } from './failure.js';
import { peakBytes } from './peak-memory.js';
import { readingTable } from './reading-table.js';
import { Task } from './tasks.js';
import { writingTable } from './writing-table.js';

/** The addon refuses larger powers, well before GMP would end the process. */
const MAX_BITS = 2 ** 35;
/** A job below this size, about 5,000 decimal digits, is done before another thread could wake. */
const LEAST_BACKGROUND_BITS = 2 ** 14;

/** A smaller buffer is not lent by the addon, because a task copies it almost for free. */
const LEAST_LENT_BYTES = 2 ** 16;

/** The largest base that this array's element type can hold: 2^8 or 2^32. */
function widestBase(digits: Digits): number {
  return BYTE_BASE ** digits.BYTES_PER_ELEMENT;
}

/**
 * From this length on, the addon is told if a text is Latin-1, which V8 copies out several times as
 * fast as UTF-16. That is 5% of `parseBigInt` at a million digits.
 */
const LEAST_LATIN1_UNITS = 2048;

export class NativeEngine implements Engine {
  readonly info: Readonly<EngineInfo>;
  readonly memory: MemoryBudget;
  readonly addon: ShortAddon;
  private canLend: boolean | undefined;

  constructor(
    private readonly calls: Addon,
    simd: string,
    threads: number,
  ) {
    this.info = { name: 'native', gmp: calls.gmpVersion, simd, threads };
    this.memory = new MemoryBudget(calls, availableMemory);
    this.addon = {
      // The exports are copied, because V8 reads the properties of a copy faster than those of the
      // addon's own object.
      calls: { ...calls },
      readingTable: remembered(readingTable),
      writingTable: remembered(writingTable),
      start: (call, bits, job) => this.start(call, bits, job),
    };
  }

  allocate(bytes: number, mayBeUnset = false): ArrayBuffer {
    const isUnset = mayBeUnset && bytes >= LEAST_LENT_BYTES;
    const buffer = isUnset ? Buffer.allocUnsafeSlow(bytes).buffer : new ArrayBuffer(bytes);
    this.calls.prepareBuffer(buffer);
    return buffer;
  }

  borrow(bytes: number, threads: number): ArrayBuffer {
    const lent = bytes >= LEAST_LENT_BYTES ? this.calls.lendBuffer(bytes, threads) : undefined;
    return lent ?? this.allocate(bytes);
  }

  release(buffer: ArrayBuffer): void {
    this.calls.releaseBuffer(buffer);
  }

  scan(notation: Notation, text: string, target: Digits, options: ScanOptions): Scanned {
    if (notation.lookahead) return scanInJs(notation, text, target, options);
    const table = this.addon.readingTable(notation);
    const { limit, afterDigit, underscores } = options;
    const isLatin1 = text.length >= LEAST_LATIN1_UNITS && !isWide(text);
    const both = withRadixErrors(() =>
      this.calls.scan(table, text, target, limit, afterDigit, underscores, isLatin1),
    );
    return { units: Math.floor(both / COUNT_RADIX), digits: both % COUNT_RADIX };
  }

  write(notation: Notation, run: DigitRun, threads: number): string {
    const table = this.addon.writingTable(notation);
    const { digits, opening, integerDigitsAfter = -1, isSpent = false } = run;
    return withRadixErrors(() =>
      this.calls.write(table, digits, opening, integerDigitsAfter, threads, isSpent),
    );
  }

  peakBytes(work: Workload, job: EngineJob): number {
    checkCeiling(work.bits, MAX_BITS, 'bits', 'the native engine');
    return peakBytes(work, job.threads, job.control !== undefined && this.tasksTakeCopies());
  }

  /** Tasks copy their buffers in a runtime that forbids the addon to lend its own. */
  private tasksTakeCopies(): boolean {
    if (this.canLend === undefined) {
      const trial = this.calls.lendBuffer(1, 1);
      if (trial) this.release(trial);
      this.canLend = trial !== undefined;
    }
    return !this.canLend;
  }

  /** Runs a call at once, or as a task with a promise if the job is async and the call is large. */
  private start<Result>(call: Call, bits: number, job: EngineJob, target?: Digits): Soon<Result> {
    const runsHere = !job.control || bits < LEAST_BACKGROUND_BITS;
    return withRadixErrors(() =>
      runsHere
        ? this.calls.run(job.threads, ...call)
        : new Task(this.calls, this.info.threads, bits, call, job, target).outcome,
    ) as Soon<Result>;
  }

  private run<Result>(call: Call, bits: number, job: EngineJob, target?: Digits): Steps<Result> {
    return awaited(this.start<Result>(call, bits, job, target));
  }

  scale(
    value: Magnitude,
    base: number,
    places: number,
    target: Digits,
    job: EngineJob,
  ): Steps<Remainder> {
    const bits = job.control ? workingBits(value, base, places) : 0;
    const call: Call =
      'digits' in value
        ? [Operation.scaleDigits, base, target, places, value.base, value.digits, value.exponent]
        : [Operation.scaleRatio, base, target, places, value.numerator, value.denominator];
    return this.run(call, bits, job, target);
  }

  toBigInt(digits: Digits, base: number, job: EngineJob): Steps<bigint> {
    checkBigIntBits((digits.length - 1) * Math.log2(base));
    return this.run([Operation.toBigInt, base, digits], digits.length * Math.log2(base), job);
  }

  findBytes(bytes: Uint8Array, wanted: number, below: number, positions: Int32Array): number {
    return this.calls.findBytes(bytes, wanted, below, positions);
  }

  findJsonItems(...search: JsonSearch): number {
    return this.calls.findJsonItems(...search);
  }

  runLength(digits: Digits, value: number, fromEnd: boolean): number {
    return this.calls.runLength(widestBase(digits), digits, value, fromEnd);
  }

  digitSum(digits: Digits): bigint {
    return this.calls.digitSum(widestBase(digits), digits);
  }

  countDigit(digits: Digits, value: number): number {
    return this.calls.countDigit(widestBase(digits), digits, value);
  }

  longestRun(digits: Digits): number {
    return this.calls.longestRun(widestBase(digits), digits);
  }

  recode(digits: Digits, base: number, even: PlaceRule, odd: PlaceRule, carry: number): number {
    return this.calls.recode(base, digits, even.factor, even.addend, odd.factor, odd.addend, carry);
  }

  integer(operation: IntegerOperation, operands: readonly bigint[], threads: number): bigint {
    return withRadixErrors(() => this.calls.integer(threads, operation, ...operands));
  }
}
