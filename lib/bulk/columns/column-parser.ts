// Reads a column of text into a typed array of integers.

import type { BatchOutcome, IntegerArray } from '../../engine/short-calls.js';
import { RadixError } from '../../errors/radix-error.js';
import type { Soon, Steps } from '../../runtime/steps.js';
import type { NativePath } from '../../short/native/native-path.js';
import { runBatch } from '../driver.js';
import { ColumnRun, type ColumnCall } from './column-run.js';
import { textAt, type TextColumn } from './column.js';

export class ColumnParser extends ColumnRun<bigint> {
  /** `type` is the name of the array's type. */
  constructor(
    call: ColumnCall,
    private readonly column: TextColumn,
    private readonly integers: IntegerArray,
    private readonly type: string,
  ) {
    super(call);
  }

  *parse(): Steps<void> {
    while (this.nextBatch()) yield* runBatch(this, undefined);
  }

  convert(item: number): bigint {
    const { type } = this;
    const bits = 8 * this.integers.BYTES_PER_ELEMENT;
    const value = this.call.conversion.parse(textAt(this.column, item));
    if (
      (type.includes('Uint') ? BigInt.asUintN(bits, value) : BigInt.asIntN(bits, value)) === value
    )
      return value;
    throw new RadixError('OVERFLOW', `The value is outside the range of a ${type}`);
  }

  put(item: number, value = 0n): undefined {
    this.integers[item] = this.integers.BYTES_PER_ELEMENT === 8 ? value : Number(value);
  }

  protected runNatively(native: NativePath): Soon<BatchOutcome> {
    return native.runBatch(
      'parseColumn',
      this.batchBytes,
      this.call.job,
      ...this.partOf(this.column),
      this.integers.subarray(this.start, this.end),
    );
  }
}
