import { Transform, type TransformCallback } from 'node:stream';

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

class ConvertStream extends Transform {
  private readonly converter: StreamConverter;
  private readonly stopper = new AbortController();
  private onRead: (() => void) | undefined;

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
      control: { signal: this.stopper.signal, onProgress: undefined },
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
    this.onRead?.();
    return data;
  }

  private async untilBuffered(most: number): Promise<void> {
    while (this.readableLength > most && !this.destroyed) {
      await new Promise<void>((resolve) => (this.onRead = resolve));
    }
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
      // An error drops what is buffered, so a reader first gets the lines before it.
      if (this.readableFlowing !== null) await this.untilBuffered(0);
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
