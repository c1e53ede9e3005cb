// Takes a table through its head, its scanner and its writer, and counts its lines on the way.

import type { Conversion } from '../../convert/prepared/conversion.js';
import { quote } from '../../foundation/errors/describe.js';
import { RadixError } from '../../foundation/errors/radix-error.js';
import type { Steps } from '../../foundation/runtime/steps.js';
import { isBinary, NOT_TEXT, OPENING_UNITS, strayLineError } from '../hints/hints.js';
import { atLine } from '../hints/place.js';
import {
  afterBreak,
  afterLastBreak,
  countBreaks,
  LINE_FEED,
  lineEnd,
  RETURN,
} from '../input/line-breaks.js';
import { decoderFor, longestLine, type StreamSettings } from '../input/settings.js';
import type { Transcoder } from '../input/transcoder.js';
import type { Output } from '../output/output-buffer.js';
import { StreamConverter } from '../streams/stream-converter.js';
import { Stream, type Choice, type Place, type StreamHost } from '../streams/stream-values.js';
import { CellConverter, type CellValue } from './cell-converter.js';
import { ColumnHead } from './column-head.js';
import { FieldsHead } from './fields-head.js';
import { Cells, MAX_RECORD_BYTES, TableFault, type Fault } from './records/cells.js';
import { HeldBytes, type Waiting } from './records/held-bytes.js';
import type { TableSettings } from './settings.js';
import type { Body, HeadStep, TableHead } from './table-head.js';
import { columnAlone, inPlace, type TableWriter } from './writers.js';

const NOTHING = Buffer.alloc(0);

export class TableConverter extends StreamConverter {
  private readonly held: HeldBytes;
  private readonly head: TableHead;
  private readonly writer: TableWriter;
  private readonly stream: Stream<CellValue>;
  /** The conversion of each field. */
  private readonly choices: readonly Choice[];
  private readonly cells = new Cells();
  private cellConverter: CellConverter | undefined;
  /** The head's generator, while it is paused for more input. */
  private waiting: Waiting<HeadStep> | undefined;
  private body: Body | undefined;
  private isAtStart = true;
  /** Whether the last record ended with a return, so that a line feed may belong to it. */
  private afterReturn = false;
  /** Whether the rest of a line that was refused is still to come. */
  private isDiscarding = false;
  /** The offset in the held bytes up to which `placeOf` has counted lines, and that count. */
  private counted = { offset: 0, lines: 0 };

  constructor(
    conversion: Conversion,
    settings: StreamSettings,
    table: TableSettings,
    host: StreamHost,
  ) {
    const fields = 'fields' in table ? table.fields : undefined;
    const choices = fields?.map(({ choice }) => choice) ?? [
      { conversion, choosesBase: settings.choosesBase },
    ];
    const [first = conversion, ...others] = choices.map((choice) => choice.conversion);
    super([first, ...others], settings, host, decoderFor(first.source, settings, !!fields));
    this.choices = choices;
    const held = (this.held = new HeldBytes([MAX_RECORD_BYTES, longestLine(conversion)]));
    [this.head, this.writer] =
      'fields' in table
        ? [new FieldsHead(held, table, settings), inPlace(this.output)]
        : [new ColumnHead(conversion, held, table, settings), columnAlone(this.output)];
    this.stream = new Stream(settings, host, this.writer.keepsOthers, ({ cell, bytes, way }) => ({
      ...this.placeOf(cell.begin),
      field: fields?.[cell.field]?.key,
      saved: way.values.saved(bytes),
    }));
  }

  override async end(): Promise<void> {
    await super.end();
    const rest = this.transcoder?.fromUtf8();
    if (rest?.length) await super.send(rest);
  }

  /** A table that is converted in place goes out in the encoding that it came in. */
  private get transcoder(): Transcoder | undefined {
    return this.writer.keepsOthers ? this.decoder.transcoder : undefined;
  }

  protected override send(output: Output): Promise<void> {
    return super.send(
      this.transcoder?.fromUtf8(typeof output === 'string' ? Buffer.from(output) : output) ??
        output,
    );
  }

  protected *convertPiece(bytes: Buffer, isLast: boolean): Steps<void> {
    const { held } = this;
    const { mark } = this.decoder;
    if (this.isAtStart && mark.length > 0) {
      this.writer.others(mark, 0, mark.length);
      this.isAtStart = false;
    }
    if (!held.add(bytes, isLast) && !this.isDiscarding) return;
    // At the end, scan even if no bytes are held, to detect a truncated JSON document.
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

  /** Consumes what is left of the previous line. Returns the byte count, or `undefined` if none. */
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

  /** Consumes some of the held bytes and returns how many, or 0 if it needs more input. */
  private *advance(): Steps<number> {
    const { bytes } = this.held;
    if (this.body) return yield* this.convertRecords(this.body, bytes);
    const { copied = 0, body, until } = this.readHead() ?? {};
    if (until === undefined) this.body = body;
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
      const hint = isBinary(this.held.text(0, OPENING_UNITS)) ? NOT_TEXT : undefined;
      throw atLine(fault.error, this.placeOf(fault.index).line, 1, hint);
    }
  }

  private *convertRecords(body: Body, records: Buffer): Steps<number> {
    const { cells } = this;
    const converter = this.converterOf(body);
    cells.clear();
    const { end, lines, fault } = body.scanner.scan(records, this.held.isLast, cells);
    if (cells.count > 0) yield* converter.convert(records.subarray(0, end), cells);
    this.writer.others(records, cells.endBefore(cells.count), end);
    this.lines += lines;
    return fault ? this.passOver(fault, end, converter) : end;
  }

  private converterOf(body: Body): CellConverter {
    if (this.cellConverter?.body === body) return this.cellConverter;
    const { stream, output, writer, job, transcoder } = this;
    stream.doubtsHeader &&= this.head.skipFor(1) !== undefined;
    return (this.cellConverter = new CellConverter(body, this.choices, {
      ...{ stream, output, writer, job, transcoder },
      linesBefore: () => this.lines,
      handOnIfFull: () => this.handOnIfFull(),
    }));
  }

  /** Throws the fault, or reports it and writes an empty line for the record at `start`. */
  private passOver(
    { error, index, end = 0, text, isFatal }: Fault,
    start: number,
    { values }: CellConverter,
  ): number {
    const { bytes } = this.held;
    const place = this.placeOf(index);
    if (isFatal)
      throw atLine(
        strayLineError(error, { opening: place.opening }) ?? error,
        place.line,
        place.column,
      );
    values.report(error, { ...place, text, isRecord: text !== undefined });
    this.writer.keep(NOTHING);
    const lastLine = start + afterLastBreak(bytes.subarray(start, Math.max(start, end)));
    this.lines += countBreaks(bytes, start, lastLine);
    return this.dropLine(lastLine);
  }

  /** The line and column of an offset in the held bytes. Successive offsets must not decrease. */
  private placeOf(offset: number): Place {
    const { counted } = this;
    const { bytes } = this.held;
    counted.lines += countBreaks(bytes, counted.offset, offset);
    counted.offset = offset;
    const line = counted.lines + 1;
    const column = this.held.columnAt(offset);
    const near = Math.max(0, offset - OPENING_UNITS);
    const start = near + afterLastBreak(bytes.subarray(near, offset));
    // The start of the line may be far back, or have been dropped.
    const opening =
      column > offset - start + 1
        ? ''
        : this.held.text(start, start + OPENING_UNITS).split(/[\r\n]/, 1)[0];
    return { line, column, skip: this.head.skipFor(line), opening };
  }
}
