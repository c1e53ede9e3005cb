// The compiled tables in the addon: one call for a value, or for a batch of them on all threads.

import type { NewBytes } from '../../engine/digits.js';
import type { Job } from '../../engine/jobs/job.js';
import { withRadixErrors, translated } from '../../engine/native/failure.js';
import {
  TableOperation,
  type BatchArguments,
  type BatchOutcome,
  type ShortAddon,
  type ShortCalls,
  type TableCall,
  type Tables,
} from '../../engine/short-calls.js';
import { isWide } from '../../foundation/caches/own-text.js';
import type { Soon } from '../../foundation/runtime/steps.js';
import { placesRuleOf } from '../../general/plan/precision.js';
import { MAX_SHORT_BYTES, MAX_SHORT_PADDING } from '../bounds.js';
import type { ShortRules } from '../rules.js';
import { readsSimply, writesSimply } from './simple.js';
import { compileRules } from './table.js';
import { textMemory } from './text-memory.js';

/** The input of one batch: a fraction of a millisecond for the usual values, and five at worst. */
const MAX_BATCH_BYTES = 2 ** 18;
/** A batch is made smaller where its results could be much longer than this. */
const RESULT_BYTES = 2 ** 22;
/** Up to this many bytes, copying in a loop is faster than making a view of them. */
const MAX_LOOPED_BYTES = 64;

/**
 * The buffer in which the addon reads and writes bytes. V8 stores a short typed array on its heap,
 * and moving it off the heap for the addon costs more than the conversion.
 */
let scratch: Uint8Array | undefined;
/**
 * The addon writes the count of places here. Returning an array instead would cost twice as much as
 * the reading.
 */
const placesCell = /* @__PURE__ */ new Int32Array(1);

const listOf = <T>(...items: T[]): T[] => items;

/** The number unscaled × base^-places, where places ≥ 1 and the last digit is not zero. */
export type Scaled = readonly [unscaled: bigint, places: number];

/**
 * About the most bytes of output for each byte of input. The worst input has a value at every
 * second byte.
 */
function growthOf({ source, target, settings, width }: ShortRules): number {
  const { precision, decimalShift } = settings;
  const count = 'count' in precision ? precision.count : placesRuleOf(precision).least;
  const marks = target.prefix.length + target.suffix.length + 4 * Math.abs(decimalShift);
  const added = width + marks + (count <= MAX_SHORT_PADDING ? count : 0);
  const digits = Math.log(source.base) / Math.log(target.base) + added / 2;
  return digits * target.unitsPerDigit * (target.highestUnit < 0x80 ? 1 : 3);
}

/**
 * A method gives `undefined` for a value that the addon declines. The methods for one value catch
 * the addon's errors themselves, since `withRadixErrors` would add a tenth to their time.
 */
export class NativePath {
  /** How much input to give in one batch. */
  readonly batchBytes: number;
  private readonly calls: ShortCalls;
  private readonly table: ArrayBuffer;
  private readonly reading: ArrayBuffer | undefined;
  private readonly writing: ArrayBuffer | undefined;
  private memoryFor: ReturnType<typeof textMemory> | undefined;

  constructor(
    private readonly addon: ShortAddon,
    private readonly rules: ShortRules,
    threads: number,
  ) {
    this.calls = addon.calls;
    this.table = compileRules(rules, threads);
    this.reading = readsSimply(rules) ? undefined : addon.readingTable(rules.source);
    this.writing = writesSimply(rules) ? undefined : addon.writingTable(rules.target);
    this.batchBytes = Math.min(MAX_BATCH_BYTES, Math.ceil(RESULT_BYTES / growthOf(rules)));
  }

  get tables(): Tables {
    return [this.table, this.reading, this.writing];
  }

  convert(value: string | number | bigint): string | undefined {
    try {
      return this.calls.convertShort(this.table, this.reading, this.writing, value);
    } catch (error) {
      throw translated(error);
    }
  }

  parse(text: string): bigint | Scaled | undefined {
    placesCell[0] = 0;
    try {
      const unscaled = this.calls.parseShort(
        this.table,
        this.reading,
        this.writing,
        text,
        placesCell,
      );
      const places = placesCell[0];
      return places === 0 || unscaled === undefined ? unscaled : [unscaled, places];
    } catch (error) {
      throw translated(error);
    }
  }

  format(unscaled: bigint, places: number): string | undefined {
    try {
      return this.calls.formatShort(this.table, this.reading, this.writing, unscaled, places);
    } catch (error) {
      throw translated(error);
    }
  }

  encode(bytes: Uint8Array): string | undefined {
    (scratch ??= new Uint8Array(MAX_SHORT_BYTES)).set(bytes);
    try {
      return this.calls.encodeShort(this.table, this.reading, this.writing, scratch, bytes.length);
    } catch (error) {
      throw translated(error);
    }
  }

  decode(text: string): NewBytes | undefined {
    const room = (scratch ??= new Uint8Array(MAX_SHORT_BYTES));
    let size;
    try {
      size = this.calls.decodeShort(this.table, this.reading, this.writing, text, room);
    } catch (error) {
      throw translated(error);
    }
    if (size < 0) return undefined;
    if (size > MAX_LOOPED_BYTES) return room.slice(0, size);
    const bytes = new Uint8Array(size);
    for (let index = 0; index < size; index++) bytes[index] = room[index] ?? 0;
    return bytes;
  }

  /** Converts the leading values that fit a batch, at least one. Declined ones give `undefined`. */
  convertEach(values: readonly unknown[]): (string | undefined)[] {
    const { table, reading, writing, batchBytes } = this;
    return withRadixErrors(() =>
      this.calls.convertEachShort(table, reading, writing, batchBytes, listOf, ...values),
    );
  }

  /** Runs a batch operation on an input of `bytes` bytes. */
  runBatch<Name extends keyof BatchArguments>(
    name: Name,
    bytes: number,
    job: Job,
    ...given: BatchArguments[Name]
  ): Soon<BatchOutcome> {
    // A byte of short values takes about as long as a bit of a long one.
    return this.addon.start([TableOperation[name], ...this.tables, ...given], bytes, job);
  }

  /** Reads, converts and spells a long string in one operation. */
  convertString(text: string, job: Job): Soon<string | undefined> {
    const { table, reading, writing } = this;
    // V8 answers this at once for a string that it stores as Latin-1.
    const isLatin1 = !isWide(text);
    const call: TableCall = [TableOperation.convertString, table, reading, writing, isLatin1, text];
    return this.convertText(call, text.length, job);
  }

  /** Converts long UTF-8. If the addon declines bytes that `areTheCallers`, it gives their copy. */
  convertUtf8(
    blocks: readonly Uint8Array[],
    areTheCallers: boolean,
    job: Job,
  ): Soon<NewBytes | ArrayBuffer | undefined> {
    const { table, reading, writing } = this;
    const mayLend = job.control !== undefined;
    return this.convertText(
      [TableOperation.convertUtf8, table, reading, writing, mayLend, areTheCallers, ...blocks],
      blocks.reduce((bytes, { length }) => bytes + length, 0),
      job,
    );
  }

  /** Starts the call, or declines at once if the text is unsuitable or memory is not free now. */
  private convertText<Result>(call: TableCall, units: number, job: Job): Soon<Result | undefined> {
    const bytes = (this.memoryFor ??= textMemory(this.rules))(units, job);
    if (bytes === Infinity || !job.tryReserve(bytes)) return undefined;
    return this.addon.start(call, units * Math.log2(this.rules.source.base), job);
  }
}
