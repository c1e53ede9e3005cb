// Takes some cells from each record of CSV, and checks the record's width and size.

import type { Route } from '../../../system/route.js';
import {
  Form,
  FORMS,
  MAX_RECORD_BYTES,
  SCAN_CELLS,
  type Cells,
  type CellScanner,
  type ScannedRecords,
} from '../records/cells.js';
import type { HeldBytes } from '../records/held-bytes.js';
import { QUOTE, SPACE } from '../records/stop-finder.js';
import type { Dialect } from './dialect.js';
import { CsvFaults } from './faults.js';
import { CsvScanner, UNCLOSED, UNUSUAL } from './scanner.js';

/** A record cannot have more cells than bytes, so this is room enough. */
const MAX_KEPT_CELLS = MAX_RECORD_BYTES;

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
   * Set if the caller has named the space as the separator. A record with too few cells is read
   * again without merging runs of spaces, which stands if it gives this width (any width, if 0).
   */
  readonly spacedWidth: number | undefined;
  /**
   * The column's route, if only one column is output. Every record then gives a cell, may have any
   * width, and may be a single line as long as the route's limits allow.
   */
  readonly alone: Route | undefined;
}

interface Taken {
  readonly column: number;
  readonly tag: number;
  readonly trimsSpaces: boolean;
}

export class CsvCells implements CellScanner {
  private readonly scanner: CsvScanner;
  private readonly faults: CsvFaults;
  private readonly leastWidth: number;
  private readonly mayBeAligned: boolean;
  private readonly picks: readonly Taken[];
  /** Whether the scanner has stopped within the first record, and can go on from there. */
  private isSuspended = false;
  /** Whether records end with an empty cell that the header lacks. The first record decides. */
  private hasSpareCell: boolean | undefined;

  constructor(
    held: HeldBytes,
    private readonly selection: Selection,
  ) {
    const { separator, dialect, picks } = selection;
    this.faults = new CsvFaults(held, selection);
    this.leastWidth = (picks.at(-1)?.column ?? 0) + 1;
    this.scanner = new CsvScanner(
      held,
      separator,
      dialect,
      Math.min(this.leastWidth, MAX_KEPT_CELLS),
    );
    this.mayBeAligned = separator === ' ';
    this.picks = picks.map(({ column, field, route: { settings, source } }) => ({
      column,
      tag: FORMS * field,
      trimsSpaces: !settings.strict && source.isBlank(' '),
    }));
  }

  scan(records: Buffer, isLast: boolean, cells: Cells): ScannedRecords {
    const { leastWidth, faults } = this;
    const { width, spacedWidth, alone, dialect } = this.selection;
    this.scanner.attach(records, isLast);
    let end = 0;
    let lines = 0;
    let tried = 0;
    // Nearly every record is one short line of this width, and needs no other check.
    let usualWidth = 0;
    while (end < records.length && cells.count < SCAN_CELLS) {
      let { scanner } = this;
      let next = this.isSuspended ? UNUSUAL : scanner.readUsual(end);
      if (next !== UNUSUAL && scanner.width === usualWidth) {
        this.addCells(scanner, records, cells);
        lines++;
        end = next;
        continue;
      }
      if (this.isSuspended) next = scanner.resume();
      this.isSuspended = false;
      if (
        next === UNUSUAL &&
        scanner.plain &&
        this.hasSpareCell !== undefined &&
        end >= tried &&
        !dialect.escape
      ) {
        const run = this.takePlainRun(scanner.plain, records, end, cells);
        [end, tried] = [run.end, run.tried + 1];
        lines += run.lines;
        continue;
      }
      if (next === UNUSUAL) next = scanner.read(end);
      const isOdd =
        next < 0 || scanner.breaks > 0 || scanner.width !== width || scanner.isCutAtBackslash;
      if (isOdd && scanner.plain && this.hasPlainQuotes(scanner.plain, end, next, records.length)) {
        if (scanner.breaks > 0) scanner.giveUp();
        next = (scanner = scanner.plain).read(end);
      }
      if (next < 0 || next - end > MAX_RECORD_BYTES) {
        const fault = faults.ofSize(scanner, end, next < 0 ? records.length : scanner.end, next);
        // Only the first record can resume. A later one moves to the front, and is rescanned once.
        this.isSuspended = next < 0 && !fault && end === 0;
        if (fault || next < 0) return { end, lines, fault };
      }
      if (spacedWidth !== undefined && scanner.width < (spacedWidth || leastWidth))
        this.readSpaced(end, next);
      const doubt = isOdd ? faults.ofQuotes(scanner, end, this.fits(scanner)) : undefined;
      if (doubt) return { end, lines, fault: doubt };
      if (scanner.width >= leastWidth && (alone || this.fits(scanner))) {
        this.hasSpareCell ??= scanner.isEmpty(end) ? undefined : scanner.width > width;
        if (this.hasSpareCell === false && width >= leastWidth) usualWidth = width;
        this.addCells(scanner, records, cells);
      } else if (!scanner.isEmpty(end)) {
        return { end, lines, fault: faults.ofWidth(scanner, end, leastWidth, this.hasSpareCell) };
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
   * Whether a tab-separated record's quotes are plain text: they are if its lines have the table's
   * width when read so. If the record is malformed with quotes, only its first line is tested.
   */
  private hasPlainQuotes(plain: CsvScanner, start: number, next: number, held: number): boolean {
    const { scanner } = this;
    const isOverlong =
      scanner.breaks > 0 && (next < 0 ? held : scanner.end) - start > MAX_RECORD_BYTES;
    if (next === UNCLOSED || isOverlong) return plain.everyLine(start, start, this.fits);
    if (next < 0) return false;
    const isSound = this.selection.alone !== undefined || this.fits(scanner);
    if (scanner.breaks === 0 && !scanner.isCutAtBackslash && this.fits(scanner)) return false;
    // Until the first record has settled it, two widths fit, and the lines must agree on one.
    let width = 0;
    const agrees = (line: CsvScanner): boolean =>
      this.fits(line) && line.width === (width ||= line.width);
    return plain.everyLine(start, isSound ? scanner.end : start, agrees);
  }

  /**
   * A fast path for `hasPlainQuotes`, where stray quotes are many. A line with one quote ends any
   * open cell, so if all lines up to it have the table's width, the quotes above it are plain text.
   * Takes the lines before the last such line. `tried` is the offset up to which it has looked.
   */
  private takePlainRun(
    plain: CsvScanner,
    records: Buffer,
    start: number,
    cells: Cells,
  ): { end: number; lines: number; tried: number } {
    const run = { end: start, lines: 0, tried: start };
    let { count } = cells;
    for (let lines = 0; run.tried < records.length && cells.count < SCAN_CELLS; lines++) {
      const next = plain.read(run.tried);
      const isSound =
        next >= 0 && next - run.tried <= MAX_RECORD_BYTES && plain.width >= this.leastWidth;
      if (!isSound || !this.fits(plain) || (lines === 0 && plain.bareQuotes !== 1)) break;
      if (plain.bareQuotes === 1) {
        run.end = run.tried;
        run.lines = lines;
        count = cells.count;
      }
      this.addCells(plain, records, cells);
      run.tried = next;
    }
    cells.count = count;
    return run;
  }

  /** Reads a record again with each space as a separator, and keeps that if it then fits. */
  private readSpaced(start: number, next: number): void {
    const { scanner, selection } = this;
    const isSame = scanner.read(start, false) === next;
    if (!isSame || scanner.width !== (selection.spacedWidth || scanner.width)) scanner.read(start);
  }

  private addCells(record: CsvScanner, records: Buffer, cells: Cells): void {
    const { picks } = this;
    const { bounds } = record;
    for (let index = 0; index < picks.length; index++) {
      const pick = picks[index] as Taken;
      const begin = bounds[2 * pick.column] ?? 0;
      const end = bounds[2 * pick.column + 1] ?? 0;
      // Most cells have no space and no quote at either end.
      const isBare =
        begin < end && (records[begin] ?? 0) > QUOTE && (records[end - 1] ?? 0) > QUOTE;
      if (isBare && !this.mayBeAligned) cells.add(begin, end, pick.tag);
      else this.addCell(record, records, pick, cells);
    }
  }

  private addCell(
    { bounds, hasMerged }: CsvScanner,
    records: Buffer,
    { column, tag, trimsSpaces }: Taken,
    cells: Cells,
  ): void {
    const { dialect, alone, spacedWidth } = this.selection;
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
    const isAligned = this.mayBeAligned && (hasMerged || spacedWidth === undefined);
    const form = isQuoted ? Form.quoted : isAligned ? Form.aligned : Form.unquoted;
    if (begin < end || alone) cells.add(begin, end, tag + form);
  }
}
