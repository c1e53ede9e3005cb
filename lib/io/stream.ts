import { Transform, type TransformCallback } from 'node:stream';

import { conversionFor } from '../convert/conversion.js';
import type { ConvertOptions } from '../settings/options.js';
import { CONVERT_OPTIONS, settingsFrom } from '../settings/settings.js';
import { controlFrom } from '../engine/async-control.js';
import { argument } from '../errors/arguments.js';
import type { System } from '../numeral-system.js';
import type { Chunk } from './decoder.js';
import { INPUT_OPTIONS, inputRulesFrom, type InputOptions } from './input-rules.js';
import { LINE_OPTIONS, LineConverter, lineRulesFrom } from './line-converter.js';
import type { Output } from './output-buffer.js';

/** The options of {@link createConvertStream}. */
export interface StreamOptions extends ConvertOptions, InputOptions {
  /**
   * By default a bad line destroys the stream with its error. With `'empty'` it gives an empty
   * line, and the stream emits the error as a `'lineError'` event and goes on.
   */
  readonly onError?: 'stop' | 'empty' | undefined;
  /** Converts this column of each line, counted from 1, and writes nothing else. */
  readonly column?: number | undefined;
  /** By default the first of tab, `;`, `|`, `,` and space that the data has. */
  readonly columnSeparator?: string | undefined;
  /** Destroys the stream. */
  readonly signal?: AbortSignal | undefined;
}

class ConvertStream extends Transform {
  private readonly converter: LineConverter;
  private readonly stopper = new AbortController();
  private onRead: (() => void) | undefined;

  constructor(from: unknown, to: unknown, options: unknown) {
    const fields = argument.fields('the options', options, [
      ...CONVERT_OPTIONS,
      ...INPUT_OPTIONS,
      ...LINE_OPTIONS,
      'signal',
    ]);
    const conversion = conversionFor(from, to, settingsFrom(fields));
    const rules = { ...inputRulesFrom(fields), ...lineRulesFrom(fields) };
    // Strings stay strings, so that one may end inside a surrogate pair.
    super({ decodeStrings: false, signal: controlFrom(fields).signal });
    const control = { signal: this.stopper.signal, onProgress: undefined };
    this.converter = new LineConverter(conversion, rules, control, (error) =>
      this.emit('lineError', error),
    );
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
  return new ConvertStream(from, to, options);
}
