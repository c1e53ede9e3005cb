// What is wrong with a record of CSV that cannot be read, and which option would mend that.

import { count, counted, quote } from '../../../foundation/errors/describe.js';
import { overLimit } from '../../../foundation/errors/limits.js';
import { option, type Phrase } from '../../../foundation/errors/phrase.js';
import { worded, type RadixError } from '../../../foundation/errors/radix-error.js';
import { lineEnd } from '../../input/line-breaks.js';
import { longestLine } from '../../input/settings.js';
import { MAX_RECORD_BYTES, overlongRecord, type Fault } from '../records/cells.js';
import type { HeldBytes } from '../records/held-bytes.js';
import { AS_PLAIN_TEXT } from './dialect.js';
import { UNCLOSED, type CsvScanner } from './scanner.js';
import type { Selection } from './selection.js';

/** Each method takes the scanner that has read the record, and where the record starts. */
export class CsvFaults {
  constructor(
    private readonly held: HeldBytes,
    private readonly selection: Selection,
  ) {}

  /** Finds an unclosed quote or an overlong record. `end` is its end so far, `next` from `read`. */
  ofSize(scanner: CsvScanner, start: number, end: number, next: number): Fault | undefined {
    const { openQuote, breaks } = scanner;
    if (next === UNCLOSED) {
      const problem = 'The quote that opens this cell is not closed';
      const stop = lineEnd(this.held.bytes, openQuote);
      return {
        error: this.malformed(problem, start, stop < 0 ? end : stop, AS_PLAIN_TEXT),
        index: openQuote,
      };
    }
    if (end - start <= MAX_RECORD_BYTES) return undefined;
    const known = next < 0 ? undefined : end;
    if (next < 0 && breaks > 0) scanner.giveUp();
    const { alone } = this.selection;
    if (!alone || breaks > 0)
      return {
        error: overlongRecord(openQuote >= 0),
        index: Math.max(start, openQuote),
        end: known,
      };
    if (end - start <= longestLine(alone)) return undefined;
    return { error: overLimit('The line', 'maxDigits', alone.settings), index: start, end: known };
  }

  /** Finds a record whose quotes can be read in two ways, where its width does not decide. */
  ofQuotes(
    { end, isCutAtBackslash, plain, breaks }: CsvScanner,
    start: number,
    fits: boolean,
  ): Fault | undefined {
    const { alone, dialect } = this.selection;
    const mayJoinRows = alone && plain && breaks > 0 && !fits;
    if (!mayJoinRows && !(isCutAtBackslash && dialect.quote === undefined)) return undefined;
    const problem = mayJoinRows
      ? 'A quote here may join lines into one record'
      : 'A quote here closes its cell in mid-text';
    const advice = [AS_PLAIN_TEXT, '; if they are not, ', option('quote', true)];
    return { error: this.malformed(problem, start, end, advice), index: start, end };
  }

  ofWidth(
    { width, end }: CsvScanner,
    start: number,
    leastWidth: number,
    hasSpareCell = false,
  ): Fault {
    const { separator, alone, dialect } = this.selection;
    const expected = this.selection.width + Number(hasSpareCell);
    const by = separator === undefined ? '' : `, between ${quote(separator)}`;
    const problem =
      width < leastWidth
        ? `There is no ${alone ? 'column' : 'field'} ${count(leastWidth)}: the line has ${count(width)}${by}`
        : hasSpareCell && width <= expected
          ? 'The first record ends with a separator that the header lacks, but this one does not'
          : `The record has ${counted(width, 'field')}${by}, but the table has ${count(expected)}`;
    // The record may be a title or a header, which a hint can tell from its text.
    const text = this.held.text(start, end);
    const hasQuotes = dialect.quote !== false;
    const cause =
      width > expected && hasQuotes ? '; a cell that holds the separator must be in quotes' : '';
    const advice = width < expected && hasQuotes && text.includes('"') ? AS_PLAIN_TEXT : cause;
    return { error: this.malformed(problem, start, end, advice), index: start, end, text };
  }

  /** Builds the error. It suggests `escape` if the record has `\"`, and else gives `otherwise`. */
  private malformed(
    problem: string,
    start: number,
    end: number,
    otherwise: Phrase = '',
  ): RadixError {
    const { quote: hasQuotes = true, escape } = this.selection.dialect;
    const mayEscape = hasQuotes && !escape && this.held.bytes.subarray(start, end).includes('\\"');
    const advice = mayEscape
      ? ['. If a backslash escapes a quote, use ', option('escape', '\\')]
      : otherwise;
    return worded('INVALID_NUMBER', { problem, advice: advice === '' ? undefined : advice });
  }
}
