// The start of a table: what is copied as it is, and then how its records are to be read.

import { RadixError } from '../../errors/radix-error.js';
import { Trial } from '../../hints/hints.js';
import type { OptionSpelling } from '../../hints/place.js';
import { HeaderSearch } from '../csv/header.js';
import { CsvScanner, readsQuotes, type Dialect } from '../csv/selection.js';
import {
  ambiguous,
  consistent,
  MORE,
  narrowed,
  Sampler,
  SEPARATORS,
  type Candidate,
  type Reading,
  type Sample,
} from '../csv/separators.js';
import { afterBreak, countBreaks, LINE_FEED, lineEnd } from '../input/line-breaks.js';
import { unguarded } from '../input/value-text.js';
import { JsonScanner } from '../json/scanner.js';
import { TableFault, type Scanner } from '../records/cells.js';
import { overlongRecord, type TableSettings } from '../records/table-settings.js';
import type { TextConversion } from '../text-conversion.js';

export interface Step {
  /** The table is copied up to here. */
  readonly copied: number;
  /** The scanner for the rest of the table. */
  readonly scanner?: Scanner;
  /** Set if the scanner applies only up to here, because the separator is not settled yet. */
  readonly until?: number;
}

const inOrder = (columns: readonly number[]): number[] =>
  [...new Set(columns)].sort((a, b) => a - b);

const STOPS = new Uint8Array(256).map((_, byte) =>
  Number([...SEPARATORS, ' ', '"'].includes(String.fromCharCode(byte))),
);

/** The end of the whole lines from `start` on that have no separator and no quote. */
function lastLineWithout(table: Buffer, start: number): number {
  let end = start;
  for (let index = start; index < table.length; index++) {
    const byte = table[index] ?? 0;
    if (byte === LINE_FEED) end = index + 1;
    else if (STOPS[byte]) break;
  }
  return end;
}

export class TableHead {
  /** How many of the copied lines do not count as records for `skip`. */
  uncountedLines = 0;
  private records = 0;
  readonly hasNames: boolean;
  private isAtStart = true;
  private separator: string | undefined;
  /** The last record that was skipped and is not empty, as each separator cuts it. */
  private header: Reading[] | undefined;
  private readonly sampler: Sampler;
  private readonly search: HeaderSearch;
  private readonly trial: Trial;
  private readonly columns: number[];
  private oneCell: Scanner | undefined;

  constructor(
    private readonly conversion: TextConversion,
    private readonly rules: TableSettings,
    private readonly skip: number,
    private readonly spell: OptionSpelling,
  ) {
    this.hasNames = rules.fields.some((field) => typeof field === 'string');
    this.separator = rules.separator;
    this.sampler = new Sampler(readsQuotes(conversion, rules));
    this.search = new HeaderSearch(rules.fields, this.sampler, spell);
    this.trial = new Trial(conversion);
    this.columns = inOrder(rules.fields.map((field) => Number(field) - 1));
  }

  private get separators(): readonly string[] {
    return this.separator === undefined ? SEPARATORS : [this.separator];
  }

  /**
   * Returns `undefined` if more of the table is needed. A fault here stops the stream, since there
   * is no way to go on.
   */
  next(sample: Sample, start: number): Step | undefined {
    try {
      return this.step(sample, start);
    } catch (error) {
      if (error === MORE) return undefined;
      throw error instanceof RadixError ? new TableFault(error, start) : error;
    }
  }

  private step(sample: Sample, start: number): Step {
    const { table } = sample;
    const { format, keepsOthers } = this.rules;
    const end = lineEnd(table, start);
    if (end < 0 && !sample.isFinal) throw MORE;
    if (end < 0 && !sample.isLast && (keepsOthers || this.records < this.skip))
      throw overlongRecord(false);
    const nextLine = end < 0 ? table.length : afterBreak(table, end);
    const opening = table.toString('utf8', start, Math.min(nextLine, start + 256));

    // Excel's way to name the separator.
    const named = this.isAtStart ? /^"?sep=([^"\r\n])"?\1*[\r\n]*$/i.exec(opening)?.[1] : undefined;
    if (named !== undefined) {
      this.separator ??= named;
      return this.copy(table, start, nextLine, !keepsOthers && this.skip > 0);
    }
    if (this.records < this.skip)
      return this.copy(table, start, this.skipRecord(sample, start) ?? nextLine, true);
    if (keepsOthers && nextLine - start < 256 && opening.trim() === '')
      return this.copy(table, start, nextLine, true);
    if (format === 'jsonl' || (format === undefined && /^\s*\{/.test(opening)))
      return { copied: start, scanner: new JsonScanner(this.conversion, this.rules) };
    return this.hasNames ? this.byNames(sample, start) : this.byNumbers(sample, start, nextLine);
  }

  private copy(table: Buffer, start: number, end: number, counts: boolean): Step {
    this.isAtStart = false;
    if (counts) this.records++;
    this.uncountedLines += countBreaks(table, start, end) - Number(counts);
    return { copied: end };
  }

  /**
   * Skips one record. If some separator finds a quoted line break in it, the record ends where that
   * separator says.
   */
  private skipRecord(sample: Sample, start: number): number | undefined {
    const whole = this.sampler.read(sample, start, undefined);
    const cuts = this.sampler.cuts(sample, start, this.separators);
    if (!whole?.isEmpty && !cuts.some(({ isEmpty }) => isEmpty)) this.header = cuts;
    const ends = [...cuts, whole ?? []].flat().map(({ next }) => next);
    return ends.length > 0 && this.rules.format !== 'jsonl' ? Math.max(...ends) : undefined;
  }

  private scanner({ columns, ...rest }: Dialect): Scanner {
    return new CsvScanner({ ...rest, columns: inOrder(columns) }, this.conversion, this.rules);
  }

  private choose(candidates: readonly Candidate[], sample: Sample): Candidate | undefined {
    const [first, ...others] = consistent(candidates, sample, this.sampler);
    if (!first || others.length === 0) return first;
    // A column that is written alone takes the preferred separator, unless only another would give
    // it a number.
    const { source } = this.conversion;
    const givesNumbers = others.some(({ values }) =>
      values.some((cell) => this.trial.converts(unguarded(cell, source).text)),
    );
    if (!this.rules.keepsOthers && !givesNumbers) return first;
    throw ambiguous(
      [first, ...others].map((candidate) => candidate.first.separator),
      this.spell,
    );
  }

  private byNames(sample: Sample, start: number): Step {
    const { candidates } = this.search.find(sample, start, this.separators, this.records);
    const chosen = this.choose(candidates, sample);
    if (!chosen) throw MORE;
    const { first, columns } = chosen;
    const separator = first.separator ?? this.separator;
    return {
      copied: chosen.start,
      scanner: this.scanner({ separator, columns, width: first.width }),
    };
  }

  /** The separators that could cut the first record with values. */
  private cutsOf(sample: Sample, start: number): readonly Reading[] {
    const { sampler, header, conversion } = this;
    const { keepsOthers } = this.rules;
    const isFree = (separator = ''): boolean => !conversion.source.trie.uses(separator);
    if (this.separator !== undefined)
      return [sampler.read(sample, start, this.separator) ?? []].flat();
    if (keepsOthers && header && header.length > 0) {
      const free = header.filter(({ separator }) => isFree(separator));
      // Only quotes could tell such a separator from a mark within a number.
      if (free.length === 0)
        throw ambiguous(
          header.map(({ separator }) => separator),
          this.spell,
        );
      const widths = new Map(
        sampler.cuts(sample, start, SEPARATORS).map((cut) => [cut.separator, cut.width]),
      );
      return narrowed(free, ({ separator, width }) => widths.get(separator) === width);
    }
    // A header of one cell has no separator, unless a further field is asked for.
    if (keepsOthers && header && this.columns.at(-1) === 0) return [];
    let cuts: readonly Reading[] = sampler.cuts(sample, start, SEPARATORS.filter(isFree));
    if (cuts.length === 0 && isFree(' ')) cuts = sampler.cuts(sample, start, [' ']);
    const inHeader = ({ separator }: Reading): Reading | undefined =>
      header?.find((cut) => cut.separator === separator);
    return narrowed(
      narrowed(cuts, (cut) => inHeader(cut) !== undefined),
      (cut) => inHeader(cut)?.width === cut.width,
    );
  }

  private byNumbers(sample: Sample, start: number, nextLine: number): Step {
    const { columns } = this;
    const { keepsOthers } = this.rules;
    const cuts = narrowed(this.cutsOf(sample, start), ({ width }) => width > (columns.at(-1) ?? 0));
    if (keepsOthers && cuts.some(({ isEmpty, next }) => isEmpty && next === nextLine))
      return this.copy(sample.table, start, nextLine, true);
    const first = this.choose(
      cuts.map((cut) => ({ first: cut, columns, start })),
      sample,
    )?.first;
    const separator = first?.separator ?? this.separator;
    if (separator !== undefined || keepsOthers) {
      const width =
        this.header?.find((cut) => cut.separator === separator)?.width ?? first?.width ?? 1;
      return {
        copied: start,
        scanner: this.scanner({ separator, columns, width: keepsOthers ? width : undefined }),
      };
    }
    // With `column`, the separator is chosen only once a line contains one.
    this.isAtStart = false;
    this.oneCell ??= this.scanner({ separator, columns, width: undefined });
    const next = this.sampler.read(sample, start, undefined)?.next ?? sample.table.length;
    return {
      copied: start,
      scanner: this.oneCell,
      until: Math.max(next, lastLineWithout(sample.table, next)),
    };
  }
}
