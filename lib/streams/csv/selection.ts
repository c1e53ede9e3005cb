// Takes some cells from each record of CSV, and checks the record's width and size.

import { count, counted, quote } from '../../errors/describe.js';
import { overLimit } from '../../errors/limits.js';
import type { Route } from '../../plan/value.js';
import { invalidNumber } from '../../read/syntax-errors.js';
import { longestLine } from '../input/settings.js';
import {
  Form,
  MAX_RECORD_BYTES,
  overlongRecord,
  type Cells,
  type CellScanner,
  type Fault,
  type ScannedRecords,
} from '../records/cells.js';
import type { HeldBytes } from '../records/held-bytes.js';
import { QUOTE, SPACE } from '../records/stop-finder.js';
import { CsvScanner, UNCLOSED } from './scanner.js';

/** A record cannot have more cells than bytes, so this is room enough. */
const MAX_KEPT_CELLS = MAX_RECORD_BYTES;

export interface Selection {
  readonly separator: string | undefined;
  readonly hasQuotes: boolean;
  /** The cells to take, counted from 0 and in order. */
  readonly columns: readonly number[];
  /** What messages call a column. */
  readonly noun: string;
  /** The count of cells that every record must have, unless records may differ. */
  readonly width: number | undefined;
  /**
   * Set if the caller has named the space as the separator. Each space then separates in a record
   * that has this many cells only when it is read so. With 0, that is any count with the columns.
   */
  readonly spacedWidth: number | undefined;
  /** Whether an empty cell is taken too, so that every record gives one. */
  readonly takesEmpty: boolean;
  /** Whether a record of one line may be as long as the limits allow a line to be. */
  readonly allowsLongLines: boolean;
}

export class CsvCells implements CellScanner {
  private readonly scanner: CsvScanner;
  private readonly leastWidth: number;
  private readonly trimsSpaces: boolean;
  /** Whether the scanner has stopped within the first record, and can go on from there. */
  private isSuspended = false;

  constructor(
    private readonly held: HeldBytes,
    private readonly selection: Selection,
    private readonly route: Route,
  ) {
    const { separator, hasQuotes, columns } = selection;
    this.leastWidth = (columns.at(-1) ?? 0) + 1;
    this.scanner = new CsvScanner(
      held,
      separator,
      hasQuotes,
      Math.min(this.leastWidth, MAX_KEPT_CELLS),
    );
    this.trimsSpaces = !route.settings.strict && route.source.isBlank(' ');
  }

  scan(records: Buffer, isLast: boolean, cells: Cells): ScannedRecords {
    const { leastWidth } = this;
    const { columns, width, spacedWidth, takesEmpty } = this.selection;
    const scanner = this.scanner.attach(records, isLast);
    let end = 0;
    let lines = 0;
    while (end < records.length) {
      const next = this.isSuspended ? scanner.resume() : scanner.read(end);
      this.isSuspended = false;
      if (next < 0 || next - end > MAX_RECORD_BYTES) {
        const fault = this.faultOfSize(end, next < 0 ? records.length : scanner.end, next);
        // A later record will be moved to the front, and is then begun again, once.
        this.isSuspended = next < 0 && !fault && end === 0;
        if (fault || next < 0) return { end, lines, fault };
      }
      if (spacedWidth !== undefined && scanner.width < (spacedWidth || leastWidth))
        this.readSpaced(end, next);
      if (scanner.width >= leastWidth && scanner.width === (width ?? scanner.width)) {
        for (let index = 0; index < columns.length; index++)
          this.addCell(records, columns[index] ?? 0, cells);
      } else if (!scanner.isEmpty(end)) {
        return { end, lines, fault: this.faultOfWidth(end) };
      } else if (takesEmpty) {
        cells.add(end, end, Form.unquoted);
      }
      lines += 1 + scanner.breaks;
      end = next;
    }
    return { end, lines };
  }

  /** Reads a record again with each space as a separator, and keeps that if it then fits. */
  private readSpaced(start: number, next: number): void {
    const { scanner, selection } = this;
    const isSame = scanner.read(start, false) === next;
    if (!isSame || scanner.width !== (selection.spacedWidth || scanner.width)) scanner.read(start);
  }

  private addCell(records: Buffer, column: number, cells: Cells): void {
    const { bounds, hasMerged } = this.scanner;
    const { hasQuotes, takesEmpty, separator, spacedWidth } = this.selection;
    let begin = bounds[2 * column] ?? 0;
    let end = bounds[2 * column + 1] ?? 0;
    let first = begin;
    let last = end;
    while (first < last && records[first] === SPACE) first++;
    while (first < last && records[last - 1] === SPACE) last--;
    const isQuoted =
      hasQuotes && last - first >= 2 && records[first] === QUOTE && records[last - 1] === QUOTE;
    if (isQuoted || this.trimsSpaces) {
      begin = isQuoted ? first + 1 : first;
      end = isQuoted ? last - 1 : last;
    }
    const isAligned = separator === ' ' && (hasMerged || spacedWidth === undefined);
    const form = isQuoted ? Form.quoted : isAligned ? Form.aligned : Form.unquoted;
    if (begin < end || takesEmpty) cells.add(begin, end, form);
  }

  private faultOfSize(start: number, end: number, next: number): Fault | undefined {
    const { openQuote, breaks } = this.scanner;
    if (next === UNCLOSED)
      return {
        error: invalidNumber('The quote that opens this cell is not closed'),
        index: openQuote,
      };
    if (end - start <= MAX_RECORD_BYTES) return undefined;
    const known = next < 0 ? undefined : end;
    if (next < 0 && breaks > 0) this.scanner.giveUp();
    if (!this.selection.allowsLongLines || breaks > 0)
      return {
        error: overlongRecord(openQuote >= 0),
        index: Math.max(start, openQuote),
        end: known,
      };
    if (end - start <= longestLine(this.route)) return undefined;
    return {
      error: overLimit('The line', 'maxDigits', this.route.settings),
      index: start,
      end: known,
    };
  }

  private faultOfWidth(start: number): Fault {
    const { width, end } = this.scanner;
    const { width: expected = width, separator, noun } = this.selection;
    const by = separator === undefined ? '' : `, between ${quote(separator)}`;
    const cause = width > expected ? '; a cell that holds the separator must be in quotes' : '';
    const message =
      width < this.leastWidth
        ? `There is no ${noun} ${count(this.leastWidth)}: the line has ${count(width)}${by}`
        : `The record has ${counted(width, 'field')}${by}, but the table has ${count(expected)}${cause}`;
    // The record may be a title or a header, which a hint can tell from its text.
    return {
      error: invalidNumber(message),
      index: start,
      end,
      text: this.held.text(start, end),
    };
  }
}
