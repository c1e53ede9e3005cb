// The prefixes and suffixes of a system, as they are read. The longest match is taken, so two
// choices must not differ only by text that could also be a part of the number.

import { systemField as check } from '../../foundation/errors/arguments.js';
import { quote } from '../../foundation/errors/describe.js';
import type { Definition } from '../definition/definition.js';
import { FIGURES } from '../definition/standard-digits.js';
import { Role, type SymbolTrie } from './trie.js';

/** A prefix or suffix. Each unit of the input must match that unit of `text` or of `otherCase`. */
export interface Affix {
  readonly text: string;
  readonly otherCase: string;
}

/** Each list has the longest first, and has one empty affix if the system gives none. */
export interface Affixes {
  readonly prefixes: readonly Affix[];
  readonly suffixes: readonly Affix[];
}

const SIGNS = Role.sign | Role.plus;

function inOtherCase(unit: string): string {
  const other = unit === unit.toUpperCase() ? unit.toLowerCase() : unit.toUpperCase();
  return other.length === 1 ? other : unit;
}

function ambiguous(name: string, text: string, reason: string): never {
  throw check.error(`The ${name} ${quote(text)} would make this system ambiguous: ${reason}`);
}

/** Refuses an affix that could be read as white space or a sign at the start or end of a value. */
function checkEdges(
  name: string,
  text: string,
  isFirst: boolean,
  isLast: boolean,
  trie: SymbolTrie,
): void {
  if ((isFirst && /^\s/.test(text)) || (isLast && /\s$/.test(text)))
    ambiguous(name, text, 'white space around a value is skipped');
  if (!isFirst || text === '') return;
  for (const { role, text: sign } of trie.tokens) {
    if (!(role & SIGNS)) continue;
    const startsAlike = trie.path(text, 0)[0] === trie.path(sign, 0)[0];
    if (startsAlike || trie.path(sign + text, 0).length > sign.length)
      ambiguous(name, text, `it runs into the sign ${quote(sign)}. Change that, or set it to null`);
  }
}

/** Tells whether a character may stand between a prefix and a suffix. */
function insideOf(
  { digits, layout, packed }: Definition,
  trie: SymbolTrie,
): (character: string) => boolean {
  const others = [
    layout?.symbol.join(''),
    layout?.compressed && '.',
    !digits && FIGURES,
    packed && (packed.padding ?? '='),
  ]
    .filter(Boolean)
    .join('');
  const isInner = (sign: string): boolean =>
    trie.tokens.some(({ role, text }) => !(role & SIGNS) && text.includes(sign));
  const outside = ['-', '+'].filter((sign) => !isInner(sign));
  return (character) =>
    others.includes(character) || (trie.uses(character) && !outside.includes(character));
}

export function affixesOf(definition: Definition, trie: SymbolTrie): Affixes | undefined {
  if (!definition.prefix && !definition.suffix) return undefined;
  const { prefix = [''], suffix = [''], ignoreCase, kind, packed } = definition;
  const fold = (text: string): string => (ignoreCase ? text.toUpperCase().toLowerCase() : text);
  // Ignored characters are gone by the time that an affix is looked for.
  const ignored = new Set(definition.ignore);
  const cleaned = (text: string): string =>
    text.replace(/./gsu, (character) => (ignored.has(character) ? '' : character));
  const isInside = insideOf(definition, trie);
  const mayLackDigits = kind === 'bijective' || packed !== undefined;

  /** Checks and sorts a list of affixes. `after` is given only for prefixes: the written suffix. */
  function compile(name: string, texts: readonly string[], after?: string): Affix[] {
    const isPrefix = after !== undefined;
    for (const [index, text] of texts.entries()) {
      checkEdges(name, text, isPrefix || mayLackDigits, !isPrefix || mayLackDigits, trie);
      const follows = (character: string): boolean =>
        isInside(character) || (isPrefix && index === 0 && fold(after).includes(fold(character)));
      for (const longer of texts) {
        const cut = isPrefix ? text.length : longer.length - text.length;
        const [head, tail] = [longer.slice(0, cut), longer.slice(cut)];
        const [shared, rest] = isPrefix ? [head, tail] : [tail, head];
        if (
          longer.length > text.length &&
          fold(shared) === fold(text) &&
          Array.from(rest).every(follows)
        )
          ambiguous(
            name,
            longer,
            `it could also be ${text && `${quote(text)} and `}a part of the number`,
          );
      }
    }
    return texts
      .map((text) => ({ text, otherCase: ignoreCase ? text.replace(/./gs, inOtherCase) : text }))
      .sort((one, other) => other.text.length - one.text.length);
  }
  const suffixes = suffix.map(cleaned);
  return {
    prefixes: compile('prefix', prefix.map(cleaned), suffixes[0] ?? ''),
    suffixes: compile('suffix', suffixes),
  };
}
