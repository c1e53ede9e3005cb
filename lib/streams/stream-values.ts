// The values of a stream that go one by one: each with its warning, or with its failure and a hint.

import type { Conversion } from '../conversion/conversion.js';
import { chosenBy } from '../conversion/prepare.js';
import type { Watchlist } from '../engine/short-calls.js';
import { quote } from '../errors/describe.js';
import { option } from '../errors/phrase.js';
import { RadixError, worded } from '../errors/radix-error.js';
import { Doubts } from '../hints/doubts.js';
import { hintFor, type Suspect } from '../hints/hints.js';
import { atLine, columnAfter } from '../hints/place.js';
import { readsExponents } from '../read/exponent.js';
import type { AsyncControl } from '../runtime/async-control.js';
import type { Soon } from '../runtime/steps.js';
import type { StreamSettings } from './input/settings.js';
import { valueOfLine, type ValueText } from './input/value-text.js';
import type { Sink } from './output/output-buffer.js';

/**
 * Only this many errors get a hint. Finding one costs far more than failing, and by then the user
 * has seen it.
 */
const MAX_HINTS = 20;
const UNDERSCORE = 0x5f;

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
  private warnsOfExponents: boolean;
  private readonly doubts: Doubts;
  private watched: { readonly words: readonly string[]; readonly texts: Buffer } | undefined;

  constructor(
    private readonly conversion: Conversion,
    private readonly stream: StreamSettings,
    private readonly host: StreamHost,
    private readonly mayBreakLines: boolean,
    private readonly placeOf: (value: Value) => Place,
    /** Sees each result, and may refuse it. */
    private readonly inspect?: (value: Value, result: string) => void,
  ) {
    const { source, settings } = conversion;
    this.warnsOfExponents =
      settings.exponent === undefined && readsExponents(source, undefined, settings.strict);
    this.doubts = new Doubts(conversion, stream.nulls !== undefined);
  }

  /** The values in these bytes that the addon must leave to this. Absent if that is all of them. */
  watchlistFor(bytes: Buffer): Watchlist | undefined {
    const { doubts } = this;
    if (doubts.needsAll) return undefined;
    const { words } = doubts;
    if (this.watched?.words !== words) {
      const all = [...words, ...(this.stream.nulls ?? [])];
      this.watched = { words, texts: Buffer.from(all.map((text) => `${text}\n`).join('')) };
    }
    return [
      this.watched.texts,
      doubts.needsUnderscores && bytes.includes(UNDERSCORE) ? UNDERSCORE : 0,
    ];
  }

  isNull({ text }: Value): boolean {
    return this.stream.nulls?.includes(text.trim()) ?? false;
  }

  end(): void {
    const warning = this.doubts.atEnd();
    if (warning) this.host.onWarning(atLine(warning, this.stream.skip + 1));
  }

  /** Gives `undefined` for a value that is blank. */
  convert(value: Value): Soon<string> | undefined {
    const conversion = this.conversionFor(value.text);
    const result = conversion.convertAtOnce(value.text);
    if (result !== undefined) return this.accepted(value, result);
    if (conversion.source.isBlank(value.text)) return undefined;
    return conversion.convertInBackground(value.text, this.host.control).then((text) => {
      this.accepted(value, text);
      if (this.warnsOfExponents && this.looksRounded(value.text)) this.warnOfExponent(value);
      return text;
    });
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
    this.inspect?.(value, result);
    const warning = this.doubts.about(value.text);
    if (warning) this.warn(value, warning);
    this.hasSeenNumber = true;
    return result;
  }

  /**
   * Whether the value has an exponent that stands for zeros, as when a spreadsheet has rounded a
   * long ID.
   */
  private looksRounded(text: string): boolean {
    const [, mantissa = '', exponent] = /^([^e]*)e\+?(\d+)\s*$/i.exec(text.slice(-256)) ?? [];
    const fraction = mantissa.split(this.conversion.source.marks.separator ?? 'e')[1] ?? '';
    return Number(exponent) > fraction.length && /[1-9]/.test(mantissa);
  }

  private warnOfExponent(value: Value): void {
    this.warnsOfExponents = false;
    const problem =
      `${quote(value.text.trim())} has an exponent. That is how a spreadsheet writes a long ID ` +
      'after losing its last digits, which are converted as zeros';
    const advice = ['. To refuse such values, use ', option('exponent', false)];
    this.warn(value, worded('INEXACT', { problem, advice }));
  }
}
