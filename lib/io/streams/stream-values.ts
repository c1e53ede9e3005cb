// Converts the values of a stream that the addon does not, one by one, and reports their errors.

import type { Conversion } from '../../convert/prepared/conversion.js';
import { chosenBy } from '../../convert/prepared/prepare.js';
import type { Watchlists } from '../../engine/short-calls.js';
import { RadixError } from '../../foundation/errors/radix-error.js';
import type { AsyncControl } from '../../foundation/runtime/async-control.js';
import type { Soon } from '../../foundation/runtime/steps.js';
import { hintFor, strayLineError, type Suspect } from '../hints/hints.js';
import { atLine, columnAfter } from '../hints/place.js';
import type { StreamSettings } from '../input/settings.js';
import { valueOfLine, type ValueText } from '../input/value-text.js';
import type { Sink } from '../output/output-buffer.js';
import { headerWordsIn, mayBeHeader } from './header-words.js';
import { NO_WORDS, Nulls, type Words } from './nulls.js';

/**
 * Only this many errors get a hint. Finding a hint costs far more than failing, and by then the
 * user has seen the advice.
 */
const MAX_HINTS = 20;

/** The program that runs a stream. */
export interface StreamHost {
  readonly control: AsyncControl;
  readonly sink: Sink;
  /** Gets each value's error, unless `stopsOnError` is set. */
  readonly onFailure: (error: RadixError) => void;
  readonly onWarning: (warning: RadixError) => void;
  /** Gets a fatal error that occurs after its write has settled. Later writes fail with it too. */
  readonly onStop: (error: unknown) => void;
}

/** Where a value stands. */
export interface Place extends Partial<Suspect> {
  readonly line: number;
  /** The column at which the text that holds the value starts. */
  readonly column: number;
  readonly field?: string | number | undefined;
}

/** What all the conversions of one stream share. */
export class Stream<Value> {
  hasSeenNumber = false;
  /** Whether the first value may be a header, since no option says where the data starts. */
  doubtsHeader: boolean;
  hints = 0;

  constructor(
    readonly settings: StreamSettings,
    readonly host: StreamHost,
    readonly mayBreakLines: boolean,
    readonly placeOf: (value: Value) => Place,
  ) {
    this.doubtsHeader = settings.skip === undefined;
  }
}

/** A conversion. `choosesBase` means no source was given, so `0x`, `0o` or `0b` selects one. */
export interface Choice {
  readonly conversion: Conversion;
  readonly choosesBase: boolean;
}

export class StreamValues<Value extends ValueText> {
  readonly nulls: Nulls;
  private readonly headerWords: Words;

  constructor(
    private readonly choice: Choice,
    private readonly stream: Stream<Value>,
    /** Sees each result, and may refuse it. */
    private readonly inspect?: (value: Value, result: string) => void,
  ) {
    const { source } = choice.conversion;
    this.nulls = new Nulls(stream.settings.nulls, source);
    this.headerWords = stream.doubtsHeader ? headerWordsIn(source) : NO_WORDS;
  }

  /** The values and results that the addon must decline in the next batch. */
  get watchlists(): Watchlists {
    const { watchlists } = this.nulls;
    if (this.stream.hasSeenNumber || this.headerWords.list.length === 0) return watchlists;
    return [Buffer.concat([watchlists[0], this.headerWords.lines]), watchlists[1]];
  }

  /** Gives `undefined` for a value that is blank. */
  convert(value: Value): Soon<string> | undefined {
    const conversion = this.conversionFor(value.text);
    const result = conversion.convertAtOnce(value.text);
    if (result !== undefined) return this.accepted(value, result);
    if (conversion.source.isBlank(value.text)) return undefined;
    return conversion
      .convertInBackground(value.text, this.stream.host.control)
      .then((text) => this.accepted(value, text));
  }

  /** Reports a value's error with `report`, which may throw, and returns an empty result. */
  fail(value: Value, error: RadixError): string {
    const { text, offset } = value;
    const place = this.stream.placeOf(value);
    const column = columnAfter(text.slice(0, error.index ?? 0), place.column - 1 + offset);
    this.report(error, { ...place, column, text });
    return '';
  }

  /** Adds the place and a hint to an error. Throws it if `stopsOnError`, else tells the host. */
  report(error: RadixError, place: Place): void {
    const { stream } = this;
    const { text = '', line, column, field } = place;
    const suspect = {
      ...place,
      text,
      takesNulls: true,
      skip: stream.hasSeenNumber ? undefined : place.skip,
    };
    const stray = strayLineError(error, suspect);
    const hint =
      !stray && stream.hints++ < MAX_HINTS
        ? hintFor(error, suspect, this.conversionFor(text))
        : undefined;
    const failure = stray ? atLine(stray, line) : atLine(error, line, column, hint, field);
    if (stream.settings.stopsOnError) throw failure;
    stream.host.onFailure(failure);
  }

  /** Wraps the raw bytes of a line or a cell, so that a hint can try another encoding on them. */
  saved(bytes: Uint8Array): Suspect['saved'] {
    return { bytes, valueIn: (text) => valueOfLine(text, this.choice.conversion.source).text };
  }

  private conversionFor(text: string): Conversion {
    const { conversion, choosesBase } = this.choice;
    return choosesBase ? chosenBy(text, conversion) : conversion;
  }

  private accepted(value: Value, result: string): string {
    const { stream } = this;
    if (!stream.mayBreakLines && this.choice.conversion.target.breaksLines && /[\r\n]/.test(result))
      throw new RadixError(
        'UNREPRESENTABLE',
        'The result has a line break among its digits; choose other digits',
      );
    if (!stream.hasSeenNumber && this.headerWords.list.includes(value.text.trim()))
      throw mayBeHeader(value.text.trim(), stream.placeOf(value).skip);
    this.nulls.checkValue(value.text);
    this.nulls.checkResult(result);
    this.inspect?.(value, result);
    stream.hasSeenNumber = true;
    return result;
  }
}
