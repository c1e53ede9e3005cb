// Converts some fields of a table in place, or writes one column of it alone.

import { packTable } from '../../engine/native/pack-table.js';
import { admitToHeap } from '../../errors/heap.js';
import { atLine, columnAfter } from '../../hints/place.js';
import type { Chunk } from '../input/decoder.js';
import {
  afterBreak,
  afterLastBreak,
  countBreaks,
  LINE_FEED,
  lineEnd,
  RETURN,
} from '../input/line-breaks.js';
import { decoderFor, longestLine, type StreamSettings } from '../input/settings.js';
import { Encoder } from '../output/encoder.js';
import type { Output } from '../output/output-buffer.js';
import { Cells, TableFault, type Cell, type Fault, type Scanner } from '../records/cells.js';
import { HeldBytes } from '../records/held-bytes.js';
import { MAX_RECORD_BYTES, type TableSettings } from '../records/table-settings.js';
import { StreamConverter } from '../stream-converter.js';
import type { TextConversion } from '../text-conversion.js';
import { ValueConverter, type Listener, type Place } from '../value-converter.js';
import { TableHead } from './table-head.js';

/** As native/core/short/batch.h reads it: a length, and up to seven bytes. */
function packedMark(text: string): Uint8Array {
  const mark = new Uint8Array(8);
  mark.set([text.length, ...Buffer.from(text)]);
  return mark;
}

export class TableConverter extends StreamConverter {
  private readonly head: TableHead;
  private readonly values: ValueConverter;
  private readonly held: HeldBytes;
  private readonly cells = new Cells();
  private scanner: Scanner | undefined;
  private encoder: Encoder | undefined;
  private isAtStart = true;
  /** Whether the last record ended with a return, so that a line feed may belong to it. */
  private afterReturn = false;
  /** Whether the rest of a line that was refused is still to come. */
  private isDiscarding = false;
  /** An offset in the held bytes, and the lines before it. */
  private counted = { offset: 0, lines: 0 };

  constructor(
    conversion: TextConversion,
    streamRules: StreamSettings,
    private readonly rules: TableSettings,
    listener: Listener,
  ) {
    super(
      conversion,
      streamRules,
      listener,
      decoderFor(conversion.source, streamRules, rules.keepsOthers),
    );
    this.head = new TableHead(conversion, rules, streamRules.skip, streamRules.spellOption);
    this.values = new ValueConverter(conversion, streamRules, listener, rules.keepsOthers);
    this.held = new HeldBytes([MAX_RECORD_BYTES, longestLine(conversion)]);
  }

  override write(chunk: Chunk): AsyncGenerator<Output, void> {
    return this.encoded(super.write(chunk));
  }

  override end(): AsyncGenerator<Output, void> {
    return this.encoded(super.end());
  }

  private async *encoded(outputs: AsyncIterable<Output>): AsyncGenerator<Output, void> {
    for await (const output of outputs) {
      const { encoding } = this.decoder;
      if (encoding === 'utf-8' || !this.rules.keepsOthers) yield output;
      else yield (this.encoder ??= new Encoder(encoding)).encode(output);
    }
  }

  protected async *convertPiece(bytes: Buffer, isLast: boolean): AsyncGenerator<Output, void> {
    if (this.isAtStart && this.decoder.hasMark) {
      if (this.rules.keepsOthers) this.output.append('\ufeff');
      this.isAtStart = false;
    }
    if (!this.held.add(bytes) && !isLast && !this.isDiscarding) return;
    const table = this.held.bytes;
    let start = 0;
    while (start < table.length) {
      this.counted = { offset: start, lines: this.lines };
      const next = this.finishLine(table, start) ?? (yield* this.advance(table, start, isLast));
      if (next === start) break;
      this.afterReturn = table[next - 1] === RETURN;
      start = next;
      if (this.output.isFull) yield* this.handOn(this.output.take());
      await this.pause();
    }
    this.held.drop(start);
  }

  /** Skips the rest of the previous line, if any of it is left. */
  private finishLine(table: Buffer, start: number): number | undefined {
    if (this.isDiscarding) return this.dropLine(table, start);
    if (!this.afterReturn || table[start] !== LINE_FEED) return undefined;
    this.keep(table, start, start + 1);
    return start + 1;
  }

  /** Leaves an empty line in the place of this one. */
  private dropLine(table: Buffer, start: number): number {
    const end = lineEnd(table, start);
    this.isDiscarding = end < 0;
    if (end < 0) return table.length;
    const next = afterBreak(table, end);
    this.keep(table, end, next);
    this.lines++;
    return next;
  }

  private keep(table: Buffer, start: number, end: number): void {
    if (this.rules.keepsOthers) this.output.appendBytes(table, start, end);
  }

  /** Returns how far it has come, which is `start` if it needs more. */
  private async *advance(
    table: Buffer,
    start: number,
    isLast: boolean,
  ): AsyncGenerator<Output, number> {
    if (this.scanner) return yield* this.convertRecords(this.scanner, table, start, isLast);
    const step = this.readHead(table, start, isLast);
    if (!step) return start;
    const { copied, scanner, until } = step;
    if (copied > start) {
      const text = this.rules.keepsOthers ? '' : table.toString('utf8', start, copied);
      if (text !== '') this.output.append(text.replace(/\r\n?|(?<![\r\n])$/g, '\n'));
      this.keep(table, start, copied);
      this.lines += countBreaks(table, start, copied);
    }
    if (until === undefined) this.scanner = scanner;
    if (copied > start || !scanner) return copied;
    return yield* this.convertRecords(scanner, table.subarray(0, until), start, isLast);
  }

  private readHead(table: Buffer, start: number, isLast: boolean): ReturnType<TableHead['next']> {
    try {
      return this.head.next(
        { table, isLast, isFinal: isLast || table.length - start > MAX_RECORD_BYTES },
        start,
      );
    } catch (fault) {
      if (!(fault instanceof TableFault)) throw fault;
      throw atLine(fault.error, this.placeOf(table, fault.index).line);
    }
  }

  private async *convertRecords(
    scanner: Scanner,
    table: Buffer,
    start: number,
    isLast: boolean,
  ): AsyncGenerator<Output, number> {
    const { cells, output } = this;
    const records = table.subarray(start);
    cells.count = 0;
    const { end, lines, fault } = scanner.scan(records, isLast, cells);
    for (const item of this.itemsLeft(scanner, records)) {
      const result = this.convertCell(scanner, table, start, cells.at(item));
      if (result) await result;
      if (output.isFull) yield* this.handOn(output.takeLines());
      const turn = this.pause();
      if (turn) await turn;
    }
    this.keep(records, cells.count > 0 ? cells.at(cells.count - 1).end : 0, end);
    this.lines += lines;
    return fault ? this.passOver(fault, table, start, start + end) : start + end;
  }

  /** Yields each cell that the addon did not convert, after writing everything before it. */
  private *itemsLeft(scanner: Scanner, records: Buffer): Generator<number, void> {
    const { cells } = this;
    const { batches } = this.conversion;
    if (!batches || !scanner.inBatch || cells.count === 0) {
      for (let item = 0; item < cells.count; item++) {
        this.keep(records, item > 0 ? cells.at(item - 1).end : 0, cells.at(item).begin);
        yield item;
      }
      return;
    }
    const { marks, mostBytes } = scanner.inBatch;
    const rules = packTable([
      Uint32Array.of(mostBytes, Number(this.rules.keepsOthers)),
      ...marks.flat().map(packedMark),
    ]);
    const words = cells.words.subarray(0, 3 * cells.count);
    let declined = 0;
    for (const { item } of this.inBatch(records.length, (room) =>
      batches.convertCells([records, words, rules], room),
    )) {
      this.values.hasSeenNumber ||= item > declined++;
      yield item;
    }
    this.values.hasSeenNumber ||= cells.count > declined;
  }

  /** Returns a promise only if it has to wait. The cell's offsets count from `origin`. */
  private convertCell(
    scanner: Scanner,
    table: Buffer,
    origin: number,
    { begin, end, form }: Cell,
  ): Promise<void> | undefined {
    const { output, values } = this;
    const bytes = table.subarray(origin + begin, origin + end);
    admitToHeap(bytes.length);
    const value = scanner.valueOf(bytes.toString(), form);
    const result = values.convertAtOnce(value.text);
    if (result !== undefined) {
      output.append(scanner.spell(result, form));
    } else if (!this.conversion.source.isBlank(value.text)) {
      return values
        .convert(value, () => ({ ...this.placeOf(table, origin + begin), bytes }))
        .then((converted) => output.append(scanner.spell(converted ?? '', form)));
    } else if (this.rules.keepsOthers) {
      output.appendBytes(bytes, 0, bytes.length);
    } else {
      output.append('\n');
    }
    return undefined;
  }

  /** Throws, or else leaves an empty line for the record at `start`. */
  private passOver(fault: Fault, table: Buffer, origin: number, start: number): number {
    this.values.fail(fault.error, {
      ...this.placeOf(table, origin + fault.index),
      ...fault.suspect,
    });
    if (!this.rules.keepsOthers) this.output.append('\n');
    const last =
      start + afterLastBreak(table.subarray(start, Math.max(start, origin + (fault.end ?? 0))));
    this.lines += countBreaks(table, start, last);
    return this.dropLine(table, last);
  }

  /** Offsets must not go back between calls. */
  private placeOf(table: Buffer, offset: number): Place {
    const { counted, head } = this;
    counted.lines += countBreaks(table, counted.offset, offset);
    counted.offset = offset;
    let lineStart = offset;
    while (lineStart > 0 && table[lineStart - 1] !== LINE_FEED && table[lineStart - 1] !== RETURN)
      lineStart--;
    const line = counted.lines + 1;
    const skip = head.hasNames ? undefined : line - head.uncountedLines;
    return { line, column: columnAfter(table.toString('utf8', lineStart, offset)), skip };
  }
}
