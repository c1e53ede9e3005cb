// The one way in for short values. They skip the general path, and its fixed cost of some ten
// microseconds.
//
// Each method gives the general path's result, or nothing. It never refuses a value: one that it
// declines goes to the general path, which converts it or says what is wrong.

import { activeEngine } from '#active-engine';
import type { NewBytes } from '../engine/digits.js';
import type { BatchOutcome } from '../engine/short-calls.js';
import { unlessRefused } from '../foundation/errors/radix-error.js';
import { heapBytesOf } from '../foundation/memory/heap.js';
import { byteLengthFor, sourceBits, targetBits } from '../general/plan/bytes.js';
import { withoutLayout } from '../general/read/layout.js';
import { spellNumber } from '../general/read/numeric.js';
import { withLayout } from '../general/write/layout.js';
import type { Route } from '../system/route.js';
import { isInstant, LEAST_GROUP, MAX_SHORT_BYTES, MAX_SHORT_UNITS } from './bounds.js';
import { AffixedJsPath } from './js/affixed-path.js';
import { JsPath } from './js/js-path.js';
import { NativePath, type Scaled } from './native/native-path.js';
import { hasPattern } from './native/pattern.js';
import { shortRules } from './rules.js';
import type { Syntax } from './syntax.js';

/** One call of the addon takes at most so many values, which travel on the stack. */
const MAX_GROUP = 1024;
/** A group ends once results made in JavaScript total this many units: about a millisecond. */
const MAX_GROUP_UNITS = 2 ** 15;

/** Whether a list's element stands for no value. It is then its own result. */
export const isMissing = (value: unknown): value is null | undefined =>
  value === null || value === undefined;

function spellingOf(value: number | bigint, { source }: Route): string | undefined {
  if (typeof value === 'bigint')
    return source.isDecimal && isInstant(value) ? String(value) : undefined;
  return Math.abs(value) <= Number.MAX_SAFE_INTEGER ? spellNumber(value) : undefined;
}

export class ShortPath {
  readonly native: NativePath | undefined;
  private readonly js: JsPath | undefined;
  /**
   * For identifiers: the path between the same systems without their layouts. It takes the values
   * that match no fixed pattern of the addon's.
   */
  private readonly bare: ShortPath | undefined;
  private forSpellings: ShortPath | undefined;

  constructor(
    private readonly route: Route,
    private readonly syntax: Syntax,
  ) {
    const { source, target, settings } = route;
    const { addon, info } = activeEngine();
    if (source.definition.layout && syntax === 'spelling') return;
    const rules = shortRules(route, syntax);
    if (!rules) return;
    if (addon && hasPattern(source, false) && hasPattern(target, true))
      this.native = new NativePath(addon, rules, settings.threads ?? info.threads);
    if (syntax === 'bytes' || sourceBits(route) + targetBits(route) > 0) return;
    if (!source.definition.layout && !target.definition.layout) {
      if (settings.decimalShift !== 0) return;
      this.js = rules.affixes
        ? new AffixedJsPath(rules, !!addon, rules.affixes)
        : new JsPath(rules, !!addon);
      return;
    }
    const sized = {
      ...(target.definition.layout ? rules.settings : settings),
      length: byteLengthFor(route),
    };
    this.bare = new ShortPath(
      { source: source.withoutLayout, target: target.withoutLayout, settings: sized },
      syntax,
    );
  }

  convert(value: unknown): string | undefined {
    return this.convertInJs(value) ?? this.convertOther(value);
  }

  /**
   * Converts some values from `start` on, at least one, in a few milliseconds at most. The
   * outcome's `bytes` is the heap memory that their results take.
   */
  convertGroup(values: readonly unknown[], start: number, results: unknown[]): BatchOutcome {
    const end = Math.min(results.length, start + MAX_GROUP);
    const mayBeWide = this.route.target.highestUnit > 0xff;
    let [item, units, bytes] = [start, 0, 0];
    // A value that JavaScript takes is finished sooner than the addon could copy it.
    for (; item < end && units < MAX_GROUP_UNITS; item++) {
      const value = values[item];
      const result = this.convertInJs(value);
      if (result === undefined) {
        if (!isMissing(value)) break;
        results[item] = value;
        continue;
      }
      results[item] = result;
      units += result.length;
      bytes += heapBytesOf(result, mayBeWide);
    }
    const declined = [];
    const others = units < MAX_GROUP_UNITS ? this.convertEach(values.slice(item, end)) : [];
    // V8 does not optimise a loop by `of` here, which would add a tenth to the time.
    for (let index = 0; index < others.length; index++, item++) {
      const result = others[index];
      if (result !== undefined) bytes += heapBytesOf(result, mayBeWide);
      else if (!isMissing(values[item])) declined.push(item - start, 0, 0, 0);
      // The driver replaces a declined value with its result.
      results[item] = result ?? values[item];
    }
    return { items: item - start, bytes, declined };
  }

  parse(value: unknown): bigint | Scaled | undefined {
    if (typeof value === 'number' || typeof value === 'bigint')
      return this.spellings.parse(spellingOf(value, this.route));
    if (typeof value !== 'string' || value.length > MAX_SHORT_UNITS) return undefined;
    return (
      this.js?.parse(value) ??
      this.native?.parse(value) ??
      this.bare?.parse(this.withoutLayout(value))
    );
  }

  /** Writes unscaled × (the source's base)^-places. */
  format(unscaled: bigint, places = 0): string | undefined {
    return (
      (places === 0 ? this.js?.format(unscaled) : undefined) ??
      this.native?.format(unscaled, places) ??
      this.withLayout(this.bare?.format(unscaled, places))
    );
  }

  encode(bytes: Uint8Array): string | undefined {
    if (this.bare) return this.withLayout(this.bare.encode(bytes));
    const { length } = bytes;
    if (length === 0 || length > Math.min(MAX_SHORT_BYTES, this.route.settings.maxDigits))
      return undefined;
    return (this.native ?? this.js)?.encode(bytes);
  }

  /** Decodes into `length` bytes if given. Otherwise each leading zero digit gives a zero byte. */
  decode(text: string | undefined, length: number | undefined): NewBytes | undefined {
    if (text === undefined || text.length > MAX_SHORT_UNITS || (length ?? 0) > MAX_SHORT_BYTES)
      return undefined;
    if (this.bare) return this.bare.decode(this.withoutLayout(text), length);
    const bytes = this.native ? this.native.decode(text) : this.js?.decode(text, length);
    return bytes && bytes.length <= this.route.settings.maxDigits ? bytes : undefined;
  }

  private convertInJs(value: unknown): string | undefined {
    if (typeof value === 'string') return this.js?.convertText(value);
    return typeof value === 'number' ? this.js?.convertNumber(value) : undefined;
  }

  private convertOther(value: unknown): string | undefined {
    const { js, native, bare } = this;
    if (typeof value === 'string') {
      if (value.length > MAX_SHORT_UNITS) return undefined;
      return native?.convert(value) ?? this.withLayout(bare?.convert(this.withoutLayout(value)));
    }
    if (typeof value !== 'number' && typeof value !== 'bigint') return undefined;
    const result =
      (typeof value === 'bigint' ? js?.convertBigInt(value) : undefined) ?? native?.convert(value);
    if (result !== undefined || this.route.source.definition.layout) return result;
    return bare
      ? this.withLayout(bare.convert(value))
      : this.spellings.convert(spellingOf(value, this.route));
  }

  /** Converts as many leading values as fit one group: at least one, unless there are none. */
  private convertEach(values: readonly unknown[]): (string | undefined)[] {
    if (this.native && values.length >= LEAST_GROUP) return this.native.convertEach(values);
    const results: (string | undefined)[] = [];
    for (let units = 0; results.length < values.length && units < MAX_GROUP_UNITS;) {
      const value = values[results.length];
      const result = isInstant(value) ? this.convert(value) : undefined;
      units += result?.length ?? 0;
      results.push(result);
    }
    return results;
  }

  /** The path for a `number` or `bigint` whose decimal spelling is read as the source's digits. */
  private get spellings(): ShortPath {
    return (this.forSpellings ??= new ShortPath(this.route, 'spelling'));
  }

  private withoutLayout(text: string): string | undefined {
    const { source, settings } = this.route;
    const { layout } = source.definition;
    const isLenient = this.syntax === 'lenient';
    return layout
      ? unlessRefused(() => withoutLayout(text, source, layout, isLenient, !settings.strict))
      : text;
  }

  private withLayout(digits: string | undefined): string | undefined {
    if (digits === undefined) return undefined;
    const { target } = this.route;
    const { layout } = target.definition;
    return layout ? unlessRefused(() => withLayout(digits, target, layout)) : digits;
  }
}
