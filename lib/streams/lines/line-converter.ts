// One value a line, in order: output line n answers input line n.

import { overLimit } from '../../errors/limits.js';
import { MAX_TRIED_UNITS } from '../../hints/hints.js';
import type { Batches } from '../../short/native/native-back-end.js';
import { decoderFor, longestLine, type StreamSettings } from '../input/settings.js';
import { valueOfLine } from '../input/value-text.js';
import type { Output } from '../output/output-buffer.js';
import { StreamConverter } from '../stream-converter.js';
import type { TextConversion } from '../text-conversion.js';
import { ValueConverter, type Listener, type Place } from '../value-converter.js';
import { lineCures } from './line-cures.js';
import { linesIn, LineSplitter, type Line } from './line-splitter.js';

export class LineConverter extends StreamConverter {
  private readonly maxLength: number;
  private readonly splitter: LineSplitter;
  private readonly values: ValueConverter;

  constructor(
    conversion: TextConversion,
    private readonly rules: StreamSettings,
    listener: Listener,
  ) {
    super(conversion, rules, listener, decoderFor(conversion.source, rules));
    this.maxLength = longestLine(conversion);
    this.splitter = new LineSplitter(this.maxLength);
    this.values = new ValueConverter(conversion, rules, listener, false);
  }

  protected async *convertPiece(bytes: Buffer, isLast: boolean): AsyncGenerator<Output, void> {
    const { splitter, rules } = this;
    const { batches, target } = this.conversion;
    const { first, rest } = splitter.write(bytes);
    if (first !== undefined) yield* this.convertEach([first]);
    if (batches && !target.breaksLines && this.lines >= rules.skip)
      yield* this.convertBatch(rest, batches);
    else yield* this.convertEach(linesIn(rest));
    // A line that is already too long will stop the stream, so there is no need to wait for its
    // end.
    const last = isLast || (splitter.isOverlong && rules.stopsOnError) ? splitter.end() : undefined;
    if (last !== undefined) yield* this.convertEach([last]);
  }

  private async *convertBatch(lines: Buffer, batches: Batches): AsyncGenerator<Output, void> {
    const { output, values } = this;
    const firstLine = this.lines;
    const batch = this.inBatch(lines.length, (room) => batches.convertLines(lines, room));
    let step = batch.next();
    for (; !step.done; step = batch.next()) {
      const { item, begin, end, place } = step.value;
      this.lines = firstLine + item;
      // A line without a number gives just its line feed.
      values.hasSeenNumber ||= place > item;
      const result = this.convertLine(lines.subarray(begin, end));
      output.append(typeof result === 'string' ? result : await result);
      if (output.isFull) yield* this.handOn(output.take());
      const turn = this.pause();
      if (turn) await turn;
    }
    this.lines = firstLine + step.value.items;
    values.hasSeenNumber ||= step.value.bytes > step.value.items;
  }

  private async *convertEach(lines: Iterable<Line>): AsyncGenerator<Output, void> {
    const { output } = this;
    for (const line of lines) {
      const result = this.convertLine(line);
      output.append(typeof result === 'string' ? result : await result);
      output.append('\n');
      this.lines++;
      if (output.isFull) yield* this.handOn(output.take());
      const turn = this.pause();
      if (turn) await turn;
    }
  }

  private convertLine(line: Line): string | Promise<string> {
    const { source, settings } = this.conversion;
    const text = line.toString();
    if (text.length > this.maxLength) {
      this.values.fail(overLimit('The line', 'maxDigits', settings), {
        line: this.lines + 1,
        column: 1,
      });
      return '';
    }
    if (this.lines < this.rules.skip) return text;
    const value = valueOfLine(text, source);
    const result = this.values.convertAtOnce(value.text);
    if (result !== undefined || source.isBlank(value.text)) return result ?? '';

    const placeOf = (): Place => ({
      line: this.lines + 1,
      column: 1,
      skip: this.lines + 1,
      bytes: typeof line === 'string' ? undefined : line,
      otherCures: (trial) => (text.length <= MAX_TRIED_UNITS ? lineCures(text, trial) : []),
    });
    return this.values.convert(value, placeOf).then((converted) => converted ?? '');
  }
}
