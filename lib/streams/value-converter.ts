// The values of a file that the addon has not converted in a batch: each with its warning, or its
// failure and what would settle that.

import { quote } from '../errors/describe.js';
import { RadixError } from '../errors/radix-error.js';
import { hintFor, type Suspect } from '../hints/hints.js';
import { atLine, columnAfter } from '../hints/place.js';
import { readsExponents } from '../read/exponent.js';
import type { AsyncControl } from '../runtime/async-control.js';
import type { StreamSettings } from './input/settings.js';
import type { ValueText } from './input/value-text.js';
import type { TextConversion } from './text-conversion.js';

/**
 * Only this many errors get a hint. Finding one costs far more than failing, and by then the user
 * has seen it.
 */
const MAX_HINTS = 20;

export interface Listener {
  readonly control: AsyncControl;
  /** Gets each failure, unless the first is to stop everything. */
  readonly onFailure: (error: RadixError) => void;
  readonly onWarning: (warning: RadixError) => void;
}

/** Where a value stands. */
export interface Place extends Omit<Suspect, 'text'> {
  readonly line: number;
  /** The column at which the text that holds the value starts. */
  readonly column: number;
}

export class ValueConverter {
  hasSeenNumber = false;
  private hints = 0;
  private warnsOfExponents: boolean;

  constructor(
    private readonly conversion: TextConversion,
    private readonly rules: StreamSettings,
    private readonly listener: Listener,
    private readonly mayBreakLines: boolean,
  ) {
    const { source, settings } = conversion;
    this.warnsOfExponents =
      settings.exponent === undefined && readsExponents(source, undefined, settings.strict);
  }

  /** Converts a short value synchronously, which saves the promises of an async call. */
  convertAtOnce(text: string): string | undefined {
    const { conversion } = this;
    const result = conversion.target.breaksLines ? undefined : conversion.convertAtOnce(text);
    this.hasSeenNumber ||= result !== undefined;
    return result;
  }

  /** Returns `undefined` for a value that fails, if the stream is to go on. */
  async convert({ text, offset }: ValueText, placeOf: () => Place): Promise<string | undefined> {
    const { conversion } = this;
    let result;
    try {
      result = await conversion.convertAsync(text, this.listener.control);
      if (!this.mayBreakLines && conversion.target.breaksLines && /[\r\n]/.test(result))
        throw new RadixError(
          'UNREPRESENTABLE',
          'The result has a line break among its digits; choose other digits',
        );
    } catch (error) {
      this.listener.control.signal?.throwIfAborted();
      if (!(error instanceof RadixError)) throw error;
      const place = placeOf();
      const column = columnAfter(text.slice(0, error.index ?? 0), place.column - 1 + offset);
      this.fail(error, { ...place, column, text });
      return undefined;
    }
    this.hasSeenNumber = true;
    if (this.warnsOfExponents && this.looksRounded(text)) this.warn(text, placeOf());
    return result;
  }

  /** Throws, or tells the listener. */
  fail(error: RadixError, place: Place & Partial<Suspect>): void {
    const { text = '', line, column } = place;
    const suspect = { ...place, text, skip: this.hasSeenNumber ? undefined : place.skip };
    const hint =
      this.hints++ < MAX_HINTS
        ? hintFor(error, suspect, this.conversion, this.rules.spellOption)
        : undefined;
    const failure = atLine(error, line, column, hint);
    if (this.rules.stopsOnError) throw failure;
    this.listener.onFailure(failure);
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

  private warn(text: string, { line, column }: Place): void {
    this.warnsOfExponents = false;
    const message =
      `${quote(text.trim())} has an exponent. That is how a spreadsheet writes a long ID after losing its last digits, ` +
      `which are converted as zeros. To refuse such values, use ${this.rules.spellOption('exponent', false)}`;
    this.listener.onWarning(atLine(new RadixError('INEXACT', message), line, column));
  }
}
