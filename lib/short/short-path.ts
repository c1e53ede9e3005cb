// The one way in for short values. They skip the general steps, and their fixed cost of some ten
// microseconds.
//
// Each method gives the general path's result, or nothing. It never refuses a value: one that it
// declines goes to the general path, which converts it or says what is wrong.

import { activeEngine } from '#active-engine';
import { ArgumentCache } from '../conversion/argument-cache.js';
import type { NewBytes } from '../engine/digits.js';
import type { Settings } from '../options/settings.js';
import { spellNumber } from '../read/numeric.js';
import type { Notation } from '../system/notation.js';
import type { BackEnd, Scaled } from './back-end.js';
import { isInstant, MAX_SHORT_BYTES, MAX_SHORT_UNITS } from './bounds.js';
import { InlineBackEnd } from './inline/inline-back-end.js';
import { JsBackEnd } from './js/js-back-end.js';
import { LayoutBackEnd } from './layout-back-end.js';
import { NativeBackEnd, type Batches } from './native/native-back-end.js';
import { hasPattern } from './native/pattern.js';
import { shortRules, type ShortRules } from './rules.js';
import type { Syntax } from './syntax.js';

/** One call of the addon takes at most so many values, which travel on the stack. */
const MAX_GROUP = 1024;
/** One call and a loop of single calls tie at 12 values of 39 digits. At 16 the one call leads. */
export const LEAST_GROUP = 14;

function spellingOf(value: number | bigint): string | undefined {
  if (typeof value === 'bigint') return isInstant(value) ? String(value) : undefined;
  return Math.abs(value) <= Number.MAX_SAFE_INTEGER ? spellNumber(value) : undefined;
}

const syntaxOf = ({ strict }: Settings): Syntax => (strict ? 'strict' : 'lenient');

export class ShortPath implements BackEnd {
  private static readonly known = new ArgumentCache(
    (from: Notation, to: Notation, rules: Settings & { syntax: Syntax }) =>
      new ShortPath(from, to, rules, rules.syntax),
  );

  private readonly inline: InlineBackEnd | undefined;
  private readonly native: NativeBackEnd | undefined;
  /** The back end for all that is not done inline. It is the native one if the addon is loaded. */
  private readonly backEnd: BackEnd | undefined;
  private forSpellings: ShortPath | undefined;

  private constructor(
    private readonly from: Notation,
    private readonly to: Notation,
    private readonly settings: Settings,
    syntax: Syntax,
  ) {
    const { addon, info } = activeEngine();
    const nativeFor = (rules: ShortRules | undefined): NativeBackEnd | undefined =>
      rules && addon && new NativeBackEnd(addon, rules, settings.threads ?? info.threads);
    if (from.definition.layout && syntax === 'spelling') return;
    if (from.definition.layout || to.definition.layout) {
      const sized = to.definition.layout ? { ...settings, width: to.width } : settings;
      if (hasPattern(from, false) && hasPattern(to, true))
        this.native = nativeFor(
          shortRules(from, to, sized, from.definition.layout ? 'digits' : syntax),
        );
      const inner = ShortPath.of(from.withoutLayout, to.withoutLayout, sized, syntax);
      this.backEnd = new LayoutBackEnd(this.native, inner, from, to, syntax !== 'lenient');
      return;
    }
    const rules = shortRules(from, to, settings, syntax);
    if (!rules) return;
    this.inline = new InlineBackEnd(rules, addon !== undefined);
    this.native = nativeFor(rules);
    this.backEnd = this.native ?? new JsBackEnd(rules, this.inline);
  }

  static of(
    from: Notation,
    to: Notation,
    settings: Settings,
    syntax = syntaxOf(settings),
  ): ShortPath {
    return this.known.get(from, to, { ...settings, syntax });
  }

  /** Columns and lines, from bytes to bytes. Without the addon they go value by value. */
  get batches(): Batches | undefined {
    return this.native;
  }

  convert(value: unknown): string | undefined {
    if (typeof value === 'string') {
      if (value.length > MAX_SHORT_UNITS) return undefined;
      return this.inline?.convertText(value) ?? this.backEnd?.convert(value);
    }
    if (typeof value !== 'number' && typeof value !== 'bigint') return undefined;
    return (
      this.inline?.convertNumeric(value) ??
      this.backEnd?.convert(value) ??
      this.spellings.convert(spellingOf(value))
    );
  }

  /** For a `number` or `bigint` whose figures must be read as digits of the source. */
  private get spellings(): ShortPath {
    return (this.forSpellings ??= ShortPath.of(this.from, this.to, this.settings, 'spelling'));
  }

  /** In a batch, a value that is done inline is finished sooner than the addon could copy it. */
  private convertInline(value: unknown): string | undefined {
    if (typeof value === 'string') return this.inline?.convertText(value);
    return typeof value === 'number' ? this.inline?.convertNumeric(value) : undefined;
  }

  /**
   * The results of the first values, for as long as they are done inline. They take so little time
   * that an array which grew as they came would add a tenth. `onGroup` is told of each group of them.
   */
  convertLeading(
    values: readonly unknown[],
    onGroup: (results: string[], start: number, end: number) => void,
  ): string[] {
    const { length } = values;
    let result = this.convertInline(values[0]);
    if (result === undefined) return [];
    const results = new Array<string>(length);
    let count = 0;
    while (result !== undefined) {
      results[count++] = result;
      if (count % MAX_GROUP === 0) onGroup(results, count - MAX_GROUP, count);
      result = count < length ? this.convertInline(values[count]) : undefined;
    }
    results.length = count;
    return results;
  }

  /**
   * Appends the results of the next values, at least one, with `undefined` for those that are left
   * to do one by one. It takes a few milliseconds at most.
   */
  convertNext(values: readonly unknown[], results: unknown[]): void {
    const start = results.length;
    const end = Math.min(values.length, start + MAX_GROUP);
    const { native } = this;
    while (results.length < end) {
      const result = this.convertInline(values[results.length]);
      if (result === undefined) break;
      results.push(result);
    }
    if (native && end - results.length >= LEAST_GROUP)
      native.convertEach(values.slice(results.length, end), results);
    else if (results.length === start) results.push(undefined);
  }

  parse(value: unknown): bigint | Scaled | undefined {
    if (typeof value === 'number' || typeof value === 'bigint')
      return this.spellings.parse(spellingOf(value));
    if (typeof value !== 'string' || value.length > MAX_SHORT_UNITS) return undefined;
    return this.inline?.parse(value) ?? this.backEnd?.parse(value);
  }

  /** Writes unscaled × (the source's base)^-places. */
  format(unscaled: bigint, places = 0): string | undefined {
    return (
      (places === 0 ? this.inline?.format(unscaled) : undefined) ??
      this.backEnd?.format(unscaled, places)
    );
  }

  encode(bytes: Uint8Array): string | undefined {
    const { length } = bytes;
    if (length === 0 || length > Math.min(MAX_SHORT_BYTES, this.settings.maxDigits))
      return undefined;
    return this.backEnd?.encode(bytes);
  }

  decode(text: string, length: number | undefined): NewBytes | undefined {
    if (text.length > MAX_SHORT_UNITS || (length ?? 0) > MAX_SHORT_BYTES) return undefined;
    const bytes = this.backEnd?.decode(text, length);
    return bytes && bytes.length <= this.settings.maxDigits ? bytes : undefined;
  }
}
