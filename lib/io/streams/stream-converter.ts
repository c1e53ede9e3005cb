// What streams of lines and of tables share: the way from chunks of input to pieces of UTF-8, and
// from their output to the sink. Three things overlap: the caller reads on, a piece is converted on
// the addon's threads, and the output of the one before is sent.

import { activeEngine } from '#active-engine';
import type { Conversion } from '../../convert/prepared/conversion.js';
import { Job } from '../../engine/jobs/job.js';
import { finishAsync } from '../../foundation/runtime/event-loop.js';
import type { Steps } from '../../foundation/runtime/steps.js';
import { later } from '../../foundation/runtime/time-slice.js';
import type { Chunk, Decoder } from '../input/decoder.js';
import type { Gunzipper } from '../input/gzip.js';
import { gunzipperFor, type InputSettings } from '../input/settings.js';
import { OutputBuffer, type Output } from '../output/output-buffer.js';
import { Spool } from '../output/spool.js';
import type { StreamHost } from './stream-values.js';

/** A write of up to this size waits for its output. Without the addon, no piece is larger. */
const SMALL_BYTES = 2 ** 14;
/** Input that arrives during a conversion is gathered into one piece of up to this many batches. */
const MOST_BATCHES = 4;

export abstract class StreamConverter {
  /** How many input lines have been processed. */
  lines = 0;
  protected readonly output = new OutputBuffer();
  protected readonly job: Job;
  private readonly gunzipper: Gunzipper;
  private readonly batchBytes: number;
  /** Copies of the next piece and the current one, so no thread reads the caller's memory. */
  private incoming = new Spool();
  private taken = new Spool();
  private readonly outgoing = new Spool();
  /** These settle when the incoming piece is taken, when it is converted, and when it is sent. */
  private taking = Promise.resolve();
  private converting = Promise.resolve();
  private sending = Promise.resolve();

  constructor(
    conversions: readonly [Conversion, ...Conversion[]],
    settings: InputSettings,
    protected readonly host: StreamHost,
    protected readonly decoder: Decoder,
  ) {
    const sizes = conversions.flatMap(({ native }) => native?.batchBytes ?? []);
    this.batchBytes = sizes.length > 0 ? Math.min(...sizes) : SMALL_BYTES;
    // One batch mixes all the conversions, so the lowest limit on threads applies.
    const threadsOf = ({ settings }: Conversion): number => settings.threads ?? Infinity;
    const least = conversions.reduce((one, other) =>
      threadsOf(other) < threadsOf(one) ? other : one,
    );
    this.job = new Job(activeEngine(), least.settings, host.control);
    this.gunzipper = gunzipperFor(conversions[0].source, settings);
  }

  /** The chunk may be reused once this settles, though a long chunk's output may come later. */
  write(chunk: Chunk): Promise<void> {
    return this.accept(this.gunzipper.write(chunk));
  }

  async end(): Promise<void> {
    await this.accept(this.gunzipper.end());
    await this.answered();
    await this.run(this.answer(this.decoder.end(), true));
    await this.sending;
  }

  /** Converts a piece of input into `output`, and may send some of that output on the way. */
  protected abstract convertPiece(bytes: Buffer, isLast: boolean): Steps<void>;

  protected send(output: Output): Promise<void> {
    return this.host.sink(output);
  }

  /** Sends the output if it is full. Called after each value, since a result may be any size. */
  protected handOnIfFull(): Steps<void> | undefined {
    return this.output.isFull ? this.handOn(this.output.takeLines()) : undefined;
  }

  private async accept(chunks: AsyncIterable<Chunk>): Promise<void> {
    const size = this.batchBytes;
    try {
      for await (const chunk of chunks) {
        for (const bytes of this.decoder.write(chunk, size)) {
          if (bytes.length === 0) continue;
          if (this.incoming.size + bytes.length > MOST_BATCHES * size) await this.taking;
          if (this.incoming.size === 0) this.queuePiece();
          this.incoming.add(bytes);
          if (bytes.length <= SMALL_BYTES) await this.answered();
        }
      }
    } catch (error) {
      // The input before a gzip or encoding error is converted and sent first.
      await this.answered();
      throw error;
    }
  }

  /** Schedules the next piece: all the input that has gathered when the current one is done. */
  private queuePiece(): void {
    this.taking = this.converting.then(() => {
      [this.taken, this.incoming] = [this.incoming, this.taken];
    });
    this.converting = this.taking.then(() => this.run(this.answer(this.taken.drain(), false)));
    this.converting.catch(this.host.onStop);
  }

  private async answered(): Promise<void> {
    await this.converting;
    await this.sending;
  }

  private async run(steps: Steps<void>): Promise<void> {
    const { control } = this.host;
    await finishAsync(steps, control);
    // Waiting for the next chunk does not count as work.
    control.share.rest();
  }

  /** Converts and sends a piece. On failure, sends only whole lines: half a record looks valid. */
  private *answer(bytes: Buffer, isLast: boolean): Steps<void> {
    try {
      yield* this.convertPiece(bytes, isLast);
    } catch (error) {
      this.host.control.signal?.throwIfAborted();
      this.output.dropUnfinishedLine();
      yield* this.handOn(this.output.take());
      yield this.sending;
      throw error;
    }
    yield* this.handOn(this.output.take());
  }

  /**
   * Sends each output in the next turn of the event loop, when the next piece is already under way.
   * A sink that has failed gets nothing more.
   */
  private *handOn(outputs: Iterable<Output>): Steps<void> {
    for (const output of outputs) {
      yield this.sending;
      const kept = typeof output === 'string' ? output : this.outgoing.add(output).drain();
      this.sending = new Promise<void>(later).then(() => this.send(kept));
      this.sending.catch(this.host.onStop);
    }
  }
}
