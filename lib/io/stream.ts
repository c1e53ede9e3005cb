import { Transform, type Duplex, type TransformCallback } from 'node:stream';

import { conversionFor } from '../convert/conversion.js';
import type { ConvertOptions } from '../settings/options.js';
import { CONVERT_OPTIONS, settingsFrom } from '../settings/settings.js';
import { controlFrom } from '../engine/async-control.js';
import { argument, type Fields } from '../errors/arguments.js';
import type { System } from '../numeral-system.js';
import type { Chunk } from './decoder.js';
import { INPUT_OPTIONS, streamRulesFrom, type InputOptions } from './input-rules.js';
import { LineConverter } from './line-converter.js';
import type { Output } from './output-buffer.js';
import type { StreamConverter } from './stream-converter.js';
import { TableConverter } from './table/table-converter.js';
import {
  COLUMN_OPTIONS,
  columnRulesFrom,
  TABLE_OPTIONS,
  tableRulesFrom,
  type TableRules,
} from './table/table-rules.js';
import { ofNumbers } from './text-conversion.js';

/** The options of {@link createConvertStream}. */
export interface StreamOptions extends ConvertOptions, InputOptions {
  /**
   * By default a bad line destroys the stream with its error. With `'empty'` it gives an empty
   * line, and the stream emits the error as a `'lineError'` event and goes on.
   */
  readonly onError?: 'stop' | 'empty' | undefined;
  /** Converts this column of each record, counted from 1, and writes nothing else. */
  readonly column?: number | undefined;
  /** By default the one of tab, `;`, `|`, `,` and space that the first records have. */
  readonly columnSeparator?: string | undefined;
  /** Destroys the stream. */
  readonly signal?: AbortSignal | undefined;
}

/** The options of {@link createTableStream}. With `onError: 'empty'`, a bad cell is emptied. */
export interface TableOptions extends Omit<StreamOptions, 'column'> {
  /** What to convert: a name in the header, a number counted from 1, or a dotted path in JSON. */
  readonly fields: readonly (string | number)[];
  /** By default JSON Lines if the first record starts with `{`, and otherwise CSV. */
  readonly format?: 'csv' | 'jsonl' | undefined;
  /** Guards each result in CSV, so that a spreadsheet neither rounds it nor runs it as a formula. */
  readonly asText?: boolean | undefined;
}

type Destination = NodeJS.WritableStream & Partial<Pick<Duplex, DestinationState>>;
type DestinationState = 'writableLength' | 'writableCorked' | 'destroyed' | 'readableFlowing';

/** No event tells when a stream that is not full has written all it has. */
const POLL_MILLISECONDS = 2;

/** One that is corked, or that passes its data to nobody, would never finish. */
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
  /** The size that a reader has asked for in vain, and waits for. */
  private wanted = 0;

  constructor(
    from: unknown,
    to: unknown,
    options: unknown,
    known: readonly string[],
    tableOf: (fields: Fields) => TableRules | undefined,
  ) {
    const fields = argument.fields('the options', options, [
      ...CONVERT_OPTIONS,
      ...INPUT_OPTIONS,
      ...known,
      'onError',
      'signal',
    ]);
    const conversion = ofNumbers(conversionFor(from, to, settingsFrom(fields)));
    const [rules, table] = [streamRulesFrom(fields), tableOf(fields)];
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
    // Node itself reads nothing, to fill the buffer.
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

  /** An error drops what is buffered, here and in a pipeline's next stream. */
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

/**
 * A stream that converts one value a line, in order and in constant memory. Output line n answers
 * input line n, and blank lines stay blank.
 *
 * @example
 * await pipeline(createReadStream('ids.txt'), createConvertStream(10, 62), process.stdout);
 */
export function createConvertStream(from: System, to: System, options?: StreamOptions): Transform {
  return new ConvertStream(from, to, options, COLUMN_OPTIONS, columnRulesFrom);
}

/**
 * A stream that converts some fields of a CSV or JSON Lines table, in constant memory. All else
 * comes out as it went in.
 *
 * @example
 * await pipeline(createReadStream('users.csv'), createTableStream(10, 62, { fields: ['id'] }), process.stdout);
 */
export function createTableStream(from: System, to: System, options: TableOptions): Transform {
  return new ConvertStream(from, to, options, TABLE_OPTIONS, tableRulesFrom);
}
