// A converter of lines or of a table as a Node stream.

import { addAbortSignal, Transform, type Duplex, type TransformCallback } from 'node:stream';

import type { Conversion } from '../../convert/prepared/conversion.js';
import { conversionBetween } from '../../convert/prepared/prepare.js';
import { argument, type Fields } from '../../foundation/errors/arguments.js';
import { controlFrom } from '../../foundation/runtime/async-control.js';
import { CONVERT_OPTIONS, settingsFrom } from '../../system/settings.js';
import type { Chunk } from '../input/decoder.js';
import { INPUT_OPTIONS, streamSettingsFrom } from '../input/settings.js';
import { LineConverter } from '../lines/line-converter.js';
import type { Output } from '../output/output-buffer.js';
import {
  COLUMN_OPTIONS,
  columnSettingsFrom,
  fieldSettingsFrom,
  TABLE_OPTIONS,
  type TableSettings,
} from '../tables/settings.js';
import { TableConverter } from '../tables/table-converter.js';
import type { StreamConverter } from './stream-converter.js';
import type { StreamHost } from './stream-values.js';

type Piped = NodeJS.WritableStream & Partial<Pick<Duplex, PipedState>>;
type PipedState = 'writableLength' | 'writableCorked' | 'destroyed' | 'readableFlowing';

/** Destinations are polled, since a stream emits 'drain' only if its buffer was full. */
const POLL_MILLISECONDS = 2;

/**
 * Whether a destination still has data to write. One that is corked, or whose own output nobody
 * reads, would never finish, so it does not count.
 */
function isWriting(destination: Piped): boolean {
  const { writableLength = 0, writableCorked, destroyed, readableFlowing } = destination;
  const isStuck = !!writableCorked || (readableFlowing === null && '_transform' in destination);
  return writableLength > 0 && !destroyed && !isStuck;
}

function conversionOfStream(from: unknown, to: unknown, fields: Fields): Conversion {
  return conversionBetween(from, to, settingsFrom(fields, { refusesRoundedIds: true }));
}

class ConvertStream extends Transform {
  private readonly converter: StreamConverter;
  private readonly stopper = new AbortController();
  private readonly destinations = new Set<Piped>();
  private onRead: (() => void) | undefined;
  /** The size that a reader has asked for and is still waiting for. */
  private wanted = 0;

  constructor(
    from: unknown,
    to: unknown,
    options: unknown,
    known: readonly string[],
    tableOf: (fields: Fields, conversion: Conversion) => TableSettings | undefined,
  ) {
    const fields = argument.options(options, [
      ...CONVERT_OPTIONS,
      ...INPUT_OPTIONS,
      ...known,
      'onError',
      'asText',
      'nulls',
      'signal',
    ]);
    const conversion = conversionOfStream(from, to, fields);
    const [settings, table] = [streamSettingsFrom(fields, conversion), tableOf(fields, conversion)];
    const { signal } = controlFrom(fields);
    // Strings are not encoded here, since a chunk may end inside a surrogate pair.
    super({ decodeStrings: false });
    const host: StreamHost = {
      sink: (output) => this.pushWhenWanted(output),
      control: controlFrom({ signal: this.stopper.signal }),
      onFailure: (error) => this.emit('lineError', error),
      onWarning: (warning) => this.emit('warning', warning),
      onStop: (error) => void this.untilDelivered().then(() => this.destroy(error as Error)),
    };
    this.converter = table
      ? new TableConverter(conversion, settings, table, host)
      : new LineConverter(conversion, settings, host);
    // Last, because a signal that has already aborted destroys the stream at once.
    if (signal) addAbortSignal(signal, this);
  }

  override _transform(chunk: Chunk, encoding: BufferEncoding, done: TransformCallback): void {
    const isEncoded = typeof chunk === 'string' && !/^utf-?8$/i.test(encoding);
    this.settle(this.converter.write(isEncoded ? Buffer.from(chunk, encoding) : chunk), done);
  }

  override _flush(done: TransformCallback): void {
    this.settle(this.converter.end(), done);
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

  /** Waits until at most `most` bytes are buffered, or a reader is waiting for more than that. */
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
  private async pushWhenWanted(output: Output): Promise<void> {
    await this.untilBuffered(this.readableHighWaterMark);
    if (!this.destroyed) this.push(typeof output === 'string' ? output : Buffer.from(output));
  }

  private settle(work: Promise<void>, done: TransformCallback): void {
    work.then(
      () => done(),
      (error: unknown) => this.untilDelivered().then(() => done(error as Error)),
    );
  }
}

export function streamOfLines(from: unknown, to: unknown, options: unknown): Transform {
  return new ConvertStream(from, to, options, COLUMN_OPTIONS, columnSettingsFrom);
}

/** A field's options override the stream's. Its precision, of either kind, replaces both kinds. */
function conversionOfField(own: Fields, stream: Fields): Conversion {
  const given = Object.fromEntries(Object.entries(own).filter(([, value]) => value !== undefined));
  const hasPrecision = 'precision' in given || 'significantDigits' in given;
  const replaced = hasPrecision
    ? { precision: undefined, significantDigits: undefined, extraDigits: undefined }
    : {};
  const options: Fields = { ...stream, ...replaced, ...given };
  return conversionOfStream(options.from, options.to, options);
}

export function streamOfTable(from: unknown, to: unknown, options: unknown): Transform {
  return new ConvertStream(from, to, options, TABLE_OPTIONS, (fields, conversion) =>
    fieldSettingsFrom(fields, (_, own) => ({
      conversion: own ? conversionOfField(own, { ...fields, from, to }) : conversion,
      choosesBase: false,
    })),
  );
}
