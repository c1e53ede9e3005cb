// Reads a column of text into integers.

import type { BatchOutcome } from '../../engine/short-calls.js';
import type { Soon, Steps } from '../../runtime/steps.js';
import type { NativePath } from '../../short/native/native-path.js';
import { runBatch } from '../driver.js';
import { ColumnRun, type ColumnCall } from './column-run.js';
import { textAt, type Texts } from './column.js';
import type { Integers } from './integers.js';

export class ColumnParser extends ColumnRun<bigint> {
  constructor(
    call: ColumnCall,
    private readonly column: Texts,
    private readonly integers: Integers,
  ) {
    super(call);
  }

  *parse(): Steps<void> {
    while (this.nextBatch()) yield* runBatch(this, undefined);
  }

  convert(item: number): bigint {
    return this.integers.admit(this.call.conversion.parse(textAt(this.column, item)));
  }

  put(item: number, value = 0n): undefined {
    this.integers.set(item, value);
  }

  protected runNatively(native: NativePath): Soon<BatchOutcome> {
    return native.runBatch(
      'parseColumn',
      this.batchBytes,
      this.call.job,
      ...this.partOf(this.column),
      ...this.integers.part(this.start, this.end),
    );
  }
}
