// One value a line, in order: output line n answers input line n.

import { runBatch, type Batch } from '../../convert/batches/driver.js';
import type { Conversion } from '../../convert/prepared/conversion.js';
import { overLimit } from '../../foundation/errors/limits.js';
import type { Soon, Steps } from '../../foundation/runtime/steps.js';
import { MAX_TRIED_UNITS, OPENING_UNITS } from '../hints/hints.js';
import { decoderFor, longestLine, type StreamSettings } from '../input/settings.js';
import { guardedLine, valueOfLine, type ValueText } from '../input/value-text.js';
import { StreamConverter } from '../streams/stream-converter.js';
import { Stream, StreamValues, type Place, type StreamHost } from '../streams/stream-values.js';
import { lineCures } from './line-cures.js';
import { linesIn, LineSplitter, type Line } from './line-splitter.js';

const NO_LINES: Buffer = Buffer.alloc(0);

interface LineValue extends ValueText {
  readonly given: Line;
  /** All of the line, with any quotes around the value. */
  readonly whole: string;
}

export class LineConverter extends StreamConverter {
  private readonly maxLength: number;
  private readonly splitter: LineSplitter;
  private readonly stream: Stream<LineValue>;
  private readonly values: StreamValues<LineValue>;

  constructor(
    private readonly conversion: Conversion,
    private readonly settings: StreamSettings,
    host: StreamHost,
  ) {
    super([conversion], settings, host, decoderFor(conversion.source, settings));
    this.maxLength = longestLine(conversion);
    this.splitter = new LineSplitter(this.maxLength);
    this.stream = new Stream(settings, host, false, (value) => this.placeOf(value));
    this.values = new StreamValues({ conversion, choosesBase: settings.choosesBase }, this.stream);
  }

  protected *convertPiece(bytes: Buffer, isLast: boolean): Steps<void> {
    const { splitter } = this;
    const { first, rest } = splitter.write(bytes);
    if (first !== undefined) yield* this.convertLines([first]);
    yield* this.convertLines(linesIn(rest), rest);
    // A line that is already too long will stop the stream, so there is no need to wait for its end.
    const isEnded = isLast || (splitter.isOverlong && this.settings.stopsOnError);
    const last = isEnded ? splitter.end() : undefined;
    if (last !== undefined) yield* this.convertLines([last]);
  }

  /** `block` holds the same text as `lines`, with the line breaks, for the addon. */
  private *convertLines(lines: Iterable<Line>, block = NO_LINES): Steps<void> {
    const { output, values, stream, lines: before } = this;
    const { native } = this.conversion;
    const suitsAddon =
      native &&
      block.length > 0 &&
      before >= (this.settings.skip ?? 0) &&
      !this.settings.asText &&
      !this.conversion.target.breaksLines;
    output.widen(block.length);
    const batch: Batch<LineValue, string | undefined> = {
      nativeStep: suitsAddon
        ? (room) =>
            native.runBatch(
              'convertLines',
              block.length,
              this.job,
              block,
              room,
              ...values.watchlists,
            )
        : undefined,
      output,
      valueAt: ({ item, begin, end, place }) => {
        this.lines = before + item;
        // A line without a number outputs only a line feed, so any further byte means a number.
        stream.hasSeenNumber ||= place > item;
        return this.valueIn(block.subarray(begin, end));
      },
      values: () => this.each(lines),
      convert: (value) => this.convert(value),
      fail: (value, error) => values.fail(value, error),
      put: ({ whole }, result) => {
        output.append(result && this.settings.asText ? guardedLine(result) : (result ?? whole));
        return this.handOnIfFull();
      },
    };
    const outcome = yield* runBatch(batch, this.host.control);
    if (!outcome) return;
    this.lines = before + outcome.items;
    stream.hasSeenNumber ||= outcome.bytes > outcome.items;
  }

  private *each(lines: Iterable<Line>): Generator<LineValue, void> {
    for (const line of lines) {
      yield this.valueIn(line);
      this.output.append('\n');
      this.lines++;
    }
  }

  private valueIn(given: Line): LineValue {
    const whole = given.toString();
    const { text, offset } = valueOfLine(
      whole.length > this.maxLength ? '' : whole,
      this.conversion.source,
    );
    return { text, offset, given, whole };
  }

  /** Gives `undefined` for a line that is copied. */
  private convert(value: LineValue): Soon<string> | undefined {
    if (value.whole.length > this.maxLength)
      throw overLimit('The line', 'maxDigits', this.conversion.settings);
    return this.lines < (this.settings.skip ?? 0) || this.values.nulls.has(value.text)
      ? undefined
      : (this.values.convert(value) ?? '');
  }

  private placeOf({ given, whole }: LineValue): Place {
    const line = this.lines + 1;
    return {
      line,
      column: 1,
      skip: line,
      opening: whole.slice(0, OPENING_UNITS),
      saved: typeof given === 'string' ? undefined : this.values.saved(given),
      otherCures: (trial) => (whole.length <= MAX_TRIED_UNITS ? lineCures(whole, trial) : []),
    };
  }
}
