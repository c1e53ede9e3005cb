// The start of a table whose fields are converted in place: its format, its header and its separator.

import { countBreaks, LINE_FEED, RETURN } from '../input/line-breaks.js';
import { inCsv } from './csv/cell-formats.js';
import { HeaderSearch } from './csv/header.js';
import { SEPARATORS, type Split } from './csv/sampler.js';
import { CsvCells, type Pick } from './csv/selection.js';
import { ambiguous, consistent, narrowed, type Candidate } from './csv/separators.js';
import { inJson } from './json/cell-format.js';
import { formatOf } from './json/detection.js';
import { JsonScanner } from './json/scanner.js';
import type { HeldBytes, Waiting } from './records/held-bytes.js';
import { checkFormat, convertedTwice, type Field, type FieldSettings } from './settings.js';
import {
  OPENING_BYTES,
  TableHead,
  type Body,
  type HeadSettings,
  type HeadStep,
} from './table-head.js';

/** The offset of the last line break in the leading white space, or 0. */
function endOfBlankLines(bytes: Buffer): number {
  let end = 0;
  for (let index = 0; index < bytes.length; index++) {
    const byte = bytes[index];
    if (byte === LINE_FEED || byte === RETURN) end = index;
    else if (byte !== 0x20 && byte !== 0x09) break;
  }
  return end;
}

/** The cells to take, given the column of each field. */
function picksOf(fields: readonly Field[], columns: readonly number[]): Pick[] {
  const picks = new Map<number, Pick & { given: Field }>();
  for (const [field, given] of fields.entries()) {
    const column = columns[field] ?? 0;
    const twin = picks.get(column)?.given;
    if (!twin) picks.set(column, { column, field, route: given.choice.conversion, given });
    else if (twin.choice !== given.choice) throw convertedTwice(twin, given);
  }
  return [...picks.values()].sort((a, b) => a.column - b.column);
}

export class FieldsHead extends TableHead {
  private readonly keys: readonly (string | number)[];
  private readonly hasNames: boolean;
  private isJson = false;

  constructor(
    held: HeldBytes,
    private readonly settings: FieldSettings,
    stream: HeadSettings,
  ) {
    super(
      settings.fields.map(({ choice }) => choice.conversion),
      held,
      settings,
      stream,
    );
    this.keys = settings.fields.map(({ key }) => key);
    this.hasNames = this.keys.some((key) => typeof key === 'string');
  }

  /** Suggests no `skip` for JSON, which has no header, or for a header that is found by name. */
  override skipFor(line: number): number | undefined {
    return this.hasNames || this.isJson ? undefined : super.skipFor(line);
  }

  protected override *skipRecord(): Waiting<number | undefined> {
    return this.settings.format?.startsWith('json') ? undefined : yield* super.skipRecord();
  }

  protected *afterSkipped(opening: string, end: number): Waiting<HeadStep> {
    const { held, hasNames, settings } = this;
    const isBlank = end < OPENING_BYTES && opening.trim() === '';
    if (isBlank && settings.format !== 'json') {
      const last = Math.max(end, endOfBlankLines(held.bytes));
      return this.copy(last, countBreaks(held.bytes, 0, held.after(last)));
    }
    const format = settings.format ?? (yield* formatOf(held, opening, hasNames));
    checkFormat(settings, format);
    if (format === 'csv') {
      const lineEnd = yield* this.endOfFirstLine();
      return yield* hasNames ? this.byNames() : this.byNumbers(lineEnd);
    }
    this.isJson = true;
    const { fields, isOptional } = settings;
    const paths = {
      paths: this.keys.map(String),
      isOptional,
      choices: fields.map(({ choice }) => choice),
    };
    return {
      copied: 0,
      body: { scanner: new JsonScanner(held, format === 'json', paths), formatOf: inJson },
    };
  }

  private *byNames(): Waiting<HeadStep> {
    const search = new HeaderSearch(this.keys, this.sampler, this.separators);
    const { first, columns } = yield* this.choose(yield* search.find(this.records), true);
    const body = this.body(first.separator ?? this.separator, columns, first.width);
    return { copied: this.held.after(first.end), body };
  }

  private *byNumbers(end: number): Waiting<HeadStep> {
    const columns = this.keys.map((key) => Number(key) - 1);
    const last = Math.max(...columns);
    const splits = narrowed(yield* this.splitsLikeHeader(last), ({ width }) => width > last);
    if (splits.some((split) => split.isEmpty && split.end === end)) return this.copy(end, 1);
    if (splits.length === 0 && !this.header && this.separator === undefined) {
      // The numbers themselves use any separator found now, so the record may be one cell or many.
      const shared = yield* this.sampler.splits(0, SEPARATORS);
      if (shared.length > 0) throw ambiguous(shared);
    }
    const candidates = splits.map((split) => ({ first: split, columns }));
    const first = splits.length > 0 ? (yield* this.choose(candidates, false)).first : undefined;
    const separator = first?.separator ?? this.separator;
    let width = (this.headerBy(separator) ?? first)?.width ?? 1;
    if (this.separator === ' ' && width <= last)
      width = (yield* this.sampler.split(0, ' ', undefined, false))?.width ?? width;
    return { copied: 0, body: this.body(separator, columns, width) };
  }

  /** The possible splits of the first record. A skipped header narrows down the separators. */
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
    const { dialect, fields } = this.settings;
    const selection = {
      separator,
      dialect,
      picks: picksOf(fields, columns),
      width,
      spacedWidth: this.separator === ' ' ? width : undefined,
      alone: undefined,
    };
    return {
      scanner: new CsvCells(this.held, selection),
      formatOf: (route) => inCsv(route, separator, dialect, this.asText),
    };
  }
}
