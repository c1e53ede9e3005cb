// The prefixes and suffixes of a system, as they are read. The longest that fits is taken, so none
// may differ from another by what could also be a part of the number.

import { systemField as check } from '../../errors/arguments.js';
import { quote } from '../../errors/describe.js';
import type { Definition } from '../definition/definition.js';
import { FIGURES } from '../definition/standard-digits.js';
import { Role, type SymbolTrie } from './trie.js';

/** Each unit of the input must be that of `text` or that of `otherCase`. */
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

export function affixesOf(definition: Definition, trie: SymbolTrie): Affixes | undefined {
  const {
    prefix = [''],
    suffix = [''],
    ignore,
    ignoreCase,
    kind,
    digits,
    layout,
    packed,
  } = definition;
  if (!definition.prefix && !definition.suffix) return undefined;
  const fold = (text: string): string => (ignoreCase ? text.toUpperCase().toLowerCase() : text);
  // Ignored characters are gone by the time that an affix is looked for.
  const cleaned = (text: string): string =>
    ignore.reduce((rest, skipped) => rest.replaceAll(skipped, ''), text);
  const [prefixes, suffixes] = [prefix.map(cleaned), suffix.map(cleaned)];

  // Where a value may have no digits, its suffix may come first, and its prefix last.
  const all = kind === 'bijective' || packed ? [...prefixes, ...suffixes] : undefined;
  const nameOf = (text: string): string => (prefixes.includes(text) ? 'prefix' : 'suffix');
  for (const text of all ?? suffixes)
    if (/\s$/.test(text)) ambiguous(nameOf(text), text, 'it ends in white space, which is skipped');
  for (const text of (all ?? prefixes).filter(Boolean)) {
    if (/^\s/.test(text))
      ambiguous(nameOf(text), text, 'it starts with white space, which is skipped');
    for (const { role, text: sign } of trie.tokens) {
      if (!(role & SIGNS)) continue;
      if (fold(text)[0] === fold(sign)[0] || trie.path(sign + text, 0).length > sign.length)
        ambiguous(
          nameOf(text),
          text,
          `it runs into the sign ${quote(sign)}. Change that, or set it to null`,
        );
    }
  }

  const inNumbers = fold(
    [
      ...trie.tokens.map(({ role, text }) => (role & SIGNS ? '' : text)),
      ...(layout?.symbol ?? []),
      layout?.compressed ? '.' : '',
      digits ? '' : FIGURES,
      packed ? (packed.padding ?? '=') : '',
    ].join(''),
  );
  const compile = (name: 'prefix' | 'suffix', texts: readonly string[]): Affix[] => {
    const isPrefix = name === 'prefix';
    const folded = texts.map(fold);
    for (const [index, shorter] of folded.entries()) {
      // After the prefix that is written comes a number, and then the suffix that is written.
      const beside = isPrefix && index === 0 ? inNumbers + fold(suffixes[0] ?? '') : inNumbers;
      const rival = folded.findIndex((longer) => {
        if (longer === shorter || !longer[isPrefix ? 'startsWith' : 'endsWith'](shorter))
          return false;
        const rest = isPrefix
          ? longer.slice(shorter.length)
          : longer.slice(0, longer.length - shorter.length);
        return [...new Set(rest)].every((character) => beside.includes(character));
      });
      if (rival >= 0)
        ambiguous(
          name,
          texts[rival] ?? '',
          `it could also be ${shorter && `${quote(shorter)} and `}a part of the number`,
        );
    }
    return texts
      .map((text) => ({ text, otherCase: ignoreCase ? text.replace(/./gs, inOtherCase) : text }))
      .sort((one, other) => other.text.length - one.text.length);
  };
  return { prefixes: compile('prefix', prefixes), suffixes: compile('suffix', suffixes) };
}
