import { Transform, type Duplex, type TransformCallback } from 'node:stream';

import { conversionFor } from '../conversion/conversion.js';
import { argument, type Fields } from '../errors/arguments.js';
import { CONVERT_OPTIONS, settingsFrom } from '../options/settings.js';
import { controlFrom } from '../runtime/async-control.js';
import type { Chunk } from './input/decoder.js';
import { INPUT_OPTIONS, streamSettingsFrom } from './input/settings.js';
import { LineConverter } from './lines/line-converter.js';
import type { Output } from './output/output-buffer.js';
import {
  COLUMN_OPTIONS,
  columnSettingsFrom,
  TABLE_OPTIONS,
  tableSettingsFrom,
  type TableSettings,
} from './records/table-settings.js';
import type { StreamConverter } from './stream-converter.js';
import { TableConverter } from './tables/table-converter.js';
import { ofNumbers } from './text-conversion.js';

type Destination = NodeJS.WritableStream & Partial<Pick<Duplex, DestinationState>>;
type DestinationState = 'writableLength' | 'writableCorked' | 'destroyed' | 'readableFlowing';

/** No event tells when a stream that is not full has written all it has. */
const POLL_MILLISECONDS = 2;

/**
 * A destination that is corked, or whose own output nobody reads, would never finish, so it does
 * not count.
 */
function isWriting(destination: Destination): boolean {
  const { writableLength = 0, writableCorked, destroyed, readableFlowing } = destination;
  const isStuck = !!writableCorked || (readableFlowing === null && '_transform' in destination);
  return writableLength > 0 && !destroyed && !isStuck;
}

class ConvertStream extends Transform {
  private readonly converter: StreamConverter;
  private readonly stopper = new AbortController();
  private readonly destinations = new Set<Destination>();
  private onRead: (() => void) | undefined;
  /** The size that a reader has asked for and is still waiting for. */
  private wanted = 0;

  constructor(
    from: unknown,
    to: unknown,
    options: unknown,
    known: readonly string[],
    tableOf: (fields: Fields) => TableSettings | undefined,
  ) {
    const fields = argument.fields('the options', options, [
      ...CONVERT_OPTIONS,
      ...INPUT_OPTIONS,
      ...known,
      'onError',
      'signal',
    ]);
    const conversion = ofNumbers(conversionFor(from, to, settingsFrom(fields)));
    const [rules, table] = [streamSettingsFrom(fields), tableOf(fields)];
    // Strings stay strings, so that one may end inside a surrogate pair.
    super({ decodeStrings: false, signal: controlFrom(fields).signal });
    const listener = {
      control: controlFrom({ signal: this.stopper.signal }),
      onFailure: (error: Error) => this.emit('lineError', error),
      onWarning: (warning: Error) => this.emit('warning', warning),
    };
    this.converter = table
      ? new TableConverter(conversion, rules, table, listener)
      : new LineConverter(conversion, rules, listener);
  }

  override _transform(chunk: Chunk, encoding: BufferEncoding, done: TransformCallback): void {
    const isEncoded = typeof chunk === 'string' && !/^utf-?8$/i.test(encoding);
    this.pushAll(this.converter.write(isEncoded ? Buffer.from(chunk, encoding) : chunk)).then(
      () => done(),
      done,
    );
  }

  override _flush(done: TransformCallback): void {
    this.pushAll(this.converter.end()).then(() => done(), done);
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    this.stopper.abort();
    this.onRead?.();
    done(error);
  }

  override read(size?: number): unknown {
    const data: unknown = super.read(size);
    // A read of size 0 is Node's own, to fill the buffer, and not a reader's.
    if (size !== 0) this.wanted = data === null ? (size ?? 0) : 0;
    this.onRead?.();
    return data;
  }

  override pipe<T extends NodeJS.WritableStream>(destination: T, options?: { end?: boolean }): T {
    this.destinations.add(destination);
    return super.pipe(destination, options);
  }

  override unpipe(destination?: NodeJS.WritableStream): this {
    if (destination) this.destinations.delete(destination);
    else this.destinations.clear();
    return super.unpipe(destination);
  }

  /** A reader that waits for more than there is will take nothing, and is not waited for. */
  private async untilBuffered(most: number): Promise<void> {
    while (this.readableLength > most && this.readableLength >= this.wanted && !this.destroyed) {
      await new Promise<void>((resolve) => (this.onRead = resolve));
    }
  }

  /**
   * Waits until the output has been written. An error would drop what is buffered, here and in a
   * pipeline's next stream.
   */
  private async untilDelivered(): Promise<void> {
    if (this.readableFlowing !== null) await this.untilBuffered(0);
    while (!this.destroyed && [...this.destinations].some(isWriting))
      await new Promise((resolve) => setTimeout(resolve, POLL_MILLISECONDS));
  }

  /** One chunk of input may give any amount of output, so back-pressure is heeded within it. */
  private async pushAll(output: AsyncIterable<Output>): Promise<void> {
    try {
      for await (const data of output) {
        await this.untilBuffered(this.readableHighWaterMark);
        if (this.destroyed) return;
        this.push(typeof data === 'string' ? data : Buffer.from(data));
      }
    } catch (error) {
      await this.untilDelivered();
      throw error;
    }
  }
}

export function streamOfLines(from: unknown, to: unknown, options: unknown): Transform {
  return new ConvertStream(from, to, options, COLUMN_OPTIONS, columnSettingsFrom);
}

export function streamOfTable(from: unknown, to: unknown, options: unknown): Transform {
  return new ConvertStream(from, to, options, TABLE_OPTIONS, tableSettingsFrom);
}
