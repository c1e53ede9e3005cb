// One value a line, in order: output line n answers input line n.

import type { Conversion } from '../convert/conversion.js';
import { turnIfDue } from '../engine/event-loop.js';
import type { AsyncControl } from '../engine/async-control.js';
import { argument, type Fields } from '../errors/arguments.js';
import { MAX_STRING_LENGTH, overLimit } from '../errors/limits.js';
import { RadixError } from '../errors/radix-error.js';
import { CellReader } from './cells.js';
import { CONTEXT_UNITS, diagnose } from './diagnosis.js';
import type { Chunk, Decoder } from './decoder.js';
import { decoderFor, longestInput, type InputRules } from './input-rules.js';
import { LineSplitter } from './line-splitter.js';

/** Output is handed on once there is this much. */
const OUTPUT_UNITS = 2 ** 16;
/** Leaves room for the piece that makes a line too long. */
const MAX_LINE_UNITS = MAX_STRING_LENGTH - 2 ** 18;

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

/** The number of lines, or 0 if any is empty. */
function filledLines(text: string): number {
  let lines = 1;
  let start = 0;
  for (let end = text.indexOf('\n'); end > start; end = text.indexOf('\n', start), lines++)
    start = end + 1;
  return start < text.length && text[start] !== '\n' ? lines : 0;
}

export class LineConverter {
  /** How many have been answered. */
  lines = 0;
  private hasSeenNumber = false;
  private readonly maxLength: number;
  private readonly decoder: Decoder;
  private readonly splitter: LineSplitter;
  private readonly cells: CellReader;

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
  }

  async *write(chunk: Chunk): AsyncGenerator<string, void> {
    for (const text of this.decoder.write(chunk)) {
      yield* this.convertBlock(this.splitter.write(text));
      // There is no need to wait for the end of a line that is bound to stop everything.
      if (this.splitter.isOverlong && this.rules.stopsOnError)
        yield* this.convertBlock(this.splitter.end());
      await turnIfDue();
      this.control.signal?.throwIfAborted();
    }
  }

  async *end(): AsyncGenerator<string, void> {
    yield* this.convertBlock(this.splitter.write(this.decoder.end()));
    yield* this.convertBlock(this.splitter.end());
  }

  private async *convertBlock(block: string | undefined): AsyncGenerator<string, void> {
    if (block === undefined) return;
    const isBare = this.lines >= this.rules.skip && this.rules.column === undefined;
    const converted = isBare ? this.conversion.plain.convertLines(block) : undefined;
    const filled = converted === undefined ? 0 : filledLines(converted);
    if (converted === undefined || filled === 0) {
      yield* this.convertOneByOne(block.split('\n'), converted?.split('\n') ?? []);
      return;
    }
    this.lines += filled;
    this.hasSeenNumber = true;
    yield `${converted}\n`;
  }

  /** `known` has the results of the lines that were plain, and '' for the others. */
  private async *convertOneByOne(lines: string[], known: string[]): AsyncGenerator<string, void> {
    let output = '';
    for (const [index, line] of lines.entries()) {
      let result = known[index] ?? '';
      try {
        if (result === '') result = await this.convertLine(line);
        else this.hasSeenNumber = true;
      } catch (error) {
        this.control.signal?.throwIfAborted();
        if (error instanceof RadixError && !this.rules.stopsOnError) {
          this.onFailure(error);
        } else {
          if (output !== '') yield output;
          throw error;
        }
      }
      this.lines++;
      if (output.length + result.length >= OUTPUT_UNITS) {
        yield* [output, result].filter(Boolean);
        output = result = '';
      }
      output += `${result}\n`;
    }
    yield output;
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
