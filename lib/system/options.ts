// The options that callers pass.

export const ROUNDING_MODES = [
  'trunc',
  'expand',
  'floor',
  'ceil',
  'halfExpand',
  'halfTrunc',
  'halfEven',
  'halfOdd',
  'halfCeil',
  'halfFloor',
  'unnecessary',
] as const;

/**
 * How a cut result is rounded. The `half…` modes go to the nearest, and differ on ties. A tie is
 * exactly one half, in odd bases too. Even and odd refer to the kept digits, read as one integer.
 */
export type RoundingMode = (typeof ROUNDING_MODES)[number];

/** Limits on the digits and threads that a call may use. */
export interface LimitOptions {
  /** The most digits to read, and the most to write. Default 500,000,000. */
  readonly maxDigits?: number | undefined;
  /**
   * The most digits that an exponent, a shift or a repeating period may expand to. Default
   * 10,000,000. An exponent counts only if the result depends on its size: `0e99999999` is 0, and
   * so is `1e-99999999` at five places.
   */
  readonly maxExpansion?: number | undefined;
  /**
   * Threads for a long number. Default: `RADIX_GMP_THREADS`, or one per processor. A count above
   * 256 is taken as 256.
   */
  readonly threads?: number | undefined;
}

/** How text is read. */
export interface ReadOptions extends LimitOptions {
  /** Refuses white space, a plus, U+2212, prefixes, underscores, `.5`, `5.`, exponents and a UUID's other spellings. */
  readonly strict?: boolean | undefined;
  /** Reads exponents in bases up to 36. By default only base 10 does, and hex as in `0x1.8p3`. */
  readonly exponent?: boolean | undefined;
}

/** Options that change what value a text stands for. */
export interface ValueOptions {
  /**
   * Multiplies by 10^n exactly, before any rounding and in any base: −18 turns wei into ether. For
   * `precision: 'auto'` and `'source'`, the input counts as having the decimal places that are as
   * fine as its own, minus n. `maxExpansion` bounds n.
   */
  readonly decimalShift?: number | undefined;
  /** Values spell bytes, so zeros in front are kept. Hex then has two digits a byte. */
  readonly bytes?: boolean | undefined;
}

/** How text is read for its value. */
export interface ValueReadOptions extends ReadOptions, ValueOptions {
  /**
   * Reads `1/6`. It is off by default, since `12/25` may be a date. `maxDigits` limits each term,
   * and a zero denominator is `DOMAIN`. For `precision: 'auto'` and `'source'`, a ratio has the
   * places that its denominator's factors need in the source base: in decimal, 2 for `1/4` and 0
   * for `1/3`.
   */
  readonly ratio?: boolean | undefined;
}

/** How a result is written. */
export interface WriteOptions extends LimitOptions, ValueOptions {
  /**
   * Fraction digits: at most this many; as fine as the `'source'`; `'exact'`, with a period if
   * need be; or by default `'auto'`, which is exact if the expansion ends.
   */
  readonly precision?: number | 'auto' | 'source' | 'exact' | undefined;
  /** Digits to add to `precision: 'source'`. */
  readonly extraDigits?: number | undefined;
  /** At most this many significant digits, in place of `precision`. */
  readonly significantDigits?: number | undefined;
  /** Default `'trunc'`. */
  readonly rounding?: RoundingMode | undefined;
  /** Writes all the digits that the precision allows, even trailing zeros. */
  readonly padFraction?: boolean | undefined;
  /** Pads the integer part to this many digits. One that is longer is an `OVERFLOW`. */
  readonly width?: number | undefined;
  /** Writes `0x`, `0o` or `0b`. */
  readonly prefix?: boolean | undefined;
  /** Writes the plus before a positive result. */
  readonly plusSign?: boolean | undefined;
}

/** The options of a conversion. */
export interface ConvertOptions extends ValueReadOptions, WriteOptions {}
