// What streams of lines and of tables share: the way from chunks of input to pieces of UTF-8, and
// from the addon's batches to output.

import { DECLINED_WORDS, type BatchOutcome } from '../engine/native/short-calls.js';
import type { Chunk, Decoder } from './input/decoder.js';
import type { Unpacker } from './input/gzip.js';
import { unpackerFor, type StreamSettings } from './input/settings.js';
import { OutputBuffer, type Output } from './output/output-buffer.js';
import type { TextConversion } from './text-conversion.js';
import type { Listener } from './value-converter.js';

/** Without the addon, input is converted in pieces of this size. */
const PIECE_BYTES = 2 ** 14;

/** A value that the addon has declined. A line also tells where it is in the input. */
export interface Declined {
  readonly item: number;
  readonly begin: number;
  readonly end: number;
  /** The bytes of output before it in its batch. */
  readonly place: number;
}

export abstract class StreamConverter {
  /** How many input lines have been answered. */
  lines = 0;
  protected readonly output = new OutputBuffer();
  private readonly unpacker: Unpacker;

  constructor(
    protected readonly conversion: TextConversion,
    rules: StreamSettings,
    private readonly listener: Listener,
    protected readonly decoder: Decoder,
  ) {
    this.unpacker = unpackerFor(conversion.source, rules);
  }

  async *write(chunk: Chunk): AsyncGenerator<Output, void> {
    for await (const unpacked of this.unpacker.write(chunk)) yield* this.convertChunk(unpacked);
  }

  async *end(): AsyncGenerator<Output, void> {
    for await (const unpacked of this.unpacker.end()) yield* this.convertChunk(unpacked);
    yield* this.answer(this.decoder.end(), true);
  }

  /** Adds to `output`, and may hand that on meanwhile. */
  protected abstract convertPiece(bytes: Buffer, isLast: boolean): AsyncGenerator<Output, void>;

  private async *convertChunk(chunk: Chunk): AsyncGenerator<Output, void> {
    for (const bytes of this.decoder.write(
      chunk,
      this.conversion.batches?.batchBytes ?? PIECE_BYTES,
    )) {
      await this.pause();
      yield* this.answer(bytes, false);
    }
  }

  /** The lines before a failure are handed on first. Half a record would pass for a whole one. */
  private async *answer(bytes: Buffer, isLast: boolean): AsyncGenerator<Output, void> {
    try {
      yield* this.convertPiece(bytes, isLast);
    } catch (error) {
      this.listener.control.signal?.throwIfAborted();
      this.output.dropUnfinishedLine();
      yield* this.output.take();
      throw error;
    }
    yield* this.handOn(this.output.take());
    // Waiting for the next chunk does not count as work.
    this.listener.control.share.rest();
  }

  /** Something to await, if the event loop is due a turn. */
  protected pause(): Promise<void> | undefined {
    const { share, signal } = this.listener.control;
    signal?.throwIfAborted();
    return share.turnIfDue()?.then(() => signal?.throwIfAborted());
  }

  /** Hands on the output, which may be any amount after a long value. */
  protected async *handOn(outputs: Iterable<Output>): AsyncGenerator<Output, void> {
    for (const output of outputs) {
      this.listener.control.share.rest();
      yield output;
      await this.pause();
    }
  }

  /**
   * Has `fill` write a batch to the output. It stops at each value that the addon declined, for the
   * caller to add that value's result.
   */
  protected *inBatch(
    leastRoom: number,
    fill: (room: Buffer) => BatchOutcome,
  ): Generator<Declined, BatchOutcome> {
    const { output } = this;
    let room = output.room(leastRoom);
    let outcome = fill(room);
    if (outcome.bytes > room.length) outcome = fill((room = output.room(outcome.bytes)));
    const { bytes, declined } = outcome;
    if (!declined) {
      output.commit(bytes);
      return outcome;
    }
    const converted = Buffer.from(room.subarray(0, bytes));
    let copied = 0;
    for (let index = 0; index < declined.length; index += DECLINED_WORDS) {
      const [item = 0, begin = 0, end = 0, place = 0] = declined.subarray(
        index,
        index + DECLINED_WORDS,
      );
      output.appendBytes(converted, copied, place);
      copied = place;
      yield { item, begin, end, place };
    }
    output.appendBytes(converted, copied, bytes);
    return outcome;
  }
}
