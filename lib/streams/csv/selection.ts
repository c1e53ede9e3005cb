// Takes some cells from each record of CSV, and checks the record's width and size.

import { count, counted, quote } from '../../errors/describe.js';
import { overLimit } from '../../errors/limits.js';
import { option, type Phrase } from '../../errors/phrase.js';
import { worded, type RadixError } from '../../errors/radix-error.js';
import type { Route } from '../../plan/value.js';
import { lineEnd } from '../input/line-breaks.js';
import { longestLine } from '../input/settings.js';
import {
  Form,
  FORMS,
  MAX_RECORD_BYTES,
  overlongRecord,
  type Cells,
  type CellScanner,
  type Fault,
  type ScannedRecords,
} from '../records/cells.js';
import type { HeldBytes } from '../records/held-bytes.js';
import { QUOTE, SPACE } from '../records/stop-finder.js';
import type { Dialect } from './dialect.js';
import { CsvScanner, UNCLOSED } from './scanner.js';

/** A record cannot have more cells than bytes, so this is room enough. */
const MAX_KEPT_CELLS = MAX_RECORD_BYTES;

const AS_PLAIN_TEXT: Phrase = ['. If quotes are plain text, use ', option('quote', false)];

/** A cell to take from each record. Both indices count from 0. */
export interface Pick {
  readonly column: number;
  readonly field: number;
  readonly route: Route;
}

export interface Selection {
  readonly separator: string | undefined;
  readonly dialect: Dialect;
  /** In the order of their columns. */
  readonly picks: readonly Pick[];
  /** The count of cells in the header, or else in the first record. */
  readonly width: number;
  /**
   * Set if the caller has named the space as the separator. Each space then separates in a record
   * that has this many cells only when it is read so. With 0, that is any count with the columns.
   */
  readonly spacedWidth: number | undefined;
  /**
   * Set if one column is written alone. Every record then gives a cell, may have any width, and may
   * be one line that is as long as these limits allow.
   */
  readonly alone: Route | undefined;
}

export class CsvCells implements CellScanner {
  private readonly scanner: CsvScanner;
  private readonly leastWidth: number;
  private readonly picks: readonly { column: number; tag: number; trimsSpaces: boolean }[];
  /** Whether the scanner has stopped within the first record, and can go on from there. */
  private isSuspended = false;
  /** Whether each record has an empty cell more than the header. The first one settles that. */
  private hasSpareCell: boolean | undefined;

  constructor(
    private readonly held: HeldBytes,
    private readonly selection: Selection,
  ) {
    const { separator, dialect, picks } = selection;
    this.leastWidth = (picks.at(-1)?.column ?? 0) + 1;
    this.scanner = new CsvScanner(
      held,
      separator,
      dialect,
      Math.min(this.leastWidth, MAX_KEPT_CELLS),
    );
    this.picks = picks.map(({ column, field, route: { settings, source } }) => ({
      column,
      tag: FORMS * field,
      trimsSpaces: !settings.strict && source.isBlank(' '),
    }));
  }

  scan(records: Buffer, isLast: boolean, cells: Cells): ScannedRecords {
    const { leastWidth, picks } = this;
    const { width, spacedWidth, alone } = this.selection;
    this.scanner.attach(records, isLast);
    let end = 0;
    let lines = 0;
    while (end < records.length) {
      let { scanner } = this;
      let next = this.isSuspended ? scanner.resume() : scanner.read(end);
      this.isSuspended = false;
      const isOdd =
        next < 0 || scanner.breaks > 0 || scanner.width !== width || scanner.isCutAtBackslash;
      if (isOdd && scanner.plain && this.hasPlainQuotes(scanner.plain, end, next, records.length)) {
        if (scanner.breaks > 0) scanner.giveUp();
        next = (scanner = scanner.plain).read(end);
      }
      if (next < 0 || next - end > MAX_RECORD_BYTES) {
        const fault = this.faultOfSize(scanner, end, next < 0 ? records.length : scanner.end, next);
        // A later record will be moved to the front, and is then begun again, once.
        this.isSuspended = next < 0 && !fault && end === 0;
        if (fault || next < 0) return { end, lines, fault };
      }
      if (spacedWidth !== undefined && scanner.width < (spacedWidth || leastWidth))
        this.readSpaced(end, next);
      const doubt = isOdd ? this.faultOfQuotes(scanner, end) : undefined;
      if (doubt) return { end, lines, fault: doubt };
      if (scanner.width >= leastWidth && (alone || this.fits(scanner))) {
        this.hasSpareCell ??= scanner.isEmpty(end) ? undefined : scanner.width > width;
        for (let index = 0; index < picks.length; index++)
          this.addCell(scanner, records, index, cells);
      } else if (!scanner.isEmpty(end)) {
        return { end, lines, fault: this.faultOfWidth(scanner, end) };
      } else if (alone) {
        cells.add(end, end, Form.unquoted);
      }
      lines += 1 + scanner.breaks;
      end = next;
    }
    return { end, lines };
  }

  /** Whether the record that this scanner has read has the table's width. */
  private readonly fits = (record: CsvScanner): boolean =>
    record.width === this.selection.width
      ? this.hasSpareCell !== true
      : record.width === this.selection.width + 1 &&
        this.hasSpareCell !== false &&
        record.endsEmpty;

  /**
   * Between tabs, a quote joins lines or hides tabs only where the lines do not have the table's
   * width without it. If the record is unsound with its quotes, its first line decides alone.
   */
  private hasPlainQuotes(plain: CsvScanner, start: number, next: number, held: number): boolean {
    const { scanner } = this;
    const isOverlong =
      scanner.breaks > 0 && (next < 0 ? held : scanner.end) - start > MAX_RECORD_BYTES;
    if (next === UNCLOSED || isOverlong) return plain.everyLine(start, start, this.fits);
    if (next < 0) return false;
    const isSound = this.selection.alone !== undefined || this.fits(scanner);
    if (scanner.breaks === 0 && !scanner.isCutAtBackslash && this.fits(scanner)) return false;
    return plain.everyLine(start, isSound ? scanner.end : start, this.fits);
  }

  /** Reads a record again with each space as a separator, and keeps that if it then fits. */
  private readSpaced(start: number, next: number): void {
    const { scanner, selection } = this;
    const isSame = scanner.read(start, false) === next;
    if (!isSame || scanner.width !== (selection.spacedWidth || scanner.width)) scanner.read(start);
  }

  private addCell(
    { bounds, hasMerged }: CsvScanner,
    records: Buffer,
    pick: number,
    cells: Cells,
  ): void {
    const { column = 0, tag = 0, trimsSpaces } = this.picks[pick] ?? {};
    const { dialect, alone, separator, spacedWidth } = this.selection;
    let begin = bounds[2 * column] ?? 0;
    let end = bounds[2 * column + 1] ?? 0;
    let first = begin;
    let last = end;
    while (first < last && records[first] === SPACE) first++;
    while (first < last && records[last - 1] === SPACE) last--;
    const isQuoted =
      dialect.quote !== false &&
      last - first >= 2 &&
      records[first] === QUOTE &&
      records[last - 1] === QUOTE;
    if (isQuoted || trimsSpaces) {
      begin = isQuoted ? first + 1 : first;
      end = isQuoted ? last - 1 : last;
    }
    const isAligned = separator === ' ' && (hasMerged || spacedWidth === undefined);
    const form = isQuoted ? Form.quoted : isAligned ? Form.aligned : Form.unquoted;
    if (begin < end || alone) cells.add(begin, end, tag + form);
  }

  /** The error of the record at `start`. A backslash before a quote in it is the likely cause. */
  private malformed(
    problem: string,
    start: number,
    end: number,
    otherwise: Phrase = '',
  ): RadixError {
    const { quote: hasQuotes = true, escape } = this.selection.dialect;
    const mayEscape = hasQuotes && !escape && this.held.bytes.subarray(start, end).includes('\\"');
    const advice = mayEscape
      ? ['. If a backslash escapes a quote, use ', option('escape', '\\')]
      : otherwise;
    return worded('INVALID_NUMBER', { problem, advice: advice === '' ? undefined : advice });
  }

  private faultOfSize(
    scanner: CsvScanner,
    start: number,
    end: number,
    next: number,
  ): Fault | undefined {
    const { openQuote, breaks } = scanner;
    if (next === UNCLOSED) {
      const problem = 'The quote that opens this cell is not closed';
      const stop = lineEnd(this.held.bytes, openQuote);
      return {
        error: this.malformed(problem, start, stop < 0 ? end : stop, AS_PLAIN_TEXT),
        index: openQuote,
      };
    }
    if (end - start <= MAX_RECORD_BYTES) return undefined;
    const known = next < 0 ? undefined : end;
    if (next < 0 && breaks > 0) scanner.giveUp();
    const { alone } = this.selection;
    if (!alone || breaks > 0)
      return {
        error: overlongRecord(openQuote >= 0),
        index: Math.max(start, openQuote),
        end: known,
      };
    if (end - start <= longestLine(alone)) return undefined;
    return { error: overLimit('The line', 'maxDigits', alone.settings), index: start, end: known };
  }

  /** For a record that could be read in two ways, where its width does not tell which is right. */
  private faultOfQuotes(record: CsvScanner, start: number): Fault | undefined {
    const { alone, dialect } = this.selection;
    const { end, isCutAtBackslash, plain, breaks } = record;
    const mayJoinRows = alone && plain && breaks > 0 && !this.fits(record);
    if (!mayJoinRows && !(isCutAtBackslash && dialect.quote === undefined)) return undefined;
    const problem = mayJoinRows
      ? 'A quote here may join lines into one record'
      : 'A quote here closes its cell in mid-text';
    const advice = [AS_PLAIN_TEXT, '; if they are not, ', option('quote', true)];
    return { error: this.malformed(problem, start, end, advice), index: start, end };
  }

  private faultOfWidth({ width, end }: CsvScanner, start: number): Fault {
    const { separator, alone, dialect } = this.selection;
    const expected = this.selection.width + Number(this.hasSpareCell ?? false);
    const by = separator === undefined ? '' : `, between ${quote(separator)}`;
    const problem =
      width < this.leastWidth
        ? `There is no ${alone ? 'column' : 'field'} ${count(this.leastWidth)}: the line has ${count(width)}${by}`
        : this.hasSpareCell && width <= expected
          ? 'The first record ends with a separator that the header lacks, but this one does not'
          : `The record has ${counted(width, 'field')}${by}, but the table has ${count(expected)}`;
    // The record may be a title or a header, which a hint can tell from its text.
    const text = this.held.text(start, end);
    const hasQuotes = dialect.quote !== false;
    const cause =
      width > expected && hasQuotes ? '; a cell that holds the separator must be in quotes' : '';
    const advice = width < expected && hasQuotes && text.includes('"') ? AS_PLAIN_TEXT : cause;
    return { error: this.malformed(problem, start, end, advice), index: start, end, text };
  }
}
