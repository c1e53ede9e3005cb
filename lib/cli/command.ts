// The command's ways of working: values as arguments, lines and tables, one whole number, and bytes.

import { existsSync } from 'node:fs';
import { isatty } from 'node:tty';

import { activeEngine } from '#active-engine';
import type { Conversion } from '../convert/prepared/conversion.js';
import { chosenBy } from '../convert/prepared/prepare.js';
import { option, type Phrase } from '../foundation/errors/phrase.js';
import { RadixError } from '../foundation/errors/radix-error.js';
import { controlFrom } from '../foundation/runtime/async-control.js';
import { asksForGzip, gzipped } from '../io/files/output/gzip.js';
import { decodeWhole, encodeWhole } from '../io/files/whole-bytes.js';
import { convertWhole } from '../io/files/whole-number.js';
import { hintFor } from '../io/hints/hints.js';
import { columnAfter, withHint } from '../io/hints/place.js';
import { streamSettingsFrom, type StreamSettings } from '../io/input/settings.js';
import { guardedLine } from '../io/input/value-text.js';
import { LineConverter } from '../io/lines/line-converter.js';
import type { Sink } from '../io/output/output-buffer.js';
import { Nulls } from '../io/streams/nulls.js';
import type { StreamHost } from '../io/streams/stream-values.js';
import type { TableSettings } from '../io/tables/settings.js';
import { TableConverter } from '../io/tables/table-converter.js';
import type { CommandLine } from './arguments.js';
import { checkCombination } from './combinations.js';
import { openInput, refuseOwnInput, withOutput, type Input } from './input-output.js';
import { checkLookalikes } from './lookalikes.js';
import { complain, messageOf } from './messages.js';
import { ProgressBar } from './progress-bar.js';
import { conversionFrom, tableOf } from './request.js';

/** Tried in turn on an argument that is not decimal, if no source is named. */
const LIKELY_BASES = [16, 36, 62];

export class Command {
  /** Whether any value failed and was skipped. */
  hasFailures = false;
  private readonly conversion: Conversion;
  private readonly settings: StreamSettings;
  private readonly table: TableSettings | undefined;
  private readonly isTyped: boolean;
  private readonly bar: ProgressBar;

  constructor(private readonly line: CommandLine) {
    // Chooses the engine now, so that a failure to do so is not blamed on the first value.
    activeEngine();
    checkLookalikes(line);
    checkCombination(line);
    this.conversion = conversionFrom(line);
    this.settings = streamSettingsFrom(
      {
        encoding: line.text('encoding'),
        skip: line.value('skip'),
        counters: line.value('counters'),
        onError: line.text('on-error'),
        asText: line.value('as-text'),
        nulls: line.has('null') || line.has('no-nulls') ? line.texts('null') : undefined,
      },
      this.conversion,
      !line.hasSource,
    );
    this.table = tableOf(line);
    this.isTyped = line.values.length === 0 && !line.has('input') && isatty(0);
    this.bar = new ProgressBar(!this.isTyped);
  }

  async run(): Promise<void> {
    const { line, bar } = this;
    const output = line.text('output');
    // `--decode` may write a file of any format, so the output's name implies nothing there.
    const isGzipped = (!line.has('decode') && asksForGzip(output)) || line.has('gzip');
    const input = line.values.length > 0 ? undefined : openInput(line.text('input'));
    if (this.isTyped)
      complain('waiting for input from the terminal. Ctrl-D ends it, and --help shows the usage');
    try {
      await refuseOwnInput(input, output);
      const produce = (sink: Sink): Promise<void> => this.convert(input, sink);
      await withOutput(output, bar, isGzipped ? (sink) => gzipped(sink, produce) : produce);
    } finally {
      bar.clear();
      input?.close();
    }
  }

  private convert(input: Input | undefined, sink: Sink): Promise<void> {
    if (!input) return this.convertValues(sink);
    const { line, conversion, settings } = this;
    const control = controlFrom({ onProgress: this.bar.show });
    if (line.has('encode')) return encodeWhole(input.chunks, sink, conversion, control);
    if (line.has('decode')) return decodeWhole(input.chunks, sink, conversion, settings, control);
    if (line.has('whole')) return convertWhole(input.chunks, sink, conversion, settings, control);
    // `onStop` rejects at once, so a failure is reported without waiting for more input.
    return new Promise((resolve, reject) => {
      this.convertLines(input, sink, reject).then(resolve, reject);
    });
  }

  private readonly passOver = (error: RadixError): void => {
    this.hasFailures = true;
    this.bar.clear();
    complain(messageOf(error));
  };

  private readonly warn = (warning: RadixError): void => {
    this.bar.clear();
    complain(`warning: ${messageOf(warning)}`);
  };

  private hintFor(error: RadixError, value: string, conversion: Conversion): Phrase | undefined {
    if (error.code.startsWith('INVALID') && existsSync(value))
      return ['To convert the file of that name, use ', option('input', value)];
    return hintFor(error, { text: value }, conversion, this.line.has('from') ? [] : LIKELY_BASES);
  }

  private async convertValues(sink: Sink): Promise<void> {
    const { choosesBase, asText } = this.settings;
    const nulls = new Nulls(this.settings.nulls, this.conversion.source);
    for (const [index, value] of this.line.values.entries()) {
      if (nulls.has(value)) {
        await sink(`${value}\n`);
        continue;
      }
      const conversion = choosesBase ? chosenBy(value, this.conversion) : this.conversion;
      try {
        const control = controlFrom({ onProgress: this.bar.show });
        const result = await conversion.convertAsync(value, control);
        nulls.checkResult(result);
        await sink(asText ? guardedLine(result) : result);
      } catch (error) {
        if (!(error instanceof RadixError)) throw error;
        const column =
          error.index === undefined ? '' : `, column ${columnAfter(value.slice(0, error.index))}`;
        const failure = withHint(
          error,
          `Value ${index + 1}${column}`,
          this.hintFor(error, value, conversion),
        );
        if (this.settings.stopsOnError) throw failure;
        this.passOver(failure);
      }
      await sink('\n');
    }
  }

  private async convertLines(
    { chunks, file }: Input,
    sink: Sink,
    onStop: StreamHost['onStop'],
  ): Promise<void> {
    const { bar } = this;
    // If the input is a single line, the bar shows the progress of converting that line.
    const onProgress = (fraction: number): void => {
      if (converter.lines === 0) bar.show(fraction);
    };
    const host: StreamHost = {
      sink,
      control: { ...controlFrom(), onProgress },
      onStop,
      onFailure: this.passOver,
      onWarning: this.warn,
    };
    const { conversion, settings, table } = this;
    const converter = table
      ? new TableConverter(conversion, settings, table, host)
      : new LineConverter(conversion, settings, host);
    let bytesRead = 0;
    for await (const chunk of chunks) {
      await converter.write(chunk);
      bytesRead += chunk.length;
      if (converter.lines === 0) continue;
      if (file?.size) bar.show(Math.min(1, bytesRead / Number(file.size)));
      else bar.showLines(converter.lines);
    }
    await converter.end();
  }
}
