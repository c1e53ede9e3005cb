// The back end in the addon: one call for a value, or for a batch of them on all threads.

import type { NewBytes } from '../../engine/digits.js';
import { COUNT_RADIX } from '../../engine/native/addon.js';
import { guarded, translated } from '../../engine/native/failure.js';
import type {
  BatchOutcome,
  ColumnPart,
  ColumnRoom,
  IntegerArray,
  ShortAddon,
  ShortCalls,
  TableCells,
  Tables,
} from '../../engine/native/short-calls.js';
import type { BackEnd, Scaled } from '../back-end.js';
import { MAX_SHORT_BYTES } from '../bounds.js';
import { NOWHERE, type ShortRules } from '../rules.js';
import { hasSimpleNumerals } from './numerals.js';
import { shortTable } from './table.js';

/** The input of one batch: a fraction of a millisecond for the usual values, and five at worst. */
const MAX_BATCH_BYTES = 2 ** 18;
/** A batch is made smaller where its results could be much longer than this. */
const RESULT_BYTES = 2 ** 22;
/** Up to this many bytes, copying in a loop is faster than making a view of them. */
const MAX_LOOPED_BYTES = 64;

/**
 * The addon reads and writes bytes here. V8 keeps a short array inside its object, and moving one
 * out for the addon costs more than converting it.
 */
let scratch: Uint8Array | undefined;
/**
 * The addon writes the count of places here. Returning an array instead would cost twice as much as
 * the reading.
 */
const placesCell = /* @__PURE__ */ new Int32Array(1);

/** engine/native/short-calls.ts says what each does. */
export interface Batches {
  /** How much input to give in one call. */
  readonly batchBytes: number;
  convertColumn(column: ColumnPart, room: ColumnRoom): BatchOutcome;
  formatColumn(integers: IntegerArray, validity: Uint8Array, room: ColumnRoom): BatchOutcome;
  parseColumn(column: ColumnPart, integers: IntegerArray): BatchOutcome;
  convertLines(lines: Uint8Array, room: Uint8Array): BatchOutcome;
  convertCells(cells: TableCells, room: Uint8Array): BatchOutcome;
}

/**
 * About the most bytes of output for each byte of input. The worst input has a value at every
 * second byte.
 */
function growthOf({ source, precision, target }: ShortRules): number {
  const { notation } = target;
  const places = (precision.cutOff[1] ?? NOWHERE) % NOWHERE;
  const added = target.width + places + precision.significantDigits;
  const digits = Math.log(source.notation.base) / Math.log(notation.base) + added / 2;
  return digits * notation.unitsPerDigit * (notation.highestUnit < 0x80 ? 1 : 3);
}

export class NativeBackEnd implements BackEnd, Batches {
  readonly batchBytes: number;
  private readonly calls: ShortCalls;
  private readonly table: ArrayBuffer;
  private readonly reading: ArrayBuffer | undefined;
  private readonly writing: ArrayBuffer | undefined;

  constructor(addon: ShortAddon, rules: ShortRules, threads: number) {
    const { source, target } = rules;
    this.calls = addon.calls;
    this.table = shortTable(rules, threads);
    this.reading =
      source.isSimple || hasSimpleNumerals(source.notation)
        ? undefined
        : addon.readingTable(source.notation);
    this.writing =
      target.isSimple || hasSimpleNumerals(target.notation)
        ? undefined
        : addon.writingTable(target.notation);
    this.batchBytes = Math.min(MAX_BATCH_BYTES, Math.ceil(RESULT_BYTES / growthOf(rules)));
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

  decode(text: string, length: number | undefined): NewBytes | undefined {
    const number = (scratch ??= new Uint8Array(MAX_SHORT_BYTES));
    let both;
    try {
      both = this.calls.decodeShort(this.table, this.reading, this.writing, text, number);
    } catch (error) {
      throw translated(error);
    }
    const zeros = Math.floor(both / COUNT_RADIX);
    const size = both - zeros * COUNT_RADIX;
    if (both < 0 || size > (length ?? size)) return undefined;
    const bytes = new Uint8Array(length ?? zeros + size);
    const start = bytes.length - size;
    if (size > MAX_LOOPED_BYTES) bytes.set(number.subarray(0, size), start);
    else for (let index = 0; index < size; index++) bytes[start + index] = number[index] ?? 0;
    return bytes;
  }

  /** Appends the results of the first values, at least one, with `undefined` where it declines. */
  convertEach(values: readonly unknown[], results: unknown[]): void {
    const { table, reading, writing, batchBytes } = this;
    const { push } = Array.prototype;
    guarded(() =>
      this.calls.convertEachShort.call(
        results,
        table,
        reading,
        writing,
        batchBytes,
        push,
        ...values,
      ),
    );
  }

  convertColumn(column: ColumnPart, room: ColumnRoom): BatchOutcome {
    return this.batch((...tables) => this.calls.convertColumn(...tables, ...column, ...room));
  }

  formatColumn(integers: IntegerArray, validity: Uint8Array, room: ColumnRoom): BatchOutcome {
    return this.batch((...tables) =>
      this.calls.formatColumn(...tables, integers, validity, ...room),
    );
  }

  parseColumn(column: ColumnPart, integers: IntegerArray): BatchOutcome {
    return this.batch((...tables) => this.calls.parseColumn(...tables, ...column, integers));
  }

  convertLines(lines: Uint8Array, room: Uint8Array): BatchOutcome {
    return this.batch((...tables) => this.calls.convertLines(...tables, lines, room));
  }

  convertCells(cells: TableCells, room: Uint8Array): BatchOutcome {
    return this.batch((...tables) => this.calls.convertCells(...tables, ...cells, room));
  }

  private batch<T>(call: (...tables: Tables) => T): T {
    return guarded(() => call(this.table, this.reading, this.writing));
  }
}
