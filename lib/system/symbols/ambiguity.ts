// Could a system misread its own output?
//
// Longest match goes wrong exactly when a symbol that is written is a proper prefix of another
// symbol, and what may be written after it supplies the rest of the longer one.

import { Role, type SymbolTrie, type Token } from './trie.js';

export interface Ambiguity {
  readonly written: Token;
  readonly misreadAs: Token;
}

const DIGITS = Role.digit | Role.numeral;
const AFTER_DIGIT = Role.delimiter | Role.group | Role.separator | Role.open | Role.close;

/** The mask of the roles that may follow a symbol of this role in output. */
function successors(role: Role, delimited: boolean): number {
  if (role & DIGITS) return delimited ? AFTER_DIGIT : AFTER_DIGIT | DIGITS;
  if (role === Role.separator) return DIGITS | Role.open;
  return role & (Role.alias | Role.underscore | Role.close) ? 0 : DIGITS;
}

/** If a run of written symbols can start with the text `longer`, returns the first of that run. */
function shorterReading(trie: SymbolTrie, longer: string, delimited: boolean): Token | undefined {
  // At each offset: the roles that may come next, and a symbol that led there.
  const expected = new Map<number, { roles: number; first: Token }>();
  const reach = (offset: number, token: Token, first: Token): void => {
    const roles = (expected.get(offset)?.roles ?? 0) | successors(token.role, delimited);
    expected.set(offset, { roles, first });
  };

  trie.path(longer, 0).forEach(({ token }, index) => {
    if (token && index + 1 < longer.length) reach(index + 1, token, token);
  });
  for (let offset = 1; offset < longer.length && expected.size > 0; offset++) {
    const here = expected.get(offset);
    if (!here) continue;
    for (const [index, { token, roles }] of trie.path(longer, offset).entries()) {
      const end = offset + index + 1;
      if (end === longer.length && roles & here.roles) return here.first;
      if (token && token.role & here.roles) reach(end, token, here.first);
    }
  }
  return undefined;
}

export function findAmbiguity(trie: SymbolTrie, delimited: boolean): Ambiguity | undefined {
  for (const misreadAs of trie.tokens) {
    if (misreadAs.text.length === 1) continue;
    const written = shorterReading(trie, misreadAs.text, delimited);
    if (written) return { written, misreadAs };
  }
  return undefined;
}
