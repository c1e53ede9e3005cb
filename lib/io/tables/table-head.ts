// The start of a table: the lines that are copied as they are, until it is known how to read the rest.

import type { Route } from '../../system/route.js';
import { countBreaks } from '../input/line-breaks.js';
import type { StreamSettings } from '../input/settings.js';
import { Sampler, SEPARATORS, type Split } from './csv/sampler.js';
import { narrowed } from './csv/separators.js';
import { overlongRecord, TableFault, type CellFormat, type CellScanner } from './records/cells.js';
import type { HeldBytes, Waiting } from './records/held-bytes.js';
import type { CsvSettings } from './settings.js';

/** How the records after the head are read and written. */
export interface Body {
  readonly scanner: CellScanner;
  formatOf(route: Route): CellFormat;
}

export type HeadSettings = Pick<StreamSettings, 'skip' | 'asText'>;

export interface HeadStep {
  /** How many of the held bytes to copy to the output. */
  readonly copied: number;
  readonly body?: Body;
  /** Set while the separator is unknown: `body` then applies only up to this offset. */
  readonly until?: number;
}

/** The bytes of a line that suffice to tell if it is blank, names a separator, or starts JSON. */
export const OPENING_BYTES = 256;

export abstract class TableHead {
  /** How many of the copied lines do not count as records for `skip`. */
  uncountedLines = 0;
  protected records = 0;
  protected isAtStart = true;
  /** The last non-empty record that was skipped, as each separator splits it. */
  protected header: Split[] | undefined;
  protected separator: string | undefined;
  protected readonly sampler: Sampler;
  protected readonly asText: boolean | undefined;
  private readonly skip: number;

  constructor(
    private readonly routes: readonly Route[],
    protected readonly held: HeldBytes,
    { separator, dialect }: CsvSettings,
    { skip = 0, asText }: HeadSettings,
  ) {
    this.separator = separator;
    this.skip = skip;
    this.asText = asText;
    this.sampler = new Sampler(held, dialect);
  }

  /** The value of `skip` that would pass over this line, if it could be a header. */
  skipFor(line: number): number | undefined {
    return line - this.uncountedLines;
  }

  /** Decides what to do with the first held line. A fault here cannot be skipped, so is fatal. */
  *next(): Waiting<HeadStep> {
    const { held } = this;
    const end = yield* held.endOfLine(0, OPENING_BYTES);
    const opening = held.text(0, end);
    // Excel's way to name the separator.
    const named = this.isAtStart ? /^"?sep=([^"])"?\1*$/i.exec(opening)?.[1] : undefined;
    if (named !== undefined && end < OPENING_BYTES) {
      this.separator ??= named;
      return this.copy(end, 0);
    }
    if (this.records >= this.skip) return yield* this.afterSkipped(opening, end);
    const lineEnd = yield* this.endOfFirstLine();
    return this.copy((yield* this.skipRecord()) ?? lineEnd, 1);
  }

  /** Handles a first line that `skip` does not cover. `opening` is its text up to offset `end`. */
  protected abstract afterSkipped(opening: string, end: number): Waiting<HeadStep>;

  protected get separators(): readonly string[] {
    return this.separator === undefined ? SEPARATORS : [this.separator];
  }

  protected headerBy(separator: string | undefined): Split | undefined {
    return this.header?.find((split) => split.separator === separator);
  }

  protected *endOfFirstLine(): Waiting<number> {
    const end = yield* this.held.endOfLine(0);
    if (end === this.held.bytes.length && !this.held.isLast)
      throw new TableFault(overlongRecord(false), 0);
    return end;
  }

  /** A step that copies all lines through the one that ends at `end`. They count as `records`. */
  protected copy(end: number, records: number): HeadStep {
    const copied = this.held.after(end);
    this.isAtStart = false;
    this.records += records;
    this.uncountedLines += countBreaks(this.held.bytes, 0, copied) - records;
    return { copied };
  }

  /**
   * Returns where a skipped record ends. It spans any line break that some separator finds inside
   * quotes, unless the lines have equal counts of tabs and so are separate rows.
   */
  protected *skipRecord(): Waiting<number | undefined> {
    const whole = yield* this.sampler.split(0, undefined);
    const splits = yield* this.sampler.splits(0, this.separators);
    const all = splits.concat(whole ?? []);
    if (!all.some(({ isEmpty }) => isEmpty)) this.header = splits;
    this.sampler.headerWidth = this.headerBy('\t')?.width;
    if (all.length === 0) return undefined;
    const last = Math.max(...all.map(({ end }) => end));
    const byTabs = splits.find(({ separator }) => separator === '\t')?.end ?? last;
    return byTabs < last && (yield* this.sampler.agreeInTabs(0, last)) ? byTabs : last;
  }

  /** Whether no source system uses this separator within its numbers. */
  protected readonly isFree = (separator = ''): boolean =>
    !this.routes.some(({ source }) => source.uses(separator));

  /** The likely splits of the first data record. Prefers splits that agree with the header. */
  protected *likelySplits(): Waiting<readonly Split[]> {
    const { sampler, isFree } = this;
    if (this.separator !== undefined)
      return [(yield* sampler.split(0, this.separator)) ?? []].flat();
    let splits = yield* sampler.splits(0, SEPARATORS.filter(isFree));
    if (splits.length === 0 && isFree(' ')) splits = yield* sampler.splits(0, [' ']);
    return narrowed(
      narrowed(splits, (split) => this.headerBy(split.separator) !== undefined),
      (split) => this.headerBy(split.separator)?.width === split.width,
    );
  }
}
