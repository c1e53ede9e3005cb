// All the symbols of a system in one trie over UTF-16 units, for reading by longest match.

/** What a symbol does. One bit each, so that a set of roles is a mask. */
export const Role = {
  digit: 1,
  alias: 2,
  /** Begins a digit that is spelled as its decimal value. */
  numeral: 4,
  sign: 8,
  plus: 16,
  separator: 32,
  delimiter: 64,
  group: 128,
  underscore: 256,
  open: 512,
  close: 1024,
} as const;
export type Role = (typeof Role)[keyof typeof Role];

export interface Token {
  readonly role: Role;
  readonly text: string;
  /** The digit's value, if this is a digit or an alias. */
  readonly value: number;
}

export interface TrieNode {
  token?: Token;
  children?: Map<number, TrieNode>;
  /** The roles of the symbols that end here or further down. */
  roles: number;
}

/** The spellings of one character that differ in case only, and have its length. */
function casesOf(character: string): string[] {
  const cases = new Set([character, character.toUpperCase(), character.toLowerCase()]);
  const stem = character.slice(0, -1);
  return [...cases].filter((other) => other.length === character.length && other.startsWith(stem));
}

export class SymbolTrie {
  readonly root: TrieNode = { roles: 0 };
  readonly tokens: Token[] = [];
  private readonly characters = new Set<string>();

  constructor(private readonly ignoreCase: boolean) {}

  /** Adds a symbol. If another already has its spelling, returns that other instead. */
  add(token: Token): Token | undefined {
    let node = this.root;
    for (const character of token.text) {
      const spellings = this.ignoreCase ? casesOf(character) : [character];
      for (const spelling of spellings) this.characters.add(spelling);
      for (let index = 0; index < character.length; index++) {
        const units = spellings.map((spelling) => spelling.charCodeAt(index));
        node = SymbolTrie.extend(node, units);
        node.roles |= token.role;
      }
    }
    if (node.token) return node.token;
    node.token = token;
    this.tokens.push(token);
    return undefined;
  }

  /** Finds or makes a child of `parent`, and links each of `units` that is still free to it. */
  private static extend(parent: TrieNode, units: number[]): TrieNode {
    const children = (parent.children ??= new Map<number, TrieNode>());
    const child = units.map((unit) => children.get(unit)).find(Boolean) ?? { roles: 0 };
    for (const unit of units) if (!children.has(unit)) children.set(unit, child);
    return child;
  }

  /** Whether any symbol contains this character. */
  uses(character: string): boolean {
    return this.characters.has(character);
  }

  /** The longest symbol from `start` that ends by `end`. */
  match(text: string, start: number, end = text.length): Token | undefined {
    let longest: Token | undefined;
    let node: TrieNode | undefined = this.root;
    for (let index = start; node?.children && index < end; index++) {
      node = node.children.get(text.charCodeAt(index));
      longest = node?.token ?? longest;
    }
    return longest;
  }

  /** The nodes that the text from `start` passes through, until the trie has no matching child. */
  path(text: string, start: number): TrieNode[] {
    const nodes: TrieNode[] = [];
    let node = this.root.children?.get(text.charCodeAt(start));
    while (node) {
      nodes.push(node);
      node = node.children?.get(text.charCodeAt(start + nodes.length));
    }
    return nodes;
  }
}
