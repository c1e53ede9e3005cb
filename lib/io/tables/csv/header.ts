// Finds the record that names the fields.

import { remembered } from '../../../foundation/caches/remembered.js';
import { count, quote } from '../../../foundation/errors/describe.js';
import { option, type Phrase } from '../../../foundation/errors/phrase.js';
import { worded, invalidNumber, type RadixError } from '../../../foundation/errors/radix-error.js';
import {
  inWesternCodePage,
  isBinary,
  NEEDS_CODE_PAGE,
  NOT_TEXT,
  OPENING_UNITS,
} from '../../hints/hints.js';
import { TableFault } from '../records/cells.js';
import type { Waiting } from '../records/held-bytes.js';
import { AS_PLAIN_TEXT } from './dialect.js';
import { MAX_CELLS, type Decode, type Sampler, type Split } from './sampler.js';
import { narrowed, type Candidate } from './separators.js';

/** Lines are buffered until the header is found, so it must come within these limits. */
const MAX_LINES = 1000;
const MAX_BYTES = 2 ** 20;
/** Caps the search's total work: with quoted line breaks, each line's record may span the table. */
const MAX_SPLIT_BYTES = 8 * MAX_BYTES;
const SHOWN_NAMES = 20;
const JSON_OPENING = /^[\s[{]*"[^"]*"\s*:|^[[{]$/;

const loosely = (name: string): string => name.trim().normalize('NFC').toLowerCase();

/** Maps each name in a record to its columns, ignoring case and surrounding white space. */
const indexOf = remembered((split: Split) => {
  const index = new Map<string, number[]>();
  for (const [column, cell] of split.cells.entries()) {
    const name = loosely(cell);
    if (!index.get(name)?.push(column)) index.set(name, [column]);
  }
  return index;
});

function columnsLike(name: string, split: Split): readonly number[] {
  return indexOf(split).get(loosely(name)) ?? [];
}

export class HeaderSearch {
  private readonly names: readonly string[];
  /** Of the lines that have been ruled out, the one that is most like a header. */
  private nearest: { split: Split; found: number; start: number } | undefined;
  private needsCodePage = false;
  private splitBytes = 0;
  /** Whether the first line has all the names, and an odd count of quotes. */
  private hasOpenQuote = false;
  /** How many lines come before the first that looks like JSON. */
  private json: number | undefined;

  constructor(
    private readonly fields: readonly (string | number)[],
    private readonly sampler: Sampler,
    private readonly separators: readonly string[],
  ) {
    this.names = fields.filter((field) => typeof field === 'string');
  }

  /**
   * Returns the ways to split the header that find all the names in it. `skipped` records have come
   * before the held bytes.
   */
  *find(skipped: number): Waiting<Candidate[]> {
    const { held } = this.sampler;
    for (let line = 0, start = 0; line < MAX_LINES && start < MAX_BYTES; line++) {
      if (start === held.bytes.length || this.splitBytes > MAX_SPLIT_BYTES) break;
      const headers = yield* this.withAllNames(start);
      if (headers.length > 0) return headers.map((header) => this.candidate(header, start));
      const next = yield* held.nextLine(yield* held.endOfLine(start));
      const text = held.text(start, next).trim();
      if (JSON_OPENING.test(text)) this.json ??= line;
      this.hasOpenQuote ||=
        line === 0 &&
        next < MAX_BYTES &&
        this.sampler.dialect.quote !== false &&
        this.names.every((name) => text.includes(name)) &&
        text.split('"').length % 2 === 0;
      start = next;
    }
    throw new TableFault(
      this.missing(skipped),
      this.json === undefined && !this.hasOpenQuote ? (this.nearest?.start ?? 0) : 0,
    );
  }

  private namesIn(split: Split): string[] {
    return this.names.filter((name) => columnsLike(name, split).length > 0);
  }

  /** The record at `start` as each separator splits it, and as one cell. */
  private *allSplits(start: number, decode?: Decode): Waiting<Split[]> {
    const splits = yield* this.sampler.splits(start, this.separators, decode);
    return splits.concat((yield* this.sampler.split(start, undefined, decode)) ?? []);
  }

  private *withAllNames(start: number): Waiting<Split[]> {
    const hasAll = (split: Split): boolean => this.namesIn(split).length === this.names.length;
    const splits = yield* this.allSplits(start);
    for (const split of splits) {
      this.splitBytes += split.end - start;
      const found = this.namesIn(split).length;
      const { nearest } = this;
      const isNearer = !nearest || (found - nearest.found || split.width - nearest.split.width) > 0;
      if (isNearer && !split.isEmpty) this.nearest = { split, found, start };
    }
    if (splits.some(({ cells }) => cells.some((cell) => cell.includes('\ufffd'))))
      this.needsCodePage ||= (yield* this.allSplits(start, inWesternCodePage)).some(hasAll);
    return splits.filter(hasAll);
  }

  private candidate(header: Split, start: number): Candidate {
    const fault = (message: string): TableFault => new TableFault(invalidNumber(message), start);
    const columns = this.fields.map((field) => {
      if (typeof field === 'number') {
        if (field > header.width)
          throw fault(`There is no field ${count(field)}: the header has ${count(header.width)}`);
        return field - 1;
      }
      const [column = 0, other] = narrowed(
        columnsLike(field, header),
        (alike) => header.cells[alike] === field,
      );
      if (other === undefined) return column;
      throw fault(
        `Fields ${column + 1} and ${other + 1} are both named ${quote(field)}; give the number of one`,
      );
    });
    return { first: header, columns };
  }

  private missing(skipped: number): RadixError {
    const found = new Set(this.nearest && this.namesIn(this.nearest.split));
    const wanted = this.names.filter((name) => !found.has(name)).map(quote);
    const problem = `There is no field ${wanted.join(' or ')}`;
    return worded('INVALID_NUMBER', { problem, advice: ['. ', this.likelyCause(skipped)] });
  }

  private likelyCause(skipped: number): Phrase {
    const { nearest, json } = this;
    if (!nearest) return ['A quote is not closed, or a record is too long', AS_PLAIN_TEXT];
    if (this.needsCodePage) return NEEDS_CODE_PAGE;
    if (json === 0) return ['This looks like JSON, which is read with ', option('format', 'json')];
    if (json !== undefined)
      return ['JSON starts below other text; to copy that, use ', option('skip', skipped + json)];
    if (this.hasOpenQuote) return ['A quote in the header may not be closed', AS_PLAIN_TEXT];
    const { cells, width } = nearest.split;
    if (width > MAX_CELLS) return `A header is searched up to its cell ${count(MAX_CELLS)}`;
    const shown = cells.slice(0, SHOWN_NAMES).map(quote).join(', ');
    const more = cells.length > SHOWN_NAMES ? ' and more' : '';
    // For a binary file, `TableConverter` adds `NOT_TEXT` to every fault in the head.
    const isGarbled =
      shown.includes('\ufffd') && !isBinary(this.sampler.held.text(0, OPENING_UNITS));
    const encoding = isGarbled ? ['. ', NOT_TEXT] : '';
    return [`The nearest to a header has ${shown}${more}`, encoding];
  }
}
