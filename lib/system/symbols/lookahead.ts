// Longest match may follow a long symbol almost to its end, settle for a short one, and start again
// one unit on. Where that can happen, one pass from the end of the text first finds how far to look
// from each offset: Aho and Corasick's automaton, on the symbols spelled backward.

import type { SymbolTrie, TrieNode } from './trie.js';

/**
 * Looking ahead this far at each digit, even in vain, is cheaper than a separate pass over the
 * text. No emoji is nearly this long.
 */
const HARMLESS_UNITS = 32;

/** A state of the automaton. It stands for a suffix of some symbol. */
interface State {
  readonly before: Map<number, State>;
  /** The longest prefix of this suffix that is also the suffix of a symbol. */
  fallback: State | undefined;
  /** The length of the longest whole symbol that this suffix starts with. */
  longest: number;
}

const newState = (): State => ({ before: new Map(), fallback: undefined, longest: 0 });

/** Whether some symbol goes on far beyond a shorter one that it starts with. */
export function looksFarInVain(trie: SymbolTrie): boolean {
  return trie.tokens.some(({ text }) => {
    if (text.length <= HARMLESS_UNITS) return false;
    const ends = trie.path(text, 0).flatMap(({ token }, index) => (token ? [index] : []));
    return ends.some((end, index) => end - (ends[index - 1] ?? end) > HARMLESS_UNITS);
  });
}

/**
 * Returns a function that maps code units which the trie treats alike, such as the two cases of a
 * letter, to one unit.
 */
function folderOf(trie: SymbolTrie): (unit: number) => number {
  const alike = new Map<number, number>();
  const fold = (unit: number): number => {
    const other = alike.get(unit);
    return other === undefined ? unit : fold(other);
  };
  // Iterating a Set visits what is added meanwhile.
  const nodes = new Set([trie.root]);
  for (const { children = [] } of nodes) {
    const firstUnits = new Map<TrieNode, number>();
    for (const [unit, child] of children) {
      const first = firstUnits.get(child) ?? unit;
      if (fold(unit) !== fold(first)) alike.set(fold(unit), fold(first));
      firstUnits.set(child, first);
      nodes.add(child);
    }
  }
  return fold;
}

export class Lookahead {
  private readonly root = newState();
  private readonly fold: (unit: number) => number;

  constructor(trie: SymbolTrie) {
    this.fold = folderOf(trie);
    for (const { text } of trie.tokens) this.add(text);
    const states = [this.root];
    for (const { before, fallback } of states) {
      for (const [unit, state] of before) {
        state.fallback = this.step(fallback, unit);
        state.longest ||= state.fallback.longest;
        states.push(state);
      }
    }
  }

  private add(symbol: string): void {
    let state = this.root;
    for (let index = symbol.length - 1; index >= 0; index--) {
      const unit = this.fold(symbol.charCodeAt(index));
      const next = state.before.get(unit) ?? newState();
      state.before.set(unit, next);
      state = next;
    }
    state.longest = symbol.length;
  }

  private step(from: State | undefined, unit: number): State {
    for (let state = from; state; state = state.fallback) {
      const next = state.before.get(unit);
      if (next) return next;
    }
    return this.root;
  }

  /** For each offset in the text, a bound on the length of a symbol that starts there. */
  reachesIn(text: string): Uint16Array {
    const reaches = new Uint16Array(text.length);
    for (let index = text.length - 1, state = this.root; index >= 0; index--) {
      state = this.step(state, this.fold(text.charCodeAt(index)));
      reaches[index] = state.longest;
    }
    return reaches;
  }
}
