// Builds a column of text, batch by batch, from text or from integers.

import type { BatchOutcome, OffsetArray } from '../../engine/short-calls.js';
import { checkCeiling, MAX_ARRAY_BYTES } from '../../foundation/errors/limits.js';
import type { AsyncControl } from '../../foundation/runtime/async-control.js';
import type { Soon, Steps } from '../../foundation/runtime/steps.js';
import { spellsBytes } from '../../general/plan/bytes.js';
import type { NativePath } from '../../short/native/native-path.js';
import { append, runBatch, type ByteOutput } from '../batches/driver.js';
import { utf8Of } from '../utf8/output.js';
import { ColumnRun, type ColumnCall } from './column-run.js';
import { textAt, type NewColumn, type Texts } from './column.js';
import { Integers } from './integers.js';
import { Offsets } from './offsets.js';

/** The largest offset that an `Int32Array` holds. */
const MAX_BYTES = 2 ** 31 - 1;
/** A larger guess at the result's size is not trusted until the first results bear it out. */
const MAX_FIRST_BYTES = 2 ** 26;

export class ColumnWriter extends ColumnRun<Uint8Array> implements ByteOutput {
  readonly output = this;
  private data = new Uint8Array(0);
  private offsets = new Offsets(new Int32Array(0));
  private size = 0;
  /** The offsets after index `settled` still lack `spliced`, the bytes spliced into this batch. */
  private settled = 0;
  private spliced = 0;
  /** The run reports the progress of the whole column, so a single value reports none. */
  private readonly control: AsyncControl | undefined;

  constructor(
    call: ColumnCall,
    private readonly input: Texts | Integers,
  ) {
    super(call);
    const { control } = call.job;
    this.control = control?.onProgress ? { ...control, onProgress: undefined } : control;
  }

  /** Builds the column. Its offsets have 64 bits if the input's do, and otherwise 32. */
  *write<Of extends OffsetArray>(): Steps<NewColumn<Of>> {
    const { job, items } = this.call;
    const isLarge = 'offsets' in this.input && this.input.offsets.isLarge;
    const buffer = yield* job.allocateResult((isLarge ? 8 : 4) * (items + 1), true);
    const offsets = (this.offsets = Offsets.on(buffer, isLarge));
    offsets.set(0, 0);
    const expected = this.expectedBytes();
    this.data = new Uint8Array(
      yield* job.allocateResult(expected > MAX_FIRST_BYTES ? 0 : expected, true),
    );
    while (this.nextBatch()) {
      if (this.start > 0) yield;
      this.settled = this.start;
      this.spliced = 0;
      // Each item starts out empty, as the addon leaves those that it declines.
      if (!this.nativeStep)
        for (let item = this.start; item <= this.end; item++) offsets.set(item, this.size);
      yield* runBatch(this, job.control);
      if (this.spliced > 0) this.settle(this.end);
    }
    const { data, size, validity } = this;
    const isSnug = size >= 0.75 * data.length;
    return {
      // What lies beyond the results is cleared, since it can be seen through the array's buffer.
      data: isSnug ? data.fill(0, size).subarray(0, size) : data.slice(0, size),
      offsets: offsets.array as Of,
      ...(validity && { validity }),
    };
  }

  convert(item: number): Soon<Uint8Array> {
    const { input } = this;
    const { conversion } = this.call;
    if (input instanceof Integers)
      return utf8Of(
        spellsBytes(conversion)
          ? conversion.encode(input.bytesOf(item))
          : conversion.format(input.get(item)),
      );
    const text = conversion.convertSoon(textAt(input, item), this.control);
    return typeof text === 'string' ? utf8Of(text) : text.then(utf8Of);
  }

  put(item: number, bytes: Uint8Array | undefined): Steps<void> | undefined {
    this.settle(item);
    this.spliced += bytes?.length ?? 0;
    return bytes && append(this, bytes);
  }

  room(): Uint8Array {
    return this.data.subarray(this.size);
  }

  commit(bytes: number): void {
    this.size += bytes;
  }

  widen(bytes: number): Steps<void> | undefined {
    return this.size + bytes > this.data.length ? this.grow(this.size + bytes) : undefined;
  }

  protected runNatively(native: NativePath, room: Uint8Array): Soon<BatchOutcome> {
    const { input, start, end, batchBytes } = this;
    const { job } = this.call;
    const offsets = this.offsets.part(start, end);
    return input instanceof Integers
      ? native.runBatch(
          'formatColumn',
          batchBytes,
          job,
          ...input.part(start, end),
          this.batchValidity,
          room,
          offsets,
        )
      : native.runBatch('convertColumn', batchBytes, job, ...this.partOf(input), room, offsets);
  }

  private expectedBytes(): number {
    const { input } = this;
    const {
      items,
      conversion: { source, target, settings },
    } = this.call;
    const bits =
      input instanceof Integers
        ? 8 * input.layout.byteWidth * items
        : (input.offsets.bytes() / source.shortestText) * Math.log2(source.base);
    const digits = Math.max(
      items + bits / Math.log2(target.base),
      items * (settings.width ?? target.width),
    );
    const marks = (settings.prefix ? 2 : target.prefix.length) + target.suffix.length + 0.5;
    return Math.ceil(digits * target.shortestDigit + marks * items);
  }

  private *grow(bytes: number): Steps<void> {
    const most = this.offsets.isLarge ? MAX_ARRAY_BYTES : MAX_BYTES;
    checkCeiling(bytes, most, 'bytes', 'a column');
    const itemsSoFar = this.spliced > 0 ? this.settled + 1 : this.end;
    const projected = (1.05 * bytes * this.call.items) / itemsSoFar;
    const plausible = Math.max(8 * bytes, this.expectedBytes());
    const capacity = Math.ceil(Math.max(1.25 * bytes, Math.min(projected, plausible)));
    const larger = new Uint8Array(
      yield* this.call.job.allocateResult(Math.min(most, capacity), true),
    );
    larger.set(this.data.subarray(0, this.size));
    this.data = larger;
  }

  private settle(end: number): void {
    const { offsets, spliced } = this;
    for (; this.settled < end; this.settled++)
      offsets.set(this.settled + 1, offsets.get(this.settled + 1) + spliced);
  }
}
