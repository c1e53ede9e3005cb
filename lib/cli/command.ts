// The command's ways of working: values as arguments, lines and tables, one whole number, and bytes.

import { existsSync } from 'node:fs';

import { ofBytes } from '../bytes/byte-conversion.js';
import type { Conversion } from '../conversion/conversion.js';
import { located, RadixError } from '../errors/radix-error.js';
import { decodeWhole, encodeWhole } from '../files/whole-bytes.js';
import { convertWhole, type Sink } from '../files/whole-number.js';
import { hintFor } from '../hints/hints.js';
import { columnAfter, withHint } from '../hints/place.js';
import { controlFrom } from '../runtime/async-control.js';
import { streamSettingsFrom, type StreamSettings } from '../streams/input/settings.js';
import { LineConverter } from '../streams/lines/line-converter.js';
import type { TableSettings } from '../streams/records/table-settings.js';
import { TableConverter } from '../streams/tables/table-converter.js';
import { ofNumbers, type TextConversion } from '../streams/text-conversion.js';
import type { CommandLine } from './arguments.js';
import { checkCombination } from './combinations.js';
import { openInput, withOutput, type Input } from './input-output.js';
import { asFlag, complain, messageOf } from './messages.js';
import { ProgressBar } from './progress-bar.js';
import { conversionOf, tableOf } from './request.js';

/** Tried in turn on an argument that is not decimal, if no source is named. */
const LIKELY_BASES = [16, 36, 62];

export class Command {
  /** Whether any value failed and was skipped. */
  hasFailures = false;
  private readonly conversion: Conversion;
  private readonly values: TextConversion;
  private readonly rules: StreamSettings;
  private readonly table: TableSettings | undefined;
  private readonly isTyped: boolean;
  private readonly bar: ProgressBar;

  constructor(private readonly line: CommandLine) {
    checkCombination(line);
    const conversion = (this.conversion = conversionOf(line));
    this.values = line.has('bytes')
      ? ofBytes(conversion.source, conversion.target.notation, conversion.settings)
      : ofNumbers(conversion);
    this.rules = streamSettingsFrom(
      {
        encoding: line.text('encoding'),
        skip: line.value('skip'),
        counters: line.value('counters'),
        onError: line.text('on-error'),
      },
      asFlag,
    );
    this.table = tableOf(line);
    this.isTyped = line.values.length === 0 && !line.has('input') && process.stdin.isTTY;
    this.bar = new ProgressBar(!this.isTyped);
  }

  async run(): Promise<void> {
    const { line, bar } = this;
    const input = line.values.length > 0 ? undefined : openInput(line.text('input'));
    if (this.isTyped)
      complain('waiting for input from the terminal. Ctrl-D ends it, and --help shows the usage');
    try {
      await withOutput(line.text('output'), bar, (sink) => {
        if (!input) return this.convertValues(sink);
        const { conversion, rules } = this;
        const control = controlFrom({ onProgress: bar.show });
        if (line.has('encode')) return encodeWhole(input.chunks, sink, conversion, control);
        if (line.has('decode')) return decodeWhole(input.chunks, sink, conversion, rules, control);
        if (line.has('whole')) return convertWhole(input.chunks, sink, conversion, rules, control);
        return this.convertLines(input, sink);
      });
    } finally {
      bar.clear();
      input?.close();
    }
  }

  private readonly passOver = (error: RadixError): void => {
    this.hasFailures = true;
    this.bar.clear();
    complain(messageOf(error));
  };

  private hintFor(error: RadixError, value: string): string | undefined {
    if (error.code.startsWith('INVALID') && existsSync(value))
      return `To convert the file of that name, use ${asFlag('input', value)}`;
    return hintFor(
      error,
      { text: value },
      this.values,
      asFlag,
      this.line.has('from') ? [] : LIKELY_BASES,
    );
  }

  private async convertValues(sink: Sink): Promise<void> {
    for (const [index, value] of this.line.values.entries()) {
      try {
        await sink(
          await this.values.convertAsync(value, controlFrom({ onProgress: this.bar.show })),
        );
      } catch (error) {
        if (!(error instanceof RadixError)) throw error;
        const column =
          error.index === undefined ? '' : `, column ${columnAfter(value.slice(0, error.index))}`;
        const failure = located(
          error,
          `Value ${index + 1}${column}: ${withHint(error, this.hintFor(error, value))}`,
          {},
        );
        if (this.rules.stopsOnError) throw failure;
        this.passOver(failure);
      }
      await sink('\n');
    }
  }

  private async convertLines({ chunks, size }: Input, sink: Sink): Promise<void> {
    const { bar } = this;
    // If the input is a single line, the bar shows the progress of converting that line.
    const onProgress = (fraction: number): void => {
      if (converter.lines === 0) bar.show(fraction);
    };
    const listener = {
      control: { ...controlFrom({}), onProgress },
      onFailure: this.passOver,
      onWarning: (warning: RadixError): void => {
        bar.clear();
        complain(`warning: ${messageOf(warning)}`);
      },
    };
    const { values, rules, table } = this;
    const converter = table
      ? new TableConverter(values, rules, table, listener)
      : new LineConverter(values, rules, listener);
    let bytesRead = 0;
    for await (const chunk of chunks) {
      for await (const data of converter.write(chunk)) await sink(data);
      bytesRead += chunk.length;
      if (converter.lines === 0) continue;
      if (size) bar.show(Math.min(1, bytesRead / size));
      else bar.showLines(converter.lines);
    }
    for await (const data of converter.end()) await sink(data);
  }
}
