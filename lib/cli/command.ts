// The command's ways of working: values as arguments, lines, one whole number, and bytes.

import type { Conversion } from '../convert/conversion.js';
import { controlFrom } from '../engine/async-control.js';
import { argument as check } from '../errors/arguments.js';
import { located, RadixError } from '../errors/radix-error.js';
import { inputRulesFrom, type InputRules } from '../io/input-rules.js';
import { LineConverter, lineRulesFrom, type LineRules } from '../io/line-converter.js';
import { decodeWhole, encodeWhole } from '../io/whole-bytes.js';
import { convertWhole, type Sink } from '../io/whole-number.js';
import type { CommandLine } from './arguments.js';
import { openInput, withOutput, type Input } from './input-output.js';
import { asFlag, complain, messageOf } from './messages.js';
import { ProgressBar } from './progress-bar.js';
import { conversionOf } from './request.js';

function refuseTogether(line: CommandLine, what: string, flags: readonly string[]): void {
  const flag = flags.find((name) => line.has(name));
  if (flag !== undefined) throw check.error(`--${flag} cannot be used with ${what}`);
}

export class Command {
  /** Whether a value was passed over. */
  hasFailures = false;
  private readonly conversion: Conversion;
  private readonly rules: InputRules & LineRules;
  private readonly bar: ProgressBar;

  constructor(private readonly line: CommandLine) {
    if (line.values.length > 0)
      refuseTogether(line, 'values as arguments', [
        'input',
        'whole',
        'encode',
        'decode',
        'skip',
        'column',
        'encoding',
      ]);
    if (line.has('whole')) refuseTogether(line, '--whole', ['column', 'on-error']);
    if (line.has('encode'))
      refuseTogether(line, '--encode', [
        'decode',
        'from',
        'skip',
        'encoding',
        'column',
        'on-error',
      ]);
    if (line.has('decode')) refuseTogether(line, '--decode', ['to', 'column', 'on-error']);
    this.conversion = conversionOf(line);
    this.rules = {
      ...inputRulesFrom({ encoding: line.text('encoding'), skip: line.value('skip') }, asFlag),
      ...lineRulesFrom({
        onError: line.text('on-error'),
        column: line.value('column'),
        columnSeparator: line.text('column-separator')?.replace('\\t', '\t'),
      }),
    };
    const isTyped = line.values.length === 0 && !line.has('input') && process.stdin.isTTY;
    this.bar = new ProgressBar(!isTyped);
  }

  async run(): Promise<void> {
    const { line, bar } = this;
    const input = line.values.length > 0 ? undefined : openInput(line.text('input'));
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

  private async convertValues(sink: Sink): Promise<void> {
    for (const [index, value] of this.line.values.entries()) {
      try {
        await sink(
          await this.conversion.convertAsync(value, controlFrom({ onProgress: this.bar.show })),
        );
      } catch (error) {
        if (!(error instanceof RadixError)) throw error;
        const column =
          error.index === undefined
            ? ''
            : `, column ${Array.from(value.slice(0, error.index)).length + 1}`;
        const failure = located(error, `Value ${index + 1}${column}: ${error.message}`, {});
        if (this.rules.stopsOnError) throw failure;
        this.passOver(failure);
      }
      await sink('\n');
    }
  }

  private async convertLines({ chunks, size }: Input, sink: Sink): Promise<void> {
    const { bar } = this;
    // A line that is all the input shows its own progress.
    const onProgress = (fraction: number): void => {
      if (converter.lines === 0) bar.show(fraction);
    };
    const converter = new LineConverter(
      this.conversion,
      this.rules,
      { signal: undefined, onProgress },
      this.passOver,
    );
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
