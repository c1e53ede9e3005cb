// The three conversions of a column: text to text, integers to text, and text to integers.

import type { Conversion } from '../../conversion/conversion.js';
import type { IntegerArray } from '../../engine/native/short-calls.js';
import { RadixError } from '../../errors/radix-error.js';
import type { Job } from '../../jobs/job.js';
import type { Destination } from '../../plan/value.js';
import type { Steps } from '../../runtime/steps.js';
import { ColumnRun, type ColumnWork } from './column-run.js';
import { ColumnWriter } from './column-writer.js';
import { bytesIn, textAt, type TextColumn } from './column.js';

/** A guess at the size of the results, for values of so many bits in all. */
function expectedBytes({ target, settings }: Destination, items: number, bits: number): number {
  const digits = Math.max(
    items + bits / Math.log2(target.base),
    items * (settings.width ?? target.width),
  );
  return digits * target.shortestDigit + (settings.prefix ? 2 * items : 0) + items / 2;
}

export function convertTexts(
  conversion: Conversion,
  column: TextColumn,
  nulls: boolean,
  job: Job,
): Steps<TextColumn> {
  const { source, native } = conversion;
  const run = new ColumnRun(column.offsets.length - 1, column.validity, nulls, native, job);
  // The run reports the progress of the whole column.
  const control = job.control && { ...job.control, onProgress: undefined };
  const bits = (bytesIn(column) / source.shortestText) * Math.log2(source.base);
  return new ColumnWriter(run).write({
    offsets: column.offsets,
    expectedBytes: expectedBytes(conversion, run.items, bits),
    runNatively: (path, range, room) =>
      path.runBatch('convertColumn', ...run.partOf(column, range), ...room),
    convert: (item) => conversion.convertSoon(textAt(column, item), control),
  });
}

export function formatIntegers(
  conversion: Conversion,
  integers: IntegerArray,
  run: ColumnRun,
): Steps<TextColumn> {
  return new ColumnWriter(run).write({
    expectedBytes: expectedBytes(conversion, run.items, 8 * integers.byteLength),
    runNatively: (path, range, room) =>
      path.runBatch(
        'formatColumn',
        integers.subarray(range.start, range.end),
        run.validityOf(range),
        ...room,
      ),
    convert: (item) => conversion.format(BigInt(integers[item] ?? 0)),
  });
}

/** Fills `integers`, an array of the type with this name. */
export function* parseIntegers(
  conversion: Conversion,
  column: TextColumn,
  integers: IntegerArray,
  type: string,
  run: ColumnRun,
): Steps<void> {
  const bits = 8 * integers.BYTES_PER_ELEMENT;
  const isUnsigned = type.includes('Uint');
  const work: ColumnWork<bigint> = {
    forNull: 0n,
    runNatively: (path, range) =>
      path.runBatch(
        'parseColumn',
        ...run.partOf(column, range),
        integers.subarray(range.start, range.end),
      ),
    convert(item) {
      const value = conversion.parse(textAt(column, item));
      if ((isUnsigned ? BigInt.asUintN(bits, value) : BigInt.asIntN(bits, value)) === value)
        return value;
      throw new RadixError('OVERFLOW', `The value is outside the range of a ${type}`);
    },
    put: (item, value) => void (integers[item] = bits === 64 ? value : Number(value)),
  };
  for (const range of run.ranges(column.offsets)) yield* run.convert(range, work);
}
