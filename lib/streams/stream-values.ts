// The values of a stream that go one by one: each with its result, or with its failure and a hint.

import type { Conversion } from '../conversion/conversion.js';
import { chosenBy } from '../conversion/prepare.js';
import { RadixError } from '../errors/radix-error.js';
import { hintFor, type Suspect } from '../hints/hints.js';
import { atLine, columnAfter } from '../hints/place.js';
import type { AsyncControl } from '../runtime/async-control.js';
import type { Soon } from '../runtime/steps.js';
import type { StreamSettings } from './input/settings.js';
import { valueOfLine, type ValueText } from './input/value-text.js';
import { Nulls } from './nulls.js';
import type { Sink } from './output/output-buffer.js';

/**
 * Only this many errors get a hint. Finding one costs far more than failing, and by then the user
 * has seen it.
 */
const MAX_HINTS = 20;

/** The program that runs a stream. */
export interface StreamHost {
  readonly control: AsyncControl;
  readonly sink: Sink;
  /** Gets each failure, unless the first is to stop everything. */
  readonly onFailure: (error: RadixError) => void;
  readonly onWarning: (warning: RadixError) => void;
  /** Gets what stops the stream after a write has settled. Any later write fails with it too. */
  readonly onStop: (error: unknown) => void;
}

/** Where a value stands. */
export interface Place extends Partial<Suspect> {
  readonly line: number;
  /** The column at which the text that holds the value starts. */
  readonly column: number;
}

export class StreamValues<Value extends ValueText> {
  hasSeenNumber = false;
  private hints = 0;
  readonly nulls: Nulls;

  constructor(
    private readonly conversion: Conversion,
    private readonly stream: StreamSettings,
    private readonly host: StreamHost,
    private readonly mayBreakLines: boolean,
    private readonly placeOf: (value: Value) => Place,
    /** Sees each result, and may refuse it. */
    private readonly inspect?: (value: Value, result: string) => void,
  ) {
    this.nulls = new Nulls(stream.nulls, conversion.source);
  }

  /** Gives `undefined` for a value that is blank. */
  convert(value: Value): Soon<string> | undefined {
    const conversion = this.conversionFor(value.text);
    const result = conversion.convertAtOnce(value.text);
    if (result !== undefined) return this.accepted(value, result);
    if (conversion.source.isBlank(value.text)) return undefined;
    return conversion
      .convertInBackground(value.text, this.host.control)
      .then((text) => this.accepted(value, text));
  }

  /** Throws, or tells the host and gives an empty result. */
  fail(value: Value, error: RadixError): string {
    const { text, offset } = value;
    const place = this.placeOf(value);
    const column = columnAfter(text.slice(0, error.index ?? 0), place.column - 1 + offset);
    this.report(error, { ...place, column, text });
    return '';
  }

  /** Throws, or tells the host. */
  report(error: RadixError, place: Place): void {
    const { text = '', line, column } = place;
    const suspect = {
      ...place,
      text,
      takesNulls: true,
      skip: this.hasSeenNumber ? undefined : place.skip,
    };
    const hint =
      this.hints++ < MAX_HINTS ? hintFor(error, suspect, this.conversionFor(text)) : undefined;
    const failure = atLine(error, line, column, hint);
    if (this.stream.stopsOnError) throw failure;
    this.host.onFailure(failure);
  }

  warn(value: Value, warning: RadixError): void {
    const { line, column } = this.placeOf(value);
    this.host.onWarning(atLine(warning, line, column));
  }

  /** For a hint about the encoding: the bytes of a line or a cell, as they were saved. */
  saved(bytes: Uint8Array): Suspect['saved'] {
    return { bytes, valueIn: (text) => valueOfLine(text, this.conversion.source).text };
  }

  private conversionFor(text: string): Conversion {
    return this.stream.choosesBase ? chosenBy(text, this.conversion) : this.conversion;
  }

  private accepted(value: Value, result: string): string {
    if (!this.mayBreakLines && this.conversion.target.breaksLines && /[\r\n]/.test(result))
      throw new RadixError(
        'UNREPRESENTABLE',
        'The result has a line break among its digits; choose other digits',
      );
    this.nulls.checkValue(value.text);
    this.nulls.checkResult(result);
    this.inspect?.(value, result);
    this.hasSeenNumber = true;
    return result;
  }
}
