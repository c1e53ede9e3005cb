// Which separator a table has, where its first record leaves several possible.

import { quote } from '../../../foundation/errors/describe.js';
import { listed, option } from '../../../foundation/errors/phrase.js';
import { worded } from '../../../foundation/errors/radix-error.js';
import { TableFault } from '../records/cells.js';
import type { Waiting } from '../records/held-bytes.js';
import type { Sampler, Split } from './sampler.js';

/** This many records are examined before the caller is asked for the separator. */
const SAMPLE_RECORDS = 32;

/** One way to read a table: its first record, and the cells to convert. */
export interface Candidate {
  readonly first: Split;
  readonly columns: readonly number[];
}

/** Filters the candidates, but keeps all of them if none passes. */
export function narrowed<T>(all: readonly T[], passes: (item: T) => boolean): readonly T[] {
  const kept = all.filter(passes);
  return kept.length > 0 ? kept : all;
}

export function ambiguous(splits: readonly Split[]): TableFault {
  const known = splits.map(({ separator }) => separator).filter((text) => text !== undefined);
  const names =
    known.length > 1
      ? known.map(quote).join(' or ')
      : `${quote(known[0] ?? '')}, which the numbers use too`;
  const options = known.map((separator) => option('columnSeparator', separator));
  const problem = `The separator is ambiguous: it could be ${names}`;
  const alone = known.length > 1 ? '' : ', or for one column with a separator that the table lacks';
  const advice = ['. Say which, with ', listed(options, ' or '), alone];
  return new TableFault(worded('INVALID_NUMBER', { problem, advice }), 0);
}

/**
 * Reads records until only one candidate's separator keeps them all at one width. Returns the
 * candidates that are left, in order of preference, each with the cells that it would convert.
 * `hasHeader` says whether the first record is a header, or has values itself.
 */
export function* consistent(
  candidates: readonly Candidate[],
  hasHeader: boolean,
  sampler: Sampler,
): Waiting<readonly (Candidate & { values: string[] })[]> {
  const { held } = sampler;
  let left: readonly (Candidate & { last: Split | undefined; fits: boolean; values: string[] })[] =
    candidates.map((way) => ({
      ...way,
      last: hasHeader ? way.first : undefined,
      fits: true,
      values: [],
    }));
  for (let records = 0; left.length > 1 && records < SAMPLE_RECORDS; records++) {
    for (const way of left) {
      const start = way.last ? yield* held.nextLine(way.last.end) : 0;
      if (start === held.bytes.length) continue;
      const split = yield* sampler.split(start, way.first.separator);
      way.fits = split !== undefined && (split.isEmpty || split.width === way.first.width);
      way.last = split ?? way.last;
      way.values.push(...way.columns.map((column) => split?.cells[column] ?? ''));
    }
    left = narrowed(left, ({ fits }) => fits);
  }
  return left;
}
