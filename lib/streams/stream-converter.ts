// What streams of lines and of tables share: the way from chunks of input to pieces of UTF-8, and
// from their output to the sink.

import { activeEngine } from '#active-engine';
import type { Conversion } from '../conversion/conversion.js';
import { Job } from '../jobs/job.js';
import { finishAsync } from '../runtime/event-loop.js';
import type { Steps } from '../runtime/steps.js';
import type { NativePath } from '../short/native/native-path.js';
import type { Chunk, Decoder } from './input/decoder.js';
import type { Unpacker } from './input/gzip.js';
import { unpackerFor, type InputSettings } from './input/settings.js';
import { OutputBuffer, type Output } from './output/output-buffer.js';
import type { StreamHost } from './stream-values.js';

/** Without the addon, input is converted in pieces of this size. With it, so little stays on this thread. */
const PIECE_BYTES = 2 ** 14;

export abstract class StreamConverter {
  /** How many input lines have been answered. */
  lines = 0;
  protected readonly output = new OutputBuffer();
  protected readonly native: NativePath | undefined;
  protected readonly job: Job;
  private readonly unpacker: Unpacker;
  private converting = Promise.resolve();
  private piece = Buffer.alloc(0);

  constructor(
    protected readonly conversion: Conversion,
    settings: InputSettings,
    protected readonly host: StreamHost,
    protected readonly decoder: Decoder,
  ) {
    this.native = conversion.native;
    this.job = new Job(activeEngine(), conversion.settings, host.control);
    this.unpacker = unpackerFor(conversion.source, settings);
  }

  /**
   * The chunk is free again when this settles. The last piece of a long one may still be converted,
   * so that the next can be read meanwhile.
   */
  write(chunk: Chunk): Promise<void> {
    return this.take(this.unpacker.write(chunk));
  }

  async end(): Promise<void> {
    await this.take(this.unpacker.end());
    await this.converting;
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

  private async take(chunks: AsyncIterable<Chunk>): Promise<void> {
    try {
      for await (const chunk of chunks) {
        for (const bytes of this.decoder.write(chunk, this.native?.batchBytes ?? PIECE_BYTES)) {
          await this.converting;
          this.converting = this.run(this.answer(this.copyOf(bytes), false));
          if (bytes.length <= PIECE_BYTES) await this.converting;
          else this.converting.catch(this.host.onStop);
        }
      }
    } catch (error) {
      // What came before a fault in the packing or the encoding is answered first.
      await this.converting;
      throw error;
    }
  }

  /** Another thread reads the piece, and the caller may change its own memory meanwhile. */
  private copyOf(bytes: Buffer): Buffer {
    if (bytes.length > this.piece.length) this.piece = Buffer.allocUnsafeSlow(bytes.length);
    return this.piece.subarray(0, bytes.copy(this.piece));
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
