// Gathers the symbols of a system. Those that were given must not clash; a default that would is
// switched off.

import { systemField as check } from '../../foundation/errors/arguments.js';
import { quote } from '../../foundation/errors/describe.js';
import type { Definition } from '../definition/definition.js';
import { FIGURES } from '../definition/standard-digits.js';
import { findAmbiguity } from './ambiguity.js';
import { Role, SymbolTrie, type Token } from './trie.js';

/** Up to this base `_` groups digits, as in source code. In higher bases it ends an ID's prefix. */
const MAX_UNDERSCORE_BASE = 16;

const ROLE_NAMES = new Map<Role, string>([
  [Role.digit, 'digit'],
  [Role.alias, 'alias'],
  [Role.sign, 'sign'],
  [Role.plus, 'plus'],
  [Role.separator, 'separator'],
  [Role.delimiter, 'delimiter'],
  [Role.group, 'group symbol'],
]);

function nameOf({ role, text }: Token): string {
  return `the ${ROLE_NAMES.get(role) ?? 'symbol'} ${quote(text)}`;
}

function mark(role: Role, text: string | null | undefined): Token[] {
  return typeof text === 'string' ? [{ role, text, value: 0 }] : [];
}

/** The characters of digits that are spelled as their decimal values. */
function numeralCharacters({ digits, delimiter }: Definition): string {
  if (digits) return '';
  return delimiter === undefined ? `#${FIGURES}` : FIGURES;
}

function digitTokens({ digits, delimiter }: Definition): Token[] {
  if (digits) return digits.map((text, value) => ({ role: Role.digit, text, value }));
  const starts = delimiter === undefined ? ['#'] : FIGURES.split('');
  return starts.flatMap((text) => mark(Role.numeral, text));
}

function givenMarks(definition: Definition): Token[] {
  return [
    ...mark(Role.sign, definition.sign),
    ...mark(Role.plus, definition.plus),
    ...mark(Role.separator, definition.separator),
    ...mark(Role.delimiter, definition.delimiter),
    ...mark(Role.group, definition.group?.symbol),
  ];
}

function defaultMarks({ kind, sign, plus, separator, prefix, packed }: Definition): Token[] {
  if (packed) return [];
  const hasPlus = plus === undefined && !prefix?.some((text) => text.startsWith('+'));
  return [
    ...mark(Role.sign, sign === undefined ? '-' : null),
    ...mark(Role.plus, hasPlus ? '+' : null),
    ...mark(Role.separator, separator === undefined ? '.' : null),
    ...mark(Role.open, kind === 'standard' ? '(' : null),
    ...mark(Role.close, kind === 'standard' ? ')' : null),
  ];
}

function aliasToken(alias: string, digit: string, trie: SymbolTrie, definition: Definition): Token {
  const target = trie.match(digit, 0);
  if (target?.role === Role.digit && target.text.length === digit.length) {
    return { role: Role.alias, text: alias, value: target.value };
  }
  const value = Number(/^#?(\d+)$/.exec(digit)?.[1]);
  if (!definition.digits && value < definition.base)
    return { role: Role.alias, text: alias, value };
  throw check.error(`The alias ${quote(alias)} stands for ${quote(digit)}, which is not a digit`);
}

function addGiven(trie: SymbolTrie, token: Token, reserved: string): void {
  if (token.role !== Role.numeral && reserved.split('').some((used) => token.text.includes(used))) {
    throw check.error(`Digits are spelled with ${reserved}, so ${nameOf(token)} cannot hold those`);
  }
  const holder = trie.add(token);
  if (
    !holder ||
    (token.role === Role.alias && holder.role <= Role.alias && holder.value === token.value)
  )
    return;
  throw check.error(
    holder.role === token.role
      ? `A system must not repeat ${nameOf(token)}${holder.text === token.text ? '' : ' in another case, if it ignores case'}`
      : `A system cannot have both ${nameOf(holder)} and ${nameOf(token)}; change one`,
  );
}

function givenSymbols(definition: Definition): SymbolTrie {
  const trie = new SymbolTrie(definition.ignoreCase);
  const reserved = numeralCharacters(definition);
  for (const token of digitTokens(definition)) addGiven(trie, token, reserved);
  for (const token of givenMarks(definition)) addGiven(trie, token, reserved);
  for (const [alias, digit] of definition.aliases) {
    addGiven(trie, aliasToken(alias, digit, trie, definition), reserved);
  }

  const needed = definition.ignore.find(
    (skipped) =>
      trie.uses(skipped) ||
      reserved.includes(skipped) ||
      definition.layout?.symbol.includes(skipped),
  );
  if (needed !== undefined) {
    throw check.error(`${quote(needed)} cannot be ignored, because a digit or a mark contains it`);
  }
  const ambiguity = findAmbiguity(trie, definition.delimiter !== undefined);
  if (ambiguity) {
    const cure = definition.delimiter === undefined ? 'set a delimiter' : 'use another delimiter';
    throw check.error(
      `This system could misread its own output: ${nameOf(ambiguity.written)} and what follows it ` +
        `may spell ${nameOf(ambiguity.misreadAs)}. Change one of them, or ${cure}`,
    );
  }
  return trie;
}

function clashes(candidate: Token, trie: SymbolTrie, definition: Definition): boolean {
  if (definition.ignore.includes(candidate.text)) return true;
  if (!trie.uses(candidate.text)) return false;
  if (trie.match(candidate.text, 0)) return true;
  const trial = new SymbolTrie(definition.ignoreCase);
  for (const token of [...trie.tokens, candidate]) trial.add(token);
  return findAmbiguity(trial, definition.delimiter !== undefined) !== undefined;
}

export function gatherSymbols(definition: Definition): SymbolTrie {
  const trie = givenSymbols(definition);
  for (const token of defaultMarks(definition)) {
    if (!clashes(token, trie, definition)) trie.add(token);
  }
  const { base, delimiter, prefix = [], suffix = [], packed } = definition;
  // Beside the prefix `t3_`, the text `t1_a` must not pass for digits with an underscore among them.
  const isAffixed = [...prefix, ...suffix].join().includes('_');
  const isUnused = delimiter === undefined && !trie.uses('_') && !isAffixed && !packed;
  if (isUnused && base <= MAX_UNDERSCORE_BASE)
    trie.add({ role: Role.underscore, text: '_', value: 0 });
  return trie;
}
