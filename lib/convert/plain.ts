// Whole numbers that are nothing but digits, perhaps after a sign, skip the general steps.

import { activeEngine } from '../engine/active.js';
import type { Shortcut } from '../engine/engine.js';
import { SmallConverter } from '../engine/small.js';
import type { Alphabet } from '../system/alphabet.js';
import { Role } from '../system/symbol-trie.js';
import type { Formatter } from './formatter.js';

/** Above this, skipping the steps saves nothing that can be measured. */
const MAX_PLAIN_UNITS = 2 ** 15;
/** Up to this, a value is converted in well under a millisecond on either engine. */
export const MAX_BRIEF_UNITS = 2 ** 11;
/** Text for one call of the engine. */
const MAX_LINES_UNITS = 2 ** 18;
/** With longer digits, that much text might not fit a string. */
const MAX_SYMBOL_UNITS = 16;
/** A digit becomes at most this many. */
const MAX_GROWTH = 32;

/** Each method gives nothing for what it cannot do, and never refuses anything itself. */
export class PlainPath {
  private readonly shortcut: Shortcut;
  private readonly small: SmallConverter | undefined;
  /** Text up to these lengths cannot reach a limit, so none is checked. */
  private readonly maxUnits: number;
  private readonly maxLinesUnits: number;

  constructor(
    private readonly source: Alphabet,
    private readonly target: Formatter,
  ) {
    const { alphabet, settings } = target;
    const engine = activeEngine();
    this.shortcut = engine.shortcut(source, alphabet, settings.threads ?? engine.info.threads);
    this.small = SmallConverter.between(source, alphabet);
    const applies =
      source.kind === 'standard' && target.isPlain && alphabet.longestSymbol <= MAX_SYMBOL_UNITS;
    const withinLimit = applies ? settings.maxDigits / MAX_GROWTH : 0;
    this.maxUnits = Math.min(MAX_PLAIN_UNITS, withinLimit);
    const linesAreFree = !source.breaksLines && !alphabet.breaksLines;
    this.maxLinesUnits = linesAreFree ? Math.min(MAX_LINES_UNITS, withinLimit) : 0;
  }

  convert(text: string): string | undefined {
    const { source } = this;
    const { sign } = source.marks;
    if (sign?.charCodeAt(0) !== text.charCodeAt(0) || source.match(text, 0)?.role !== Role.sign) {
      return this.unsigned(text);
    }
    const { alphabet } = this.target;
    const digits = this.unsigned(text.slice(sign.length));
    if (digits === undefined || digits === alphabet.symbolOf(0, true)) return digits;
    return alphabet.marks.sign === undefined ? undefined : alphabet.marks.sign + digits;
  }

  unsigned(text: string): string | undefined {
    if (text.length >= this.maxUnits) return undefined;
    const { small } = this;
    return (
      (small && text.length <= small.maxUnits ? small.convert(text) : undefined) ??
      this.shortcut.convert(text)
    );
  }

  /** The result for each text of unsigned digits, and '' for the others. */
  convertEach(texts: readonly string[]): string[] {
    const results = this.convertLines(texts.join('\n'))?.split('\n');
    // A text with a line feed of its own shifts all that follow.
    return results?.length === texts.length ? results : texts.map(() => '');
  }

  /** Converts each line of unsigned digits, and leaves the others empty. */
  convertLines(text: string): string | undefined {
    return text.length < this.maxLinesUnits ? this.shortcut.convertLines?.(text) : undefined;
  }
}
