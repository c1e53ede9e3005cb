// The one way in for short values. They skip the general steps, and their fixed cost of some ten
// microseconds.
//
// Each method gives the general path's result, or nothing. It never refuses a value: one that it
// declines goes to the general path, which converts it or says what is wrong.

import { activeEngine } from '../engine/active.js';
import type { Settings } from '../settings/settings.js';
import type { Alphabet } from '../system/alphabet.js';
import { spellNumber } from '../text/read-numeric.js';
import { ArgumentCache } from './argument-cache.js';
import type { Scaled } from './back-end.js';
import { isInstant, MAX_SHORT_BYTES, MAX_SHORT_UNITS } from './bounds.js';
import { JsBackEnd } from './js/js-back-end.js';
import { NativeBackEnd, type Batches } from './native/native-back-end.js';
import { shortRules } from './rules.js';
import type { Syntax } from './syntax.js';

/** One call of the addon takes at most so many values, which travel on the stack. */
const MAX_GROUP = 1024;
/** Fewer are converted sooner one by one. */
const LEAST_GROUP = 12;
/** What a value that is not text counts as, in units. */
const NUMERIC_UNITS = 64;

function spellingOf(value: number | bigint): string | undefined {
  if (typeof value === 'bigint') return isInstant(value) ? String(value) : undefined;
  return Math.abs(value) <= Number.MAX_SAFE_INTEGER ? spellNumber(value) : undefined;
}

const syntaxOf = ({ strict }: Settings): Syntax => (strict ? 'strict' : 'lenient');

export class ShortPath {
  private static readonly known = new ArgumentCache(
    (from: Alphabet, to: Alphabet, rules: Settings & { syntax: Syntax }) =>
      new ShortPath(from, to, rules, rules.syntax),
  );

  /** Beside the addon it takes only values that are done before a call of the addon would be. */
  private readonly js: JsBackEnd | undefined;
  private readonly native: NativeBackEnd | undefined;
  private forSpellings: ShortPath | undefined;

  private constructor(
    private readonly from: Alphabet,
    private readonly to: Alphabet,
    private readonly settings: Settings,
    syntax: Syntax,
  ) {
    const { addon, info } = activeEngine();
    const rules = shortRules(from, to, settings, syntax);
    this.native =
      rules && addon && new NativeBackEnd(addon, rules, settings.threads ?? info.threads);
    this.js = rules && new JsBackEnd(rules, this.native !== undefined);
  }

  static of(
    from: Alphabet,
    to: Alphabet,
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
      return this.js?.convert(value) ?? this.native?.convert(value);
    }
    if (typeof value !== 'number' && typeof value !== 'bigint') return undefined;
    return (
      this.js?.convert(value) ??
      this.native?.convert(value) ??
      this.spellings.convert(spellingOf(value))
    );
  }

  /** For a `number` or `bigint` whose figures must be read as digits of the source. */
  private get spellings(): ShortPath {
    return (this.forSpellings ??= ShortPath.of(this.from, this.to, this.settings, 'spelling'));
  }

  /**
   * The results of the values from `start` on, for as many as are worth doing together. That may be
   * none, and takes a few milliseconds at most.
   */
  convertGroup(values: readonly unknown[], start: number): readonly (string | undefined)[] {
    const { native } = this;
    if (!native || values.length - start < LEAST_GROUP) return [];
    const most = Math.min(values.length, start + MAX_GROUP);
    let end = start;
    for (let units = 0; end < most && units < native.batchBytes; end++) {
      const value = values[end];
      if (!isInstant(value)) break;
      units += typeof value === 'string' ? value.length : NUMERIC_UNITS;
    }
    return end - start < LEAST_GROUP ? [] : native.convertEach(values.slice(start, end));
  }

  parse(value: unknown): bigint | Scaled | undefined {
    if (typeof value === 'number' || typeof value === 'bigint')
      return this.spellings.parse(spellingOf(value));
    if (typeof value !== 'string' || value.length > MAX_SHORT_UNITS) return undefined;
    return this.js?.parse(value) ?? this.native?.parse(value);
  }

  /** Writes unscaled × (the source's base)^-places. */
  format(unscaled: bigint, places = 0): string | undefined {
    return this.js?.format(unscaled, places) ?? this.native?.format(unscaled, places);
  }

  encode(bytes: Uint8Array): string | undefined {
    const { length } = bytes;
    if (length === 0 || length > Math.min(MAX_SHORT_BYTES, this.settings.maxDigits))
      return undefined;
    return (this.native ?? this.js)?.encode(bytes);
  }

  decode(text: string, length: number | undefined): Uint8Array | undefined {
    if (text.length > MAX_SHORT_UNITS || (length ?? 0) > MAX_SHORT_BYTES) return undefined;
    const bytes = (this.native ?? this.js)?.decode(text, length);
    return bytes && bytes.length <= this.settings.maxDigits ? bytes : undefined;
  }
}
