// Digits as people type them: in another script, in the other Unicode normal form, or without a
// variation selector. These forms are tried only after the ordinary reading has failed.

import { remembered } from '../../foundation/caches/remembered.js';
import { unlessRefused } from '../../foundation/errors/radix-error.js';
import { Notation } from '../../system/notation.js';
import { findAmbiguity } from '../../system/symbols/ambiguity.js';
import { Role, SymbolTrie, type Token } from '../../system/symbols/trie.js';

/** A larger alphabet would take too long to compile again. */
const MAX_SYMBOLS = 2 ** 16;

const isDecimal = (codePoint: number): boolean => /\p{Nd}/u.test(String.fromCodePoint(codePoint));

/** Unicode lists the decimal digits of each script in a row, from zero. */
function figureOf(codePoint: number): string {
  let first = codePoint;
  while (isDecimal(first - 1)) first--;
  return String((codePoint - first) % 10);
}

/** Whether the system has non-ASCII decimal digits, which would make a third script ambiguous. */
const hasOtherScript = ({ trie }: Notation): boolean =>
  trie.tokens.some(({ text }) => /(?!\d)\p{Nd}/u.test(text));

/** Returns a function that maps other scripts' one-unit digits to 0-9, so that no index moves. */
export function figureSpeller(notation: Notation): (text: string) => string {
  if (hasOtherScript(notation)) return (text) => text;
  const figures = new Map<string, string>();
  const spell = (digit: string): string => {
    const figure = figureOf(digit.charCodeAt(0));
    const isDigit = notation.numeralWidth > 0 || notation.digitValue(figure) !== undefined;
    const spelled = isDigit && notation.isFree(digit) ? figure : digit;
    figures.set(digit, spelled);
    return spelled;
  };
  return (text) =>
    text.replace(/(?=[\x80-\uffff])\p{Nd}/gu, (digit) => figures.get(digit) ?? spell(digit));
}

type Alias = readonly [alias: string, digit: string];

let astralDigits: Alias[] | undefined;

/**
 * Aliases for other scripts' digits that take two code units, which `figureSpeller` cannot replace.
 * All lie between U+10000 and U+1FFFF.
 */
function astralAliases(notation: Notation): Alias[] {
  if (
    notation.numeralWidth > 0 ||
    !/\d/.test(notation.definition.digits?.join('') ?? '') ||
    hasOtherScript(notation)
  )
    return [];
  astralDigits ??= Array.from({ length: 0x10000 }, (_, index) => 0x10000 + index)
    .filter(isDecimal)
    .map((codePoint) => [String.fromCodePoint(codePoint), figureOf(codePoint)]);
  return astralDigits.filter(
    ([digit, figure]) => notation.digitValue(figure) !== undefined && notation.isFree(digit),
  );
}

function variantsOf(symbol: string): string[] {
  const forms = [symbol, symbol.normalize('NFC'), symbol.normalize('NFD')];
  const selected = /^\p{Extended_Pictographic}$/u.test(symbol) ? [`${symbol}\ufe0f`] : [];
  return [...forms, ...forms.map((form) => form.replace(/[\ufe0e\ufe0f]/g, '')), ...selected];
}

/** Whether the system's own symbols already spell the text. */
function isSpelled(text: string, { trie }: Notation): boolean {
  let index = 0;
  for (let token; (token = trie.match(text, index));) index += token.text.length;
  return index === text.length;
}

/** Other Unicode forms of the digits, except shared ones. Returns none if any could be misread. */
function variantTokens(notation: Notation): Token[] {
  const { trie, definition } = notation;
  const values = new Map<string, number>();
  for (const { role, text, value } of trie.tokens) {
    for (const variant of role <= Role.alias ? variantsOf(text) : [])
      values.set(variant, (values.get(variant) ?? value) === value ? value : -1);
  }
  const variants = [...values]
    .filter(([text, value]) => value >= 0 && !isSpelled(text, notation))
    .map(([text, value]) => ({ role: Role.digit, text, value }));
  const trial = new SymbolTrie(definition.ignoreCase);
  for (const token of [...trie.tokens, ...variants]) trial.add(token);
  return findAmbiguity(trial, definition.delimiter !== undefined) ? [] : variants;
}

function widened(notation: Notation): Notation {
  const { definition, trie } = notation;
  if (trie.tokens.length > MAX_SYMBOLS || definition.layout) return notation;
  const added = [
    ...variantTokens(notation).map(({ text, value }) => [text, notation.symbolOf(value)] as const),
    ...astralAliases(notation),
  ];
  if (added.length === 0) return notation;
  const aliases = [...definition.aliases, ...added];
  // A form may clash with a mark or with what is ignored.
  return unlessRefused(() => new Notation({ ...definition, aliases })) ?? notation;
}

/** Returns a notation with the other Unicode forms of its digits added as aliases. */
export const withTypedForms = remembered(widened);
