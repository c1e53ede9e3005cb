// Remembers what was compiled from a call's systems and options, by their content. So a loop that
// passes fresh literals, or several pairs in turn, compiles each combination once.
//
// The arguments are flattened to a sequence of tokens, which is a path in a trie. A cache hit
// allocates nothing.

import { ownText } from '../../foundation/caches/own-text.js';
import { Notation } from '../../system/notation.js';
import { NOTATION } from '../../system/resolve.js';
import { NumeralSystem } from '../numeral-system.js';

/** The deepest nesting in any valid argument, which is `system.cloned.layout.groups`. */
const MAX_DEPTH = 4;
const MAX_ARRAY_LENGTH = 4096;
/** The cache is emptied when it would hold more tokens, characters and symbols than this. */
const MAX_WEIGHT = 2 ** 17;
/** The weight that each entry adds, apart from its contents. */
const ENTRY_WEIGHT = 128;

const [OBJECT, ARRAY, END, NO_TOKEN] = [Symbol(), Symbol(), Symbol(), Symbol()];

class Node<T> {
  entry: T | undefined = undefined;
  private readonly children = new Map<unknown, Node<T>>();
  /** The branch that was taken last, which saves a look-up when the same arguments come again. */
  private token: unknown = NO_TOKEN;
  private child: Node<T> | undefined = undefined;

  /** `key` is the token that leads here, and is kept in place of the caller's own. */
  constructor(private readonly key?: unknown) {}

  next(token: unknown, creates: boolean): Node<T> | undefined {
    return token === this.token ? this.child : this.lookUp(token, creates);
  }

  private lookUp(token: unknown, creates: boolean): Node<T> | undefined {
    let child = this.children.get(token);
    if (!child && creates) {
      child = new Node(ownText(token));
      this.children.set(child.key, child);
    }
    if (!child) return undefined;
    this.token = child.key;
    return (this.child = child);
  }
}

const isLiteral = (value: object): value is Record<string, unknown> =>
  Object.getPrototypeOf(value) === Object.prototype;

function compiledForm(value: object): Notation | undefined {
  if (value instanceof NumeralSystem) return value[NOTATION];
  return value instanceof Notation ? value : undefined;
}

function follow<T>(
  node: Node<T> | undefined,
  value: unknown,
  depth: number,
  creates: boolean,
): Node<T> | undefined {
  if (typeof value !== 'object' || value === null) return node?.next(value, creates);
  return node && followObject(node, value, depth, creates);
}

function followObject<T>(
  from: Node<T>,
  value: object,
  depth: number,
  creates: boolean,
): Node<T> | undefined {
  const notation = compiledForm(value);
  if (notation) return from.next(notation, creates);
  if (depth === MAX_DEPTH) return undefined;
  let node;
  if (Array.isArray(value)) {
    node = from.next(ARRAY, creates);
    for (let index = 0; node && index < value.length; index++)
      node = follow(node, value[index], depth + 1, creates);
  } else if (isLiteral(value)) {
    node = from.next(OBJECT, creates);
    let keys = 0;
    for (const key in value) {
      node = follow(node?.next(key, creates), value[key], depth + 1, creates);
      keys++;
    }
    // The loop misses a field that is not enumerable, so an object with one is not cached.
    if (keys !== Object.getOwnPropertyNames(value).length) return undefined;
  }
  return node?.next(END, creates);
}

/** Copies and weighs arguments, so that no getter can change them between compiling and caching. */
class Snapshot {
  weight = ENTRY_WEIGHT;

  of(value: unknown, depth = 0): unknown {
    this.weight += typeof value === 'string' ? value.length + 1 : 1;
    if (typeof value !== 'object' || value === null) return value;
    const notation = compiledForm(value);
    if (notation) {
      this.weight += notation.trie.tokens.length;
      return value;
    }
    if (depth < MAX_DEPTH && Array.isArray(value) && value.length <= MAX_ARRAY_LENGTH)
      return Array.from(value, (item) => this.of(item, depth + 1));
    if (depth < MAX_DEPTH && isLiteral(value)) {
      const keys = Object.keys(value);
      if (keys.length === Reflect.ownKeys(value).length && keys.length <= MAX_ARRAY_LENGTH)
        return Object.fromEntries(keys.map((key) => [key, this.of(value[key], depth + 1)]));
    }
    this.weight = Infinity;
    return value;
  }
}

/** The part of a cache that holds the results of one `compile` function. */
export class Shelf<T, A, B, C> {
  root = new Node<T>();

  constructor(
    private readonly cache: ArgumentCache<T>,
    private readonly compile: (first: A, second: B, third: C) => T,
  ) {}

  get(first: A, second: B, third: C): T {
    return this.find(first, second, third, false)?.entry ?? this.add(first, second, third);
  }

  private find(
    first: unknown,
    second: unknown,
    third: unknown,
    creates: boolean,
  ): Node<T> | undefined {
    const afterFirst = follow(this.root, first, 0, creates);
    return follow(follow(afterFirst, second, 0, creates), third, 0, creates);
  }

  private add(first: A, second: B, third: C): T {
    const snapshot = new Snapshot();
    const copies = [first, second, third].map((value) => snapshot.of(value)) as [A, B, C];
    const entry = this.compile(...copies);
    if (snapshot.weight === Infinity) return entry;
    this.cache.makeRoom(snapshot.weight);
    const node = this.find(...copies, true);
    if (node) node.entry = entry;
    return entry;
  }
}

export class ArgumentCache<T> {
  private readonly shelves: { root: Node<T> }[] = [];
  private weight = 0;

  /** Memoises `compile`, which gets the arguments or copies of them. A throw is not cached. */
  shelf<A, B, C = void>(compile: (first: A, second: B, third: C) => T): Shelf<T, A, B, C> {
    const shelf = new Shelf(this, compile);
    this.shelves.push(shelf);
    return shelf;
  }

  /** Empties the cache if a new entry would overfill it. An oversized entry is kept, but alone. */
  makeRoom(weight: number): void {
    if ((this.weight += weight) <= MAX_WEIGHT) return;
    for (const shelf of this.shelves) shelf.root = new Node();
    this.weight = weight;
  }
}
