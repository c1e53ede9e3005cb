// Reads a column of text into integers.

import type { BatchOutcome } from '../../engine/short-calls.js';
import type { Soon, Steps } from '../../foundation/runtime/steps.js';
import { checkByteLength, spellsBytes } from '../../general/plan/bytes.js';
import type { NativePath } from '../../short/native/native-path.js';
import { runBatch } from '../batches/driver.js';
import { ColumnRun, type ColumnCall } from './column-run.js';
import { textAt, type Texts } from './column.js';
import type { Integers } from './integers.js';

export class ColumnParser extends ColumnRun<bigint | Uint8Array> {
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

  convert(item: number): bigint | Uint8Array {
    const { conversion } = this.call;
    const text = textAt(this.column, item);
    if (!spellsBytes(conversion)) return this.integers.admit(conversion.parse(text));
    const bytes = conversion.decode(text, false);
    checkByteLength(bytes.length, this.integers.layout.byteWidth);
    return bytes;
  }

  put(item: number, value: bigint | Uint8Array = 0n): undefined {
    if (typeof value === 'bigint') this.integers.set(item, value);
    else this.integers.bytesOf(item).set(value);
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
