// Finds the cells to convert in the records of a CSV table, and writes results as cells.

import { count, quote } from '../../errors/describe.js';
import { overLimit } from '../../errors/limits.js';
import { invalidNumber } from '../../read/syntax-errors.js';
import { longestLine } from '../input/settings.js';
import { unescaped, unguarded, type ValueText } from '../input/value-text.js';
import {
  Form,
  QUOTE,
  SPACE,
  type Cells,
  type Fault,
  type Marks,
  type Scanned,
  type Scanner,
} from '../records/cells.js';
import { MAX_RECORD_BYTES, overlongRecord, type TableSettings } from '../records/table-settings.js';
import type { TextConversion } from '../text-conversion.js';
import { CsvReader, UNCLOSED, unclosedQuote } from './scanner.js';

/** The longest text that Excel takes in a formula. */
const MAX_FORMULA_TEXT = 255;
/** A record cannot have more cells than bytes, so this is room enough. */
const MAX_KEPT_CELLS = MAX_RECORD_BYTES;

/** What the first records of a table have settled. */
export interface Dialect {
  readonly separator: string | undefined;
  /** The cells to convert, counted from 0 and in order. */
  readonly columns: readonly number[];
  /** The count of cells that every record must have, unless records may differ. */
  readonly width: number | undefined;
}

/**
 * Whether quotes are read as CSV's quotes. For a column that is written alone, they may be digits
 * instead.
 */
export const readsQuotes = ({ source }: TextConversion, { keepsOthers }: TableSettings): boolean =>
  keepsOthers || source.isFree('"');

export class CsvScanner implements Scanner {
  readonly inBatch: Scanner['inBatch'];
  private readonly reader: CsvReader;
  private readonly leastWidth: number;
  private readonly hasQuotes: boolean;
  private readonly trimsSpaces: boolean;
  /** What a result may not hold outside quotes. */
  private readonly special: readonly string[];

  constructor(
    private readonly dialect: Dialect,
    private readonly conversion: TextConversion,
    private readonly rules: TableSettings,
  ) {
    const { source, target, settings } = conversion;
    this.leastWidth = (dialect.columns.at(-1) ?? 0) + 1;
    this.hasQuotes = readsQuotes(conversion, rules);
    this.reader = new CsvReader(
      dialect.separator,
      this.hasQuotes,
      Math.min(this.leastWidth, MAX_KEPT_CELLS),
    );
    this.trimsSpaces = !settings.strict && source.isBlank(' ');
    // A table of one column has no separator of its own, and a spreadsheet may open it with any.
    const separators =
      dialect.separator === undefined ? [',', ';', '\t', '|'] : Array.from(dialect.separator);
    this.special = rules.keepsOthers ? ['"', '\r', '\n', ...separators] : ['\r', '\n'];

    const isSafe =
      !this.special.some((character) => target.trie.uses(character)) &&
      (!this.hasQuotes || source.isFree('"'));
    const after = rules.keepsOthers ? '' : '\n';
    const marks: [Marks, Marks] = rules.asText
      ? [
          ['"=""', '"""'],
          ['=""', '""'],
        ]
      : [
          ['', after],
          ['', after],
        ];
    this.inBatch = isSafe
      ? { marks, mostBytes: rules.asText ? MAX_FORMULA_TEXT : 2 ** 31 }
      : undefined;
  }

  scan(table: Buffer, isLast: boolean, cells: Cells): Scanned {
    const { leastWidth } = this;
    const { columns, width } = this.dialect;
    const reader = this.reader.attach(table, isLast);
    let end = 0;
    let lines = 0;
    while (end < table.length) {
      const next = reader.read(end);
      if (next < 0 || next - end > MAX_RECORD_BYTES) {
        const fault = this.faultOfSize(end, next < 0 ? table.length : reader.end, next);
        if (fault || next < 0) return { end, lines, fault };
      }
      if (
        width === undefined
          ? reader.width >= leastWidth
          : reader.width === width && width >= leastWidth
      ) {
        for (let index = 0; index < columns.length; index++)
          this.addCell(table, columns[index] ?? 0, cells);
      } else if (!reader.isEmpty(end)) {
        return { end, lines, fault: this.faultOfWidth(table, end) };
      } else if (!this.rules.keepsOthers) {
        cells.add(end, end, Form.unquoted);
      }
      lines += 1 + reader.breaks;
      end = next;
    }
    return { end, lines };
  }

  private addCell(table: Buffer, column: number, cells: Cells): void {
    const { bounds } = this.reader;
    let begin = bounds[2 * column] ?? 0;
    let end = bounds[2 * column + 1] ?? 0;
    let first = begin;
    let last = end;
    while (first < last && table[first] === SPACE) first++;
    while (first < last && table[last - 1] === SPACE) last--;
    const isQuoted =
      this.hasQuotes && last - first >= 2 && table[first] === QUOTE && table[last - 1] === QUOTE;
    if (isQuoted || this.trimsSpaces) {
      begin = isQuoted ? first + 1 : first;
      end = isQuoted ? last - 1 : last;
    }
    if (begin < end || !this.rules.keepsOthers)
      cells.add(begin, end, isQuoted ? Form.quoted : Form.unquoted);
  }

  /** A column that is written alone may hold a number of any length, as a line may. */
  private faultOfSize(start: number, end: number, next: number): Fault | undefined {
    const { openQuote, breaks } = this.reader;
    if (next === UNCLOSED) return { error: unclosedQuote(), index: openQuote };
    if (end - start <= MAX_RECORD_BYTES) return undefined;
    const known = next < 0 ? undefined : end;
    if (this.rules.keepsOthers || breaks > 0)
      return {
        error: overlongRecord(openQuote >= 0),
        index: Math.max(start, openQuote),
        end: known,
      };
    if (end - start <= longestLine(this.conversion)) return undefined;
    return {
      error: overLimit('The line', 'maxDigits', this.conversion.settings),
      index: start,
      end: known,
    };
  }

  private faultOfWidth(table: Buffer, start: number): Fault {
    const { width, end } = this.reader;
    const { width: expected = width, separator } = this.dialect;
    const noun = this.rules.keepsOthers ? 'field' : 'column';
    const by = separator === undefined ? '' : `, between ${quote(separator)}`;
    const cause = width > expected ? '; a cell that holds the separator must be in quotes' : '';
    const message =
      width < this.leastWidth
        ? `There is no ${noun} ${count(this.leastWidth)}: the line has ${count(width)}${by}`
        : `The record has ${count(width)} fields${by}, but the table has ${count(expected)}${cause}`;
    // Only a header is left to suspect: no cure for one value would mend the record.
    return {
      error: invalidNumber(message),
      index: start,
      end,
      suspect: { text: table.toString('utf8', start, end), isRecord: true },
    };
  }

  valueOf(text: string, form: number): ValueText {
    const { source } = this.conversion;
    return unguarded(form === Form.quoted ? unescaped(text, source) : text, source);
  }

  spell(result: string, form: number): string {
    const { keepsOthers, asText } = this.rules;
    if (!keepsOthers) return `${result}\n`;
    let text = result;
    if (asText && result !== '')
      text = result.length > MAX_FORMULA_TEXT ? `'${result}` : `="${result.replaceAll('"', '""')}"`;
    const escaped = text.replaceAll('"', '""');
    const needsQuotes =
      form === Form.unquoted && this.special.some((character) => text.includes(character));
    return needsQuotes ? `"${escaped}"` : escaped;
  }
}
