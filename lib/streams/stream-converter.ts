// What streams of lines and of tables share: the way from chunks of input to pieces of UTF-8, and
// from their output to the sink.

import type { Conversion } from '../conversion/conversion.js';
import { finishAsync } from '../runtime/event-loop.js';
import type { Steps } from '../runtime/steps.js';
import type { NativePath } from '../short/native/native-path.js';
import type { Chunk, Decoder } from './input/decoder.js';
import type { Unpacker } from './input/gzip.js';
import { unpackerFor, type InputSettings } from './input/settings.js';
import { OutputBuffer, type Output } from './output/output-buffer.js';
import type { StreamHost } from './stream-values.js';

/** Without the addon, input is converted in pieces of this size. */
const PIECE_BYTES = 2 ** 14;

export abstract class StreamConverter {
  /** How many input lines have been answered. */
  lines = 0;
  protected readonly output = new OutputBuffer();
  protected readonly native: NativePath | undefined;
  private readonly unpacker: Unpacker;

  constructor(
    protected readonly conversion: Conversion,
    settings: InputSettings,
    protected readonly host: StreamHost,
    protected readonly decoder: Decoder,
  ) {
    this.native = conversion.native;
    this.unpacker = unpackerFor(conversion.source, settings);
  }

  async write(chunk: Chunk): Promise<void> {
    for await (const unpacked of this.unpacker.write(chunk))
      await this.run(this.convertChunk(unpacked));
  }

  async end(): Promise<void> {
    for await (const unpacked of this.unpacker.end()) await this.run(this.convertChunk(unpacked));
    await this.run(this.answer(this.decoder.end(), true));
  }

  /** Adds to `output`, and may hand that on meanwhile. */
  protected abstract convertPiece(bytes: Buffer, isLast: boolean): Steps<void>;

  protected send(output: Output): Promise<void> {
    return this.host.sink(output);
  }

  /** One value may give any amount of output, so this is asked after each. */
  protected handOnIfFull(): Steps<void> | undefined {
    return this.output.isFull ? this.handOn(this.output.takeLines()) : undefined;
  }

  private async run(steps: Steps<void>): Promise<void> {
    const { control } = this.host;
    await finishAsync(steps, control);
    // Waiting for the next chunk does not count as work.
    control.share.rest();
  }

  private *convertChunk(chunk: Chunk): Steps<void> {
    for (const bytes of this.decoder.write(chunk, this.native?.batchBytes ?? PIECE_BYTES)) {
      yield* this.answer(bytes, false);
      yield;
    }
  }

  /** The lines before a failure are handed on first. Half a record would pass for a whole one. */
  private *answer(bytes: Buffer, isLast: boolean): Steps<void> {
    try {
      yield* this.convertPiece(bytes, isLast);
    } catch (error) {
      this.host.control.signal?.throwIfAborted();
      this.output.dropUnfinishedLine();
      yield* this.handOn(this.output.take());
      throw error;
    }
    yield* this.handOn(this.output.take());
  }

  private *handOn(outputs: Iterable<Output>): Steps<void> {
    try {
      for (const output of outputs) yield this.send(output);
    } catch (error) {
      // A sink that has failed is given nothing more.
      this.output.clear();
      throw error;
    }
  }
}
