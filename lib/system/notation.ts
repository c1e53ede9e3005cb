// A numeral system compiled for reading and writing.

import { systemField } from '../foundation/errors/arguments.js';
import { counted, quote } from '../foundation/errors/describe.js';
import { RadixError } from '../foundation/errors/radix-error.js';
import type { Definition } from './definition/definition.js';
import { holdsFractions, isComplement, isSigned, type Kind } from './definition/kind.js';
import { largestIn, sizeOf } from './definition/layout.js';
import {
  FIGURES,
  LITERAL_PREFIXES,
  MAX_CASELESS_BASE,
  UPPER,
} from './definition/standard-digits.js';
import { spellingsOf } from './spellings.js';
import { affixesOf, type Affixes } from './symbols/affixes.js';
import { gatherSymbols } from './symbols/gather.js';
import { Lookahead, looksFarInVain } from './symbols/lookahead.js';
import { Role, type SymbolTrie, type Token } from './symbols/trie.js';

/** In `simpleBytes`, a character that is not a simple digit. */
export const NOT_SIMPLE = 0xff;

/** The marks that the system has, after defaults that clash are switched off. */
export interface Marks {
  readonly sign: string | undefined;
  readonly plus: string | undefined;
  readonly separator: string | undefined;
  /** Whether parentheses can enclose repeating digits. */
  readonly repeats: boolean;
}

function escaped(character: string): string {
  return `\\u{${(character.codePointAt(0) ?? 0).toString(16)}}`;
}

/** Matches each of these characters. */
export function anyOf(characters: readonly string[]): RegExp | undefined {
  return characters.length > 0
    ? new RegExp(`[${characters.map(escaped).join('')}]`, 'gu')
    : undefined;
}

export class Notation {
  /** The number of digits. A digit is known by its index among them. */
  readonly base: number;
  readonly kind: Kind;
  readonly isSigned: boolean;
  readonly isComplement: boolean;
  readonly holdsFractions: boolean;
  /** The fixed width of a complement or a layout, and otherwise 0. */
  readonly width: number;
  /** The digits of the largest value, for a layout that holds less than its digits could spell. */
  readonly largest: readonly number[] | undefined;
  /** What the digit at index 0 is worth. `zeroDigit` is the index of the digit worth 0, or −1. */
  readonly lowestDigit: number;
  readonly zeroDigit: number;
  readonly trie: SymbolTrie;
  /** Set if plain longest match could take time in proportion to text length × symbol length. */
  readonly lookahead: Lookahead | undefined;
  readonly marks: Marks;
  /** If digits are spelled as decimal values, the count of figures in base − 1. Otherwise 0. */
  readonly numeralWidth: number;
  /** Whether it is a standard system whose digits are the first of 0-9A-Z, in either case. */
  readonly isConventional: boolean;
  readonly isDecimal: boolean;
  /** The group symbol, if it is a comma or a dot, which other people use as a radix point. */
  readonly pointLikeGroup: string | undefined;
  /** `0x`, `0o` or `0b`, if the system can have one. */
  readonly literalPrefix: string | undefined;
  /** The prefix to write, or ''. `affixes` has all the prefixes and suffixes that are read. */
  readonly prefix: string;
  readonly suffix: string;
  readonly affixes: Affixes | undefined;
  /** The bits of each digit of a packed system, and otherwise 0. */
  readonly packedBits: number;
  /** The padding that a packed system reads, whether or not it writes any. */
  readonly padding: string | undefined;
  /** The other ways to write the layout that are read, such as a UUID in braces. */
  readonly spellings: readonly string[];
  /** The fewest units that a digit takes in output. */
  readonly shortestDigit: number;
  /** The fewest units that a digit takes in input, where it may be an alias. */
  readonly shortestText: number;
  readonly longestSymbol: number;
  /** A bound on the units that a digit takes, with what joins it to the next. */
  readonly unitsPerDigit: number;
  /** A bound on the code units in all symbols: the last of ASCII, of Latin-1 or of UTF-16. */
  readonly highestUnit: 0x7f | 0xff | 0xffff;
  /** Whether a symbol holds a line break. */
  readonly breaksLines: boolean;
  /** For each Latin-1 character that is a whole digit and begins no other symbol, its value. */
  readonly simpleBytes: Uint8Array = new Uint8Array(256).fill(NOT_SIMPLE);
  /** The digits in one string, if each is one unit and nothing stands between them. */
  readonly singleUnits: string | undefined;
  /** Matches, from `lastIndex`, white space that is no part of the number. */
  readonly space: RegExp;
  readonly ignored: RegExp | undefined;
  /** The affixes and the padding, which stand around the digits and are not in the trie. */
  private readonly outerSymbols: readonly string[];
  private free: Notation | undefined;

  constructor(readonly definition: Definition) {
    const { kind, base, digits, delimiter, ignore, layout, packed } = definition;
    const { prefix = [], suffix = [] } = definition;
    this.base = base;
    this.kind = kind;
    this.isSigned = isSigned(kind);
    this.isComplement = isComplement(kind);
    this.holdsFractions = holdsFractions(kind);
    this.width = layout ? sizeOf(layout) : definition.width;
    this.largest = largestIn(layout, base);
    this.zeroDigit = kind === 'bijective' ? -1 : kind === 'balanced' ? (base - 1) / 2 : 0;
    this.lowestDigit = 0 - this.zeroDigit;
    this.trie = gatherSymbols(definition);
    this.lookahead = looksFarInVain(this.trie) ? new Lookahead(this.trie) : undefined;
    this.marks = this.findMarks();
    [this.prefix = '', this.suffix = ''] = [prefix[0], suffix[0]];
    this.affixes = affixesOf(definition, this.trie);
    this.outerSymbols = [...prefix, ...suffix, packed?.padding ?? ''];
    this.packedBits = packed ? Math.log2(base) : 0;
    this.padding = packed && this.findPadding(packed.padding);
    this.numeralWidth = digits ? 0 : String(base - 1).length;
    const hasUsualDigits =
      base <= MAX_CASELESS_BASE &&
      delimiter === undefined &&
      (digits ?? []).every((digit, value) => digit.toUpperCase() === (FIGURES + UPPER)[value]);
    const isUsual = hasUsualDigits && !layout && !packed;
    this.isConventional = isUsual && kind === 'standard';
    this.isDecimal = this.isConventional && base === 10;
    this.pointLikeGroup = this.findPointLikeGroup();
    this.literalPrefix =
      isUsual && this.holdsFractions && !definition.prefix ? this.findLiteralPrefix() : undefined;
    this.spellings = hasUsualDigits ? spellingsOf(definition) : [];

    const lengths = (digits ?? [this.symbolOf(0, true)]).map((digit) => digit.length);
    this.shortestDigit = lengths.reduce((least, length) => Math.min(least, length));
    this.shortestText = definition.aliases.reduce(
      (least, [alias]) => Math.min(least, alias.length),
      this.shortestDigit,
    );
    const numeralLength = this.numeralWidth + 1;
    this.longestSymbol = this.trie.tokens.reduce(
      (most, { text }) => Math.max(most, text.length),
      numeralLength,
    );

    this.unitsPerDigit =
      this.longestSymbol + Math.max(delimiter?.length ?? 0, definition.group?.symbol.length ?? 0);
    const has = (units: RegExp): boolean => this.hasSymbol((text) => units.test(text));
    this.highestUnit = has(/[\u0100-\uffff]/) ? 0xffff : has(/[\x80-\xff]/) ? 0xff : 0x7f;
    this.breaksLines = has(/[\r\n]/);

    for (const [unit, { token, children }] of this.trie.root.children ?? []) {
      if (unit >= NOT_SIMPLE || children || !token || token.role > Role.alias) continue;
      if (delimiter === undefined) this.simpleBytes[unit] = Math.min(token.value, NOT_SIMPLE);
    }
    const isUnjoined = delimiter === undefined && !definition.group;
    this.singleUnits =
      isUnjoined && lengths.every((length) => length === 1) ? digits?.join('') : undefined;
    this.space = this.findSpace();
    this.ignored = anyOf(ignore);
  }

  private findMarks(): Marks {
    const textOf = (role: Role): string | undefined =>
      this.trie.tokens.findLast((token) => token.role === role)?.text;
    return {
      sign: textOf(Role.sign),
      plus: textOf(Role.plus),
      separator: textOf(Role.separator),
      repeats: textOf(Role.open) !== undefined && textOf(Role.close) !== undefined,
    };
  }

  private findPadding(given: string | undefined): string | undefined {
    const { trie, definition } = this;
    const padding = given ?? '=';
    const isTaken =
      trie.uses(padding) ||
      definition.ignore.includes(padding) ||
      (!definition.digits && /\d/.test(padding));
    if (!isTaken) return padding;
    if (given === undefined) return undefined;
    throw systemField.error(
      `${quote(given)} cannot be the padding, because the system has another use for it`,
    );
  }

  private findPointLikeGroup(): string | undefined {
    const { symbol = '' } = this.definition.group ?? {};
    const isShared = ({ role, text }: Token): boolean =>
      role !== Role.group && text.includes(symbol);
    return /^[,.]$/.test(symbol) && !this.trie.tokens.some(isShared) ? symbol : undefined;
  }

  private findLiteralPrefix(): string | undefined {
    const letter = LITERAL_PREFIXES.get(this.base)?.[1];
    if (letter === undefined) return undefined;
    return this.isFree(letter) && this.isFree(letter.toUpperCase()) ? `0${letter}` : undefined;
  }

  private findSpace(): RegExp {
    const joiners = Role.delimiter | Role.group;
    const meaningful = [...(this.trie.root.children ?? [])]
      .filter(([unit, { roles }]) => roles & ~joiners && /\s/.test(String.fromCharCode(unit)))
      .map(([unit]) => escaped(String.fromCharCode(unit)));
    return new RegExp(`[^\\S${meaningful.join('')}]*`, 'uy');
  }

  /** The system without its layout, if any, and the affixes around that: for any size of number. */
  get withoutLayout(): Notation {
    const { definition } = this;
    const bare = { layout: undefined, prefix: undefined, suffix: undefined };
    return definition.layout ? (this.free ??= new Notation({ ...definition, ...bare })) : this;
  }

  /** Whether any symbol passes the test: a digit, a mark, an affix, or what stands between a layout's groups. */
  hasSymbol(test: (text: string) => boolean): boolean {
    const others = [...this.outerSymbols, ...(this.definition.layout?.symbol ?? [])];
    return this.trie.tokens.some(({ text }) => test(text)) || others.some(test);
  }

  /** Whether a digit, a mark or an affix contains this character. */
  uses(character: string): boolean {
    return this.trie.uses(character) || this.outerSymbols.some((text) => text.includes(character));
  }

  /** Whether the system gives this character no meaning. */
  isFree(character: string): boolean {
    const { ignore, layout } = this.definition;
    return (
      !this.uses(character) && !ignore.includes(character) && !layout?.symbol.includes(character)
    );
  }

  /** Refuses the digits of a layout if their value does not fit its bytes. */
  checkFit(digitAt: (index: number) => number | undefined): void {
    const { largest = [], definition } = this;
    const first = largest.findIndex((digit, index) => digitAt(index) !== digit);
    if (first < 0 || (digitAt(first) ?? 0) < (largest[first] ?? 0)) return;
    const size = counted(definition.layout?.bytes ?? 0, 'byte');
    throw new RadixError('OVERFLOW', `The value does not fit the ${size} of this identifier`);
  }

  /** A bound on the bytes that this many digits take as a string. */
  textBytes(digits: number): number {
    return digits * this.unitsPerDigit * (this.highestUnit <= 0xff ? 1 : 2);
  }

  /** The group symbol or delimiter before the last `remaining` digits of the integer part. */
  joinerBefore(remaining: number): string {
    const { group, delimiter = '' } = this.definition;
    return group && remaining % group.size === 0 ? group.symbol : delimiter;
  }

  isBlank(text: string): boolean {
    this.space.lastIndex = 0;
    return this.space.test(text) && this.space.lastIndex === text.length;
  }

  /** The symbol at `start`, by longest match. An alias or a numeral comes back as a digit. */
  match(text: string, start: number, reaches?: Uint16Array): Token | undefined {
    const token = this.trie.match(text, start, reaches && start + (reaches[start] ?? 0));
    if (token?.role === Role.numeral) return this.matchNumeral(text, start);
    return token?.role === Role.alias ? { ...token, role: Role.digit } : token;
  }

  /** Reads a digit spelled in decimal: `7` or `07` with delimiters, and otherwise `#0007`. */
  private matchNumeral(text: string, start: number): Token | undefined {
    const delimited = this.definition.delimiter !== undefined;
    // Between delimiters, one more figure than the width is read, so that a numeral that is too
    // long is refused.
    const spelling = /^#?\d*/.exec(text.slice(start, start + this.numeralWidth + 1))?.[0] ?? '';
    const value = Number(delimited ? spelling : spelling.slice(1));
    const wellFormed = delimited === spelling.length <= this.numeralWidth;
    return wellFormed && value < this.base
      ? { role: Role.digit, text: spelling, value }
      : undefined;
  }

  /** The value of `symbol` if it is exactly one digit. */
  digitValue(symbol: string): number | undefined {
    const token = this.match(symbol, 0);
    return token?.role === Role.digit && token.text.length === symbol.length
      ? token.value
      : undefined;
  }

  /** How a digit is written. With delimiters, the first digit of a number is not padded. */
  symbolOf(value: number, opensNumber = false): string {
    const { digits, delimiter } = this.definition;
    if (digits) return digits[value] ?? '';
    const padded = String(value).padStart(this.numeralWidth, '0');
    if (delimiter === undefined) return `#${padded}`;
    return opensNumber ? String(value) : padded;
  }
}
