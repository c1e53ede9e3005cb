// A notation as the table that native/core/symbols/reader.h reads: a header, a map of bytes,
// a map of code points, the edges of the trie in a hash table, and another of whole digits.

import type { Notation } from '../../system/notation.js';
import { Role, type Token, type TrieNode } from '../../system/symbols/trie.js';
import { BYTE_BASE } from '../digits.js';
import { joinTable } from './join-table.js';

const ROOT = 1;
const EDGE_WORDS = 4;
const GOLDEN_RATIO = 0x9e3779b1;
const CLUSTER_UNITS = 8;
const CLUSTER_WORDS = 6;
const MAX_CLUSTERS = 2 ** 12;
const NO_DIGIT = 0xffffffff;
/** A wider spread of code points is left to the trie. */
const MAX_CODE_POINT_SPAN = 2 ** 17;

/** All that the reader needs to know of a role. */
const Kind = { none: 0, digit: 1, numeral: 2, joiner: 3, underscore: 4, mark: 5 } as const;

function kindOf(token: Token | undefined): number {
  if (!token) return Kind.none;
  if (token.role & (Role.digit | Role.alias)) return Kind.digit;
  if (token.role & (Role.delimiter | Role.group)) return Kind.joiner;
  if (token.role === Role.numeral) return Kind.numeral;
  return token.role === Role.underscore ? Kind.underscore : Kind.mark;
}

/** For a digit this is its value, and for any other symbol its role. */
function valueOf(token: Token | undefined): number {
  return (kindOf(token) === Kind.digit ? token?.value : token?.role) ?? 0;
}

function hashOf(parent: number, unit: number): number {
  const mixed = Math.imul(Math.imul(parent, 0x10001) + unit, GOLDEN_RATIO);
  return mixed ^ (mixed >>> 16);
}

function edgesOf(root: TrieNode): Uint32Array {
  // Iterating a Map visits what is added meanwhile, so this numbers every inner node.
  const numbers = new Map([[root, ROOT]]);
  let edgeCount = 0;
  for (const { children } of numbers.keys()) {
    for (const child of children?.values() ?? []) {
      if (child.children && !numbers.has(child)) numbers.set(child, numbers.size + ROOT);
      edgeCount++;
    }
  }

  // Collisions cost mispredicted branches, so a small table is kept very sparse.
  const slots = 2 ** Math.ceil(Math.log2(edgeCount * (edgeCount < 256 ? 8 : 2)));
  const edges = new Uint32Array(slots * EDGE_WORDS);
  for (const [{ children }, parent] of numbers) {
    for (const [unit, child] of children ?? []) {
      let slot = hashOf(parent, unit) & (slots - 1);
      while (edges[slot * EDGE_WORDS] !== 0) slot = (slot + 1) & (slots - 1);
      const label = unit + kindOf(child.token) * 0x10000;
      edges.set([parent, label, numbers.get(child) ?? 0, valueOf(child.token)], slot * EDGE_WORDS);
    }
  }
  return edges;
}

/**
 * A table from code point to digit value, for digits that are one code point and begin no other
 * symbol. It is empty if the map of bytes covers them.
 */
function codePointsOf({ trie, base }: Notation): { first: number; values: Uint32Array } {
  const values = new Map<number, number>();
  let first = Infinity;
  let last = 0;
  for (const { role, text, value } of trie.tokens) {
    const codePoint = text.codePointAt(0) ?? 0;
    const isLone = codePoint >= 0xd800 && codePoint < 0xe000;
    if (role !== Role.digit || isLone || String.fromCodePoint(codePoint) !== text) continue;
    if (trie.path(text, 0).at(-1)?.children) continue;
    values.set(codePoint, value);
    first = Math.min(first, codePoint);
    last = Math.max(last, codePoint);
  }
  const bytesSuffice = last < BYTE_BASE && base <= BYTE_BASE;
  if (values.size === 0 || bytesSuffice || last - first >= MAX_CODE_POINT_SPAN) {
    return { first: 0, values: new Uint32Array(0) };
  }
  const table = new Uint32Array(last - first + 1).fill(NO_DIGIT);
  for (const [codePoint, value] of values) table[codePoint - first] = value;
  return { first, values: table };
}

/**
 * A hash table of the digits of 2 to 8 units. It is empty unless most digits have that length, and
 * at least one of them has several code points.
 */
function clustersOf({ trie, base }: Notation): Uint32Array {
  const fitting = trie.tokens.filter(
    ({ role, text }) =>
      role === Role.digit &&
      text.length >= 2 &&
      text.length <= CLUSTER_UNITS &&
      !trie.path(text, 0).at(-1)?.children,
  );
  if (
    2 * fitting.length <= base ||
    base > MAX_CLUSTERS / 2 ||
    fitting.every(({ text }) => /^.$/su.test(text))
  )
    return new Uint32Array(0);
  const slots = Math.min(MAX_CLUSTERS, 2 ** Math.ceil(Math.log2(16 * base)));
  const words = new Uint32Array(slots * CLUSTER_WORDS);
  const units = new Uint16Array(words.buffer);
  // If two digits hash to one slot, the later overwrites the earlier, which the trie still finds.
  for (const { text, value } of fitting) {
    const hash = Math.imul(text.charCodeAt(0) + (text.charCodeAt(1) << 16), GOLDEN_RATIO) >>> 20;
    const start = (hash & (slots - 1)) * CLUSTER_WORDS;
    for (let index = 0; index < text.length; index++)
      units[2 * start + index] = text.charCodeAt(index);
    words.set([text.length, value], start + CLUSTER_UNITS / 2);
  }
  return words;
}

export function readingTable(notation: Notation): ArrayBuffer {
  const codePoints = codePointsOf(notation);
  const edges = edgesOf(notation.trie.root);
  const clusters = clustersOf(notation);
  const header = Uint32Array.of(
    notation.base - 1,
    notation.numeralWidth,
    notation.definition.delimiter === undefined ? 0 : 1,
    codePoints.first,
    codePoints.values.length,
    edges.length / EDGE_WORDS,
    clusters.length / CLUSTER_WORDS,
  );
  return joinTable([header, notation.simpleBytes, codePoints.values, edges, clusters]);
}
