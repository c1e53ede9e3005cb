// One value a line, in order: output line n answers input line n.

import type { Conversion } from '../convert/conversion.js';
import { turnIfDue } from '../engine/event-loop.js';
import type { AsyncControl } from '../engine/async-control.js';
import { argument, type Fields } from '../errors/arguments.js';
import { MAX_STRING_LENGTH, overLimit } from '../errors/limits.js';
import { RadixError } from '../errors/radix-error.js';
import { DECLINED_WORDS } from '../engine/native/short-calls.js';
import { isInstant } from '../short/bounds.js';
import type { Batches } from '../short/native/native-back-end.js';
import { CellReader } from './cells.js';
import { CONTEXT_UNITS, diagnose } from './diagnosis.js';
import type { Chunk, Decoder } from './decoder.js';
import { decoderFor, longestInput, type InputRules } from './input-rules.js';
import { LineSplitter } from './line-splitter.js';
import { OutputBuffer, type Output } from './output-buffer.js';

/** Without the addon, input is converted in pieces of this size. */
const PIECE_BYTES = 2 ** 14;
/** Leaves room for the piece that makes a line too long. */
const MAX_LINE_UNITS = MAX_STRING_LENGTH - 2 ** 20;

export const LINE_OPTIONS = ['onError', 'column', 'columnSeparator'];

export interface LineRules {
  readonly stopsOnError: boolean;
  readonly column: number | undefined;
  readonly columnSeparator: string | undefined;
}

export function lineRulesFrom({ onError, column, columnSeparator }: Fields): LineRules {
  if (columnSeparator !== undefined && (column === undefined || columnSeparator === '')) {
    throw argument.error('columnSeparator must not be empty, and goes with column');
  }
  return {
    stopsOnError: argument.choice('onError', onError, ['stop', 'empty']) !== 'empty',
    column: argument.optionalInteger('column', column, 1),
    columnSeparator:
      columnSeparator === undefined ? undefined : argument.text('columnSeparator', columnSeparator),
  };
}

export class LineConverter {
  /** How many have been answered. */
  lines = 0;
  private hasSeenNumber = false;
  private readonly maxLength: number;
  private readonly decoder: Decoder;
  private readonly splitter: LineSplitter;
  private readonly cells: CellReader;
  private readonly batches: Batches | undefined;
  private readonly output = new OutputBuffer();

  constructor(
    private readonly conversion: Conversion,
    private readonly rules: InputRules & LineRules,
    private readonly control: AsyncControl,
    private readonly onFailure: (error: RadixError) => void,
  ) {
    this.maxLength = Math.min(MAX_LINE_UNITS, longestInput(conversion));
    this.decoder = decoderFor(conversion, rules);
    this.splitter = new LineSplitter(this.maxLength);
    this.cells = new CellReader(conversion.source, rules.column, rules.columnSeparator);
    this.batches = conversion.target.alphabet.breaksLines ? undefined : conversion.short.batches;
  }

  async *write(chunk: Chunk): AsyncGenerator<Output, void> {
    for (const bytes of this.decoder.write(chunk, this.batches?.batchBytes ?? PIECE_BYTES)) {
      yield* this.convertPiece(bytes, false);
      await turnIfDue();
      this.control.signal?.throwIfAborted();
    }
  }

  end(): AsyncGenerator<Output, void> {
    return this.convertPiece(this.decoder.end(), true);
  }

  private async *convertPiece(bytes: Buffer, isLast: boolean): AsyncGenerator<Output, void> {
    const { splitter, batches, rules } = this;
    try {
      const { first, rest } = splitter.write(bytes);
      if (first !== undefined) yield* this.convertEach([first]);
      if (batches && this.lines >= rules.skip && rules.column === undefined)
        yield* this.convertBatch(rest, batches);
      else
        yield* this.convertEach(
          rest
            .toString()
            .split(/\r\n?|\n/)
            .slice(0, -1),
        );
      // There is no need to wait for the end of a line that is bound to stop everything.
      const last =
        isLast || (splitter.isOverlong && rules.stopsOnError) ? splitter.end() : undefined;
      if (last !== undefined) yield* this.convertEach([last]);
    } catch (error) {
      this.control.signal?.throwIfAborted();
      yield* this.output.take();
      throw error;
    }
    yield* this.output.take();
  }

  /** The addon converts the lines from bytes to bytes, and those that it declines are put in. */
  private async *convertBatch(lines: Buffer, batches: Batches): AsyncGenerator<Output, void> {
    const { output } = this;
    let room = output.room(lines.length);
    let outcome = batches.convertLines(lines, room);
    if (outcome.bytes > room.length)
      outcome = batches.convertLines(lines, (room = output.room(outcome.bytes)));
    const { items, bytes, declined } = outcome;
    const firstLine = this.lines;
    if (declined) {
      const converted = Buffer.from(room.subarray(0, bytes));
      let copied = 0;
      for (let index = 0; index < declined.length; index += DECLINED_WORDS) {
        const [item = 0, begin, end, place = 0] = declined.subarray(index, index + DECLINED_WORDS);
        output.appendBytes(converted.subarray(copied, place));
        copied = place + 1;
        this.lines = firstLine + item;
        this.hasSeenNumber ||= place > item;
        yield* this.convertEach([lines.toString('utf8', begin, end)]);
      }
      output.appendBytes(converted.subarray(copied));
    } else {
      output.commit(bytes);
    }
    this.lines = firstLine + items;
    // A line without a number gives just its line feed.
    this.hasSeenNumber ||= bytes > items;
  }

  private async *convertEach(lines: readonly string[]): AsyncGenerator<Output, void> {
    const { output } = this;
    for (const line of lines) {
      let result = '';
      try {
        result = this.convertAtOnce(line) ?? (await this.convertLine(line));
      } catch (error) {
        this.control.signal?.throwIfAborted();
        if (!(error instanceof RadixError) || this.rules.stopsOnError) throw error;
        this.onFailure(error);
        await turnIfDue();
      }
      this.lines++;
      if (!output.append(result)) yield* [...output.take(), result];
      output.append('\n');
      if (output.isFull) yield* output.take();
    }
  }

  /** Spares a short value the promises of an async call. */
  private convertAtOnce(line: string): string | undefined {
    const { conversion, rules } = this;
    if (this.lines < rules.skip || !isInstant(line) || conversion.target.alphabet.breaksLines)
      return undefined;
    try {
      const result = conversion.short.convert(this.cells.cellOf(line).text);
      this.hasSeenNumber ||= result !== undefined;
      return result;
    } catch {
      // convertLine() meets the same error, and says where it is.
      return undefined;
    }
  }

  private async convertLine(line: string): Promise<string> {
    const { conversion, rules } = this;
    let offset = 0;
    try {
      if (line.length > this.maxLength)
        throw overLimit('The line', 'maxDigits', conversion.settings);
      if (this.lines < rules.skip) return line;
      const cell = this.cells.cellOf(line);
      offset = cell.offset;
      if (conversion.source.isBlank(cell.text)) return '';
      const result = await conversion.convertAsync(cell.text, this.control);
      if (conversion.target.alphabet.breaksLines && /[\r\n]/.test(result)) {
        throw new RadixError(
          'UNREPRESENTABLE',
          'The result has a line break among its digits; choose other digits',
        );
      }
      this.hasSeenNumber = true;
      return result;
    } catch (error) {
      if (!(error instanceof RadixError)) throw error;
      const fault = offset + (error.index ?? 0);
      const omitted = Math.max(0, fault - CONTEXT_UNITS);
      const place = {
        line: this.lines + 1,
        before: line.slice(omitted, fault),
        after: line.slice(fault, fault + CONTEXT_UNITS),
        omitted,
        couldBeHeader: !this.hasSeenNumber,
        couldHaveColumns: rules.column === undefined,
      };
      throw diagnose(error, place, rules.spellOption);
    }
  }
}
