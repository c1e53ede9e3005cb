// Takes a table through its head, its scanner and its writer, and counts its lines on the way.

import { runBatch, type Batch } from '../../bulk/driver.js';
import type { Conversion } from '../../conversion/conversion.js';
import { quote } from '../../errors/describe.js';
import { admitToHeap } from '../../errors/heap.js';
import { RadixError } from '../../errors/radix-error.js';
import { atLine } from '../../hints/place.js';
import type { Steps } from '../../runtime/steps.js';
import { formulaWarning } from '../csv/cell-formats.js';
import { UTF8 } from '../input/charsets.js';
import {
  afterBreak,
  afterLastBreak,
  countBreaks,
  LINE_FEED,
  lineEnd,
  RETURN,
} from '../input/line-breaks.js';
import { decoderFor, longestLine, type StreamSettings } from '../input/settings.js';
import type { ValueText } from '../input/value-text.js';
import type { Output } from '../output/output-buffer.js';
import {
  Cells,
  MAX_RECORD_BYTES,
  TableFault,
  type Cell,
  type CellFormat,
  type Fault,
} from '../records/cells.js';
import { HeldBytes, type Waiting } from '../records/held-bytes.js';
import { StreamConverter } from '../stream-converter.js';
import { StreamValues, type Place, type StreamHost } from '../stream-values.js';
import { ColumnHead } from './column-head.js';
import { FieldsHead } from './fields-head.js';
import type { TableSettings } from './settings.js';
import type { Body, HeadStep, TableHead } from './table-head.js';
import { columnAlone, inPlace, packCellRules, type TableWriter } from './writers.js';

const NOTHING = Buffer.alloc(0);

interface CellValue extends ValueText {
  readonly cell: Cell;
  readonly bytes: Buffer;
}

export class TableConverter extends StreamConverter {
  private readonly held: HeldBytes;
  private readonly head: TableHead;
  private readonly writer: TableWriter;
  private readonly values: StreamValues<CellValue>;
  private readonly cells = new Cells();
  /** The head's step that is waiting for more of the table. */
  private waiting: Waiting<HeadStep> | undefined;
  private body: Body | undefined;
  private unseal: ((sealed: Uint8Array) => Buffer) | undefined;
  /** Whether the next result that is a formula gets a warning. */
  private warnsOfFormulas = false;
  private isAtStart = true;
  /** Whether the last record ended with a return, so that a line feed may belong to it. */
  private afterReturn = false;
  /** Whether the rest of a line that was refused is still to come. */
  private isDiscarding = false;
  /** An offset in the held bytes, and the lines before it. */
  private counted = { offset: 0, lines: 0 };

  constructor(
    conversion: Conversion,
    settings: StreamSettings,
    table: TableSettings,
    host: StreamHost,
  ) {
    super(conversion, settings, host, decoderFor(conversion.source, settings, 'fields' in table));
    const held = (this.held = new HeldBytes([MAX_RECORD_BYTES, longestLine(conversion)]));
    [this.head, this.writer] =
      'fields' in table
        ? [new FieldsHead(conversion, held, table, settings), inPlace(this.output)]
        : [new ColumnHead(conversion, held, table, settings), columnAlone(this.output)];
    this.values = new StreamValues(
      conversion,
      settings,
      host,
      this.writer.keepsOthers,
      ({ cell, bytes }) => ({ ...this.placeOf(cell.begin), saved: this.values.saved(bytes) }),
      (value, result) => this.inspect(value, result),
    );
  }

  protected override send(output: Output): Promise<void> {
    const unseal = (this.unseal ??= this.decoder.charset?.unsealer());
    if (!unseal) return super.send(output);
    return super.send(unseal(typeof output === 'string' ? Buffer.from(output) : output));
  }

  protected *convertPiece(bytes: Buffer, isLast: boolean): Steps<void> {
    const { held } = this;
    const { mark, charset = UTF8 } = this.decoder;
    held.charset = charset;
    if (this.isAtStart && mark.length > 0) {
      this.writer.others(mark, 0, mark.length);
      this.isAtStart = false;
    }
    if (!held.add(bytes, isLast) && !this.isDiscarding) return;
    // At the end there is one more look, since a document may be cut short.
    while (held.bytes.length > 0 || isLast) {
      this.counted = { offset: 0, lines: this.lines };
      const done = this.finishLine() ?? (yield* this.advance());
      if (done === 0) break;
      this.afterReturn = held.bytes[done - 1] === RETURN;
      held.drop(done);
      yield* this.handOnIfFull() ?? [];
      yield;
    }
    if (isLast) this.warnOfUnusedFields();
  }

  private warnOfUnusedFields(): void {
    for (const field of this.body?.scanner.unusedFields?.() ?? []) {
      const problem = `No record has the field ${quote(field)}`;
      this.host.onWarning(new RadixError('INVALID_NUMBER', problem, { line: 1, column: 1 }));
    }
  }

  /** Passes the rest of the previous line, if any of it is left. */
  private finishLine(): number | undefined {
    if (this.isDiscarding) return this.dropLine(0);
    if (!this.afterReturn || this.held.bytes[0] !== LINE_FEED) return undefined;
    this.writer.others(this.held.bytes, 0, 1);
    return 1;
  }

  /** Keeps only the line break of the line at `start`, and returns where the next begins. */
  private dropLine(start: number): number {
    const { bytes } = this.held;
    const end = lineEnd(bytes, start);
    this.isDiscarding = end < 0;
    if (end < 0) return bytes.length;
    const next = afterBreak(bytes, end);
    this.writer.others(bytes, end, next);
    this.lines++;
    return next;
  }

  /** Returns how many of the held bytes it has dealt with, which is 0 if it needs more. */
  private *advance(): Steps<number> {
    const { bytes } = this.held;
    if (this.body) return yield* this.convertRecords(this.body, bytes);
    const { copied = 0, body, until } = this.readHead() ?? {};
    if (until === undefined) this.body = body;
    this.warnsOfFormulas = body?.format.isUnguarded ?? false;
    if (copied === 0) return body ? yield* this.convertRecords(body, bytes.subarray(0, until)) : 0;
    this.writer.head(bytes.subarray(0, copied));
    this.lines += countBreaks(bytes, 0, copied);
    return copied;
  }

  private readHead(): HeadStep | undefined {
    try {
      const step = (this.waiting ??= this.head.next()).next();
      if (step.done) this.waiting = undefined;
      return step.value;
    } catch (fault) {
      if (!(fault instanceof TableFault)) throw fault;
      throw atLine(fault.error, this.placeOf(fault.index).line);
    }
  }

  private *convertRecords({ scanner, format }: Body, records: Buffer): Steps<number> {
    const { cells } = this;
    cells.clear();
    const { end, lines, fault } = scanner.scan(records, this.held.isLast, cells);
    if (cells.count > 0) yield* this.convertCells(format, records.subarray(0, end));
    this.writer.others(records, cells.endBefore(cells.count), end);
    this.lines += lines;
    return fault ? this.passOver(fault, end) : end;
  }

  /** Writes the records up to the end of their last cell. */
  private *convertCells(format: CellFormat, records: Buffer): Steps<void> {
    const { cells, output, values, writer, native } = this;
    const { charset } = this.held;
    // The addon writes UTF-8, which a table in another encoding can take only if it is ASCII.
    const suitsAddon = native && (charset === UTF8 || this.conversion.target.highestUnit < 0x80);
    const rules = suitsAddon ? packCellRules(format, writer, this.warnsOfFormulas) : undefined;
    const words = cells.words.subarray(0, 3 * cells.count);
    const valueOf = (item: number): CellValue => {
      const cell = cells.at(item);
      const bytes = records.subarray(cell.begin, cell.end);
      admitToHeap(bytes.length);
      const { text, offset } = format.valueIn(charset.textOf(bytes), cell.form);
      return { text, offset, cell, bytes };
    };
    let declined = 0;
    output.widen(records.length);
    const batch: Batch<CellValue, string | undefined> = {
      nativeStep:
        native &&
        rules &&
        ((room) =>
          native.runBatch(
            'convertCells',
            records.length,
            this.job,
            records,
            words,
            rules,
            room,
            ...values.nulls.watchlists,
          )),
      output,
      valueAt({ item }) {
        values.hasSeenNumber ||= item > declined++;
        return valueOf(item);
      },
      *values() {
        for (let item = 0; item < cells.count; item++) {
          writer.others(records, cells.endBefore(item), cells.at(item).begin);
          yield valueOf(item);
        }
      },
      convert(value) {
        const remark = cells.remarkOf(value.cell);
        if (remark) throw remark.error;
        return values.nulls.has(value.text) ? undefined : values.convert(value);
      },
      fail: (value, error) => {
        const remark = cells.remarkOf(value.cell);
        if (!remark) return values.fail(value, error);
        values.report(error, { line: this.lines + remark.lines + 1, column: remark.column });
        return undefined;
      },
      put: (value, result) => {
        const { cell, bytes, text } = value;
        if (result === undefined) writer.keep(bytes, values.nulls.has(text) ? text : '');
        else this.append(format.spell(result, cell.form));
        return this.handOnIfFull();
      },
    };
    if (yield* runBatch(batch, this.host.control)) values.hasSeenNumber ||= cells.count > declined;
  }

  private inspect(value: CellValue, result: string): void {
    // This throws if the table's encoding lacks a character.
    this.decoder.charset?.bytesOf(result);
    const warning = this.warnsOfFormulas ? formulaWarning(result) : undefined;
    if (!warning) return;
    this.warnsOfFormulas = false;
    this.values.warn(value, warning);
  }

  private append(text: string): void {
    const sealed = this.decoder.charset?.bytesOf(text);
    if (sealed) this.output.appendBytes(sealed, 0, sealed.length);
    else this.output.append(text);
  }

  /** Throws, or else leaves an empty line for the record at `start`. */
  private passOver({ error, index, end = 0, text, isFatal }: Fault, start: number): number {
    const { bytes } = this.held;
    const place = this.placeOf(index);
    if (isFatal) throw atLine(error, place.line, place.column);
    this.values.report(error, { ...place, text, isRecord: text !== undefined });
    this.writer.keep(NOTHING);
    const lastLine = start + afterLastBreak(bytes.subarray(start, Math.max(start, end)));
    this.lines += countBreaks(bytes, start, lastLine);
    return this.dropLine(lastLine);
  }

  /** Offsets must not go back between calls. */
  private placeOf(offset: number): Place {
    const { counted } = this;
    const { bytes } = this.held;
    counted.lines += countBreaks(bytes, counted.offset, offset);
    counted.offset = offset;
    const line = counted.lines + 1;
    const column = this.held.columnAt(offset);
    return { line, column, skip: this.head.skipFor(line), encoding: this.decoder.encoding };
  }
}
