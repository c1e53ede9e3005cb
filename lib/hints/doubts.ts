// Values that convert, but likely not as they were meant. Each kind causes one warning, which names
// the option or the preset that gives the other result.

import type { Conversion } from '../conversion/conversion.js';
import { count, quote } from '../errors/describe.js';
import { option, type Phrase } from '../errors/phrase.js';
import { worded, type RadixError } from '../errors/radix-error.js';
import type { Notation } from '../system/notation.js';
import { PRESET_SPECS } from '../system/preset-specs.js';
import { Role } from '../system/symbols/trie.js';
import { asNull, inSource, NULL_WORDS, packedTwinOf, source } from './cures.js';
import { Trial } from './trial.js';

/**
 * One number in sixteen that has the length of a slug is a slug too. So all the first values must
 * be, up to this many.
 */
const SLUG_SAMPLE = 8;
/** After so many values whose underscores only group digits, the rest are taken to be the same. */
const UNDERSCORE_SAMPLE = 64;
const MAX_DOUBTED_UNITS = 256;

const doubt = (problem: string, ...advice: Phrase[]): RadixError =>
  worded('INVALID_NUMBER', { problem, advice });

export class Doubts {
  /** The texts that are still doubted. */
  words: readonly string[];
  private underscores: number;
  /** The packed preset that all values so far fit, and how many those are. */
  private twin: ReturnType<typeof packedTwinOf>;
  private slugs = 0;

  /** A caller who has named the nulls, even none, knows what the other words are. */
  constructor(
    private readonly conversion: Conversion,
    namesNulls: boolean,
  ) {
    const { source: from, target } = conversion;
    this.words = namesNulls
      ? []
      : NULL_WORDS.filter((word) => word.split('').every((unit) => from.uses(unit)));
    // Up to base 16, an underscore groups digits, as in source code.
    const skipsUnderscores = from.trie.match('_', 0)?.role === Role.underscore;
    this.underscores =
      from.base > 16 && skipsUnderscores && !from.affixes && !from.definition.ignore.includes('_')
        ? UNDERSCORE_SAMPLE
        : 0;
    this.twin = target.definition.layout && from.base > 16 ? packedTwinOf(from) : undefined;
  }

  /** Whether it must see every value, and whether those with an underscore. */
  get needsAll(): boolean {
    return this.twin !== undefined;
  }

  get needsUnderscores(): boolean {
    return this.underscores > 0;
  }

  /** For a value that has converted. */
  about(text: string): RadixError | undefined {
    if (text.length > MAX_DOUBTED_UNITS) return undefined;
    if (this.twin) return this.aboutSlug(text, this.twin);
    if (this.underscores > 0 && text.includes('_')) return this.aboutUnderscore(text.trim());
    const word = this.words.length > 0 ? text.trim() : '';
    if (!this.words.includes(word)) return undefined;
    this.words = [];
    return doubt(
      `${quote(word)} is read as a number in base ${this.conversion.source.base}`,
      '. For a missing value, use ',
      asNull(word),
    );
  }

  /** For when there are no more values. */
  atEnd(): RadixError | undefined {
    const { twin } = this;
    this.twin = undefined;
    if (!twin || this.slugs === 0) return undefined;
    return doubt(
      'The values are read as numbers, but look like bytes that are packed by RFC 4648',
      '. For those, use ',
      source(twin),
    );
  }

  private aboutSlug(text: string, twin: NonNullable<Doubts['twin']>): RadixError | undefined {
    if (!new Trial(this.conversion).converts(text, PRESET_SPECS[twin])) this.twin = undefined;
    return ++this.slugs === SLUG_SAMPLE ? this.atEnd() : undefined;
  }

  private aboutUnderscore(text: string): RadixError | undefined {
    this.underscores--;
    const [, prefix = '', id = ''] = /^([a-z]\w*_)([^_]+)$/i.exec(text) ?? [];
    // An underscore that groups digits has at most four after it, and no more than those before it.
    if (
      prefix === '' ||
      (id.length <= 4 && prefix.split('_').every(({ length }) => length <= id.length))
    )
      return undefined;
    this.underscores = 0;
    return doubt(
      `${quote(text)} is read with ${quote(prefix)} among its digits`,
      '. If that is a prefix, use ',
      inSource('Prefix', prefix),
    );
  }
}

/** For a whole file of bytes that was written or read as a number, where RFC 4648 would differ. */
export function doubtAboutBytes(
  system: Notation,
  side: 'from' | 'to',
  digits: number,
  bytes: number,
): RadixError | undefined {
  const twin = packedTwinOf(system);
  if (!twin || digits * Math.log2(system.base) === 8 * bytes) return undefined;
  return doubt(
    `The text is one number, and a zero in front is one digit and one byte. So ${count(digits)} digits stand for ${count(bytes)} bytes`,
    '. To pack the bits of each byte as RFC 4648 and hex dumps do, use ',
    option(side, twin),
  );
}
