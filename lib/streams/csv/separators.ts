// Which separator a table has, where its first records leave several possible.

import { quote } from '../../errors/describe.js';
import { RadixError } from '../../errors/radix-error.js';
import type { OptionSpelling } from '../../hints/place.js';
import { CsvReader, INCOMPLETE } from './scanner.js';

/** In the order in which they are preferred. */
export const SEPARATORS = ['\t', ';', '|', ','];
/** This many records are examined before the caller is asked for the separator. */
const SAMPLE_RECORDS = 32;
/** A header is searched up to this many cells. */
const KEPT_CELLS = 2 ** 14;

/** The start of a table, as far as it has come. */
export interface Sample {
  readonly table: Buffer;
  /** Whether the table ends there. */
  readonly isLast: boolean;
  /** Whether a decision must be made now, without waiting for more of the table. */
  readonly isFinal: boolean;
}

/** A record as one separator cuts it. */
export interface Reading {
  readonly separator: string | undefined;
  readonly cells: readonly string[];
  readonly width: number;
  readonly next: number;
  readonly isEmpty: boolean;
}

/** Thrown to wait for more of the table. */
export const MORE = new Error('More of the table is needed');

export class Sampler {
  private readonly readers = new Map<string | undefined, CsvReader>();

  constructor(private readonly hasQuotes: boolean) {}

  /** A line that is tried for a hint is short, so its reader gets no room for many cells. */
  private readerFor(separator: string | undefined, cells: number): CsvReader {
    let reader = this.readers.get(separator);
    if (!reader || reader.bounds.length < 2 * cells)
      this.readers.set(
        separator,
        (reader = new CsvReader(separator, this.hasQuotes, 2 ** Math.ceil(Math.log2(cells)))),
      );
    return reader;
  }

  /**
   * Reads a record with one separator. Returns `undefined` if it is malformed when read that way.
   */
  read(
    sample: Sample,
    start: number,
    separator: string | undefined,
    decode?: (bytes: Buffer) => string,
  ): Reading | undefined {
    const reader = this.readerFor(separator, Math.min(KEPT_CELLS, sample.table.length + 1));
    const next = reader.attach(sample.table, sample.isLast).read(start);
    if (next === INCOMPLETE && !sample.isFinal) throw MORE;
    if (next < 0) return undefined;
    return {
      separator,
      cells: reader.texts(decode),
      width: reader.width,
      next,
      isEmpty: reader.isEmpty(start),
    };
  }

  /** Reads the record with each separator, and keeps the readings that have more than one cell. */
  cuts(
    sample: Sample,
    start: number,
    separators: readonly string[],
    decode?: (bytes: Buffer) => string,
  ): Reading[] {
    return separators.flatMap((separator) => {
      const reading = this.read(sample, start, separator, decode);
      return reading && reading.width > 1 ? reading : [];
    });
  }
}

/** One way to read a table: its first record, the cells to convert, and where its values start. */
export interface Candidate {
  readonly first: Reading;
  readonly columns: readonly number[];
  readonly start: number;
}

/** Filters the candidates, but keeps all of them if none passes. */
export function narrowed<T>(all: readonly T[], passes: (item: T) => boolean): readonly T[] {
  const kept = all.filter(passes);
  return kept.length > 0 ? kept : all;
}

export function ambiguous(
  separators: readonly (string | undefined)[],
  spell: OptionSpelling,
): RadixError {
  const known = separators.filter((separator) => separator !== undefined);
  const options = known.map((separator) => spell('columnSeparator', separator));
  const names =
    known.length > 1
      ? known.map(quote).join(' or ')
      : `${quote(known[0] ?? '')}, which the numbers use too`;
  return new RadixError(
    'INVALID_NUMBER',
    `The separator is ambiguous: it could be ${names}. Say which, with ${options.join(' or ')}`,
  );
}

/**
 * Reads on, record by record, until only one separator has kept the records at one width. Returns
 * those that are left, in the order of preference, each with the cells that it would convert.
 */
export function consistent(
  candidates: readonly Candidate[],
  sample: Sample,
  sampler: Sampler,
): readonly (Candidate & { values: string[] })[] {
  let left: readonly (Candidate & { next: number; fits: boolean; values: string[] })[] =
    candidates.map((candidate) => ({
      ...candidate,
      next: candidate.start,
      fits: true,
      values: [],
    }));
  for (let records = 0; left.length > 1 && records < SAMPLE_RECORDS; records++) {
    for (const way of left) {
      if (way.next === sample.table.length && !sample.isFinal) throw MORE;
      if (way.next === sample.table.length) continue;
      const reading = sampler.read(sample, way.next, way.first.separator);
      way.fits = reading !== undefined && (reading.isEmpty || reading.width === way.first.width);
      way.next = reading?.next ?? way.next;
      way.values.push(...way.columns.map((column) => reading?.cells[column] ?? ''));
    }
    left = narrowed(left, ({ fits }) => fits);
  }
  return left;
}
