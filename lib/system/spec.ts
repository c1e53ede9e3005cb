// The ways in which a caller gives a numeral system.

/**
 * The look of an identifier: an unsigned whole number of a fixed size, in groups. The system needs
 * digits of one character each, or else a `base` with a `delimiter` and groups of one digit. A
 * negative value or a fraction is `UNREPRESENTABLE`.
 */
export interface LayoutSpec {
  /** The count of digits in each group. */
  readonly groups: readonly number[];
  /** The character between groups. Of several, any is read and the first is written. Default: the `delimiter`. One group needs none. */
  readonly symbol?: string | readonly string[] | undefined;
  /** The zeros in front of a group: always there (default), written but not needed, or not written. */
  readonly zeros?: 'required' | 'optional' | 'dropped' | undefined;
  /** The rules of IPv6: a doubled symbol for groups of zeros, and an IPv4 address at the end. */
  readonly compressed?: boolean | undefined;
  /** The size in bytes. A larger value is `OVERFLOW`, even if the digits could spell it. */
  readonly bytes?: number | undefined;
}

/** The full description of a numeral system. Give `base`, `digits` or both. */
export interface SystemSpec {
  /** 2 to 2^32, their negatives, or 1 for a tally. On its own it brings the standard digits. */
  readonly base?: number | undefined;
  /**
   * One digit per grapheme of a string, or per element of an array, from zero upward. A string beyond
   * Latin-1 needs `Intl.Segmenter`. A symbol has at most 4,096 UTF-16 units and an alphabet 2^21,
   * which bounds the cost of reading and the size of the tables.
   */
  readonly digits?: string | readonly string[] | undefined;
  /** The minus sign, or `null` for none. Default `-`. */
  readonly sign?: string | null | undefined;
  /** The plus sign, or `null` for none. Default `+`. */
  readonly plus?: string | null | undefined;
  /** The radix point, or `null` for none. Default `.`. */
  readonly separator?: string | null | undefined;
  /**
   * Splits the integer part from the right: `{ size: 3, symbol: ',' }`. On input, the last group
   * after a `,` or a `.` must be full, since that symbol may otherwise be meant as a radix point.
   */
  readonly group?: { readonly size: number; readonly symbol: string } | undefined;
  /**
   * Stands between digits. With `base` alone, digits are then decimal values: `1:01:01`. All but
   * the first are written padded.
   */
  readonly delimiter?: string | undefined;
  /**
   * Text after the sign, which is written, and needed when reading. Of several, any is read and the
   * first is written, so `['t3_', '']` makes it optional. It is read in either case if the digits
   * are. It takes the place of `0x`, and one with an underscore switches off underscores between
   * digits. It must not start like the sign or with white space, and two choices must not differ
   * only by what could be digits, as `['a', '']` does in hex.
   */
  readonly prefix?: string | readonly string[] | undefined;
  /** Text after the number, with choices and case as in `prefix`. It can't end in white space. */
  readonly suffix?: string | readonly string[] | undefined;
  /** Writes the digits in lower case. */
  readonly lowercase?: boolean | undefined;
  /** Reads either case. The default for the standard digits up to base 36. */
  readonly ignoreCase?: boolean | undefined;
  /** Further input symbols, each with the digit it stands for: `{ O: '0' }`. */
  readonly aliases?: Readonly<Record<string, string>> | undefined;
  /** Characters that are skipped anywhere in the input. */
  readonly ignore?: string | readonly string[] | undefined;
  /**
   * `'bijective'`: the digits are worth 1 to base, and zero is the empty string. `'balanced'`: an
   * odd base, with the digits listed from the most negative. `'complement'` and
   * `'diminishedComplement'`: n's and (n − 1)'s complement, which need a `width`. With
   * `precision: n`, a complement always has n fraction digits. In an array of digit values and from
   * `digitValue`, a digit is its worth: −1 for the `-` of balanced ternary.
   */
  readonly kind?: 'bijective' | 'balanced' | 'complement' | 'diminishedComplement' | undefined;
  /** The count of digits in a complement's integer part. */
  readonly width?: number | undefined;
  /** Gives the system a fixed size and look: `{ groups: [8, 4, 4, 4, 12], symbol: '-' }`. */
  readonly layout?: LayoutSpec | undefined;
  /**
   * Spells bytes, with their bits packed from the left as in RFC 4648. The base is a power of two
   * up to 256. `padding` is written to fill the last block, and is never needed when reading. Where
   * a count of bytes is fixed, as by a UUID, the text must spell exactly that many.
   */
  readonly packed?: boolean | { readonly padding?: string | undefined } | undefined;
}

/** A system as plain data: a base, a preset's name, a string of digits, an array of digits, or a specification. */
export type SystemLiteral = number | string | readonly string[] | SystemSpec;
