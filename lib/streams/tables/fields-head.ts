// The start of a table whose fields are converted in place: its format, its header and its separator.

import type { Conversion } from '../../conversion/conversion.js';
import { inCsv } from '../csv/cell-formats.js';
import { HeaderSearch } from '../csv/header.js';
import { SEPARATORS, type Split } from '../csv/sampler.js';
import { CsvCells } from '../csv/selection.js';
import { ambiguous, consistent, narrowed, type Candidate } from '../csv/separators.js';
import { inJson } from '../json/cell-format.js';
import { formatOf } from '../json/detection.js';
import { JsonScanner } from '../json/scanner.js';
import type { HeldBytes, Waiting } from '../records/held-bytes.js';
import type { FieldSettings } from './settings.js';
import {
  OPENING_BYTES,
  TableHead,
  type Body,
  type HeadSettings,
  type HeadStep,
} from './table-head.js';

const inOrder = (columns: readonly number[]): number[] =>
  [...new Set(columns)].sort((a, b) => a - b);

export class FieldsHead extends TableHead {
  private readonly hasNames: boolean;

  constructor(
    conversion: Conversion,
    held: HeldBytes,
    private readonly settings: FieldSettings,
    stream: HeadSettings,
  ) {
    super(conversion, held, settings.separator, stream, true);
    this.hasNames = settings.fields.some((field) => typeof field === 'string');
  }

  /** A header is found by its names, so there is no need to skip it. */
  override skipFor(line: number): number | undefined {
    return this.hasNames ? undefined : super.skipFor(line);
  }

  protected override *skipRecord(): Waiting<number | undefined> {
    return this.settings.format?.startsWith('json') ? undefined : yield* super.skipRecord();
  }

  protected *afterSkipped(opening: string, end: number): Waiting<HeadStep> {
    const { held, hasNames, settings } = this;
    const isBlank = end < OPENING_BYTES && opening.trim() === '';
    if (isBlank && settings.format !== 'json') return this.copy(end, true);
    const format = settings.format ?? (yield* formatOf(held, opening, hasNames));
    if (format === 'csv') {
      const lineEnd = yield* this.endOfFirstLine();
      return yield* hasNames ? this.byNames() : this.byNumbers(lineEnd);
    }
    const paths = settings.fields.map(String);
    const scanner = new JsonScanner(held, format === 'json', paths, settings.isOptional);
    return { copied: 0, body: { scanner, format: inJson(this.conversion) } };
  }

  private *byNames(): Waiting<HeadStep> {
    const search = new HeaderSearch(this.settings.fields, this.sampler, this.separators);
    const { first, columns } = yield* this.choose(yield* search.find(this.records), true);
    const body = this.body(first.separator ?? this.separator, columns, first.width);
    return { copied: this.held.after(first.end), body };
  }

  private *byNumbers(end: number): Waiting<HeadStep> {
    const columns = inOrder(this.settings.fields.map((field) => Number(field) - 1));
    const last = columns.at(-1) ?? 0;
    const splits = narrowed(yield* this.splitsLikeHeader(last), ({ width }) => width > last);
    if (splits.some((split) => split.isEmpty && split.end === end)) return this.copy(end, true);
    if (splits.length === 0 && !this.header && this.separator === undefined) {
      // The numbers use these too, so the record may be one cell or several.
      const shared = yield* this.sampler.splits(0, SEPARATORS);
      if (shared.length > 0) throw ambiguous(shared);
    }
    const candidates = splits.map((split) => ({ first: split, columns }));
    const first = splits.length > 0 ? (yield* this.choose(candidates, false)).first : undefined;
    const separator = first?.separator ?? this.separator;
    const header = this.header?.find((split) => split.separator === separator);
    let width = (header ?? first)?.width ?? 1;
    if (this.separator === ' ' && width <= last)
      width = (yield* this.sampler.split(0, ' ', undefined, false))?.width ?? width;
    return { copied: 0, body: this.body(separator, columns, width) };
  }

  /** A header that was skipped shows which separators are possible. */
  private *splitsLikeHeader(lastColumn: number): Waiting<readonly Split[]> {
    const { header } = this;
    if (!header || this.separator !== undefined) return yield* this.likelySplits();
    // A header of one cell has no separator, unless a further field is asked for.
    if (header.length === 0) return lastColumn === 0 ? [] : yield* this.likelySplits();
    const free = header.filter(({ separator }) => this.isFree(separator));
    // In `1,234` only quotes could tell whether the comma splits cells or groups digits.
    if (free.length === 0) throw ambiguous(header);
    const splits = yield* this.sampler.splits(0, SEPARATORS);
    return narrowed(free, ({ separator, width }) =>
      splits.some((split) => split.separator === separator && split.width === width),
    );
  }

  private *choose(candidates: readonly Candidate[], hasHeader: boolean): Waiting<Candidate> {
    const left = yield* consistent(candidates, hasHeader, this.sampler);
    const [only, other] = left;
    if (only && !other) return only;
    throw ambiguous(left.map(({ first }) => first));
  }

  private body(separator: string | undefined, columns: readonly number[], width: number): Body {
    const { conversion } = this;
    const selection = {
      separator,
      hasQuotes: true,
      columns: inOrder(columns),
      noun: 'field',
      width,
      spacedWidth: this.separator === ' ' ? width : undefined,
      takesEmpty: false,
      allowsLongLines: false,
    };
    return {
      scanner: new CsvCells(this.held, selection, conversion),
      format: inCsv(conversion, separator, this.asText),
    };
  }
}
