// Turns a system as given into a checked `Definition`. Clashes between symbols are found later.

import { ownText } from '../../foundation/caches/own-text.js';
import { systemField as check, type Fields } from '../../foundation/errors/arguments.js';
import { count } from '../../foundation/errors/describe.js';
import { HeapSum } from '../../foundation/memory/heap.js';
import { graphemesOf } from './graphemes.js';
import { holdsFractions, isSigned, radixOf, type Radix } from './kind.js';
import { layoutFrom, type Layout } from './layout.js';
import { packingFrom, type Packing } from './packing.js';

/** The longest symbol. Reading looks this far beyond each window of the text. */
const MAX_SYMBOL_UNITS = 4096;
/** The most units in an alphabet, because its trie lives on the JavaScript heap. */
const MAX_ALPHABET_UNITS = 2 ** 21;
/** About what each unit of an alphabet comes to take, in the trie and the tables. */
const HEAP_BYTES_PER_UNIT = 320;
/** The most prefixes, or suffixes, of a system. Each is tried in turn on every value. */
const MAX_AFFIXES = 64;

/** A mark as given: its text, `null` for none, or `undefined` for the default. */
export type GivenMark = string | null | undefined;

export interface Definition extends Omit<Radix, 'isCaseless'> {
  /** Whether its digits come from its base alone, and were not given. */
  readonly isBare: boolean;
  readonly sign: GivenMark;
  readonly plus: GivenMark;
  readonly separator: GivenMark;
  readonly group: { readonly size: number; readonly symbol: string } | undefined;
  readonly delimiter: string | undefined;
  readonly ignoreCase: boolean;
  readonly aliases: readonly (readonly [alias: string, digit: string])[];
  /** Single code points, sorted. */
  readonly ignore: readonly string[];
  readonly layout: Layout | undefined;
  /** The choices of prefix: any is read, and the first is written. Not all may be empty. */
  readonly prefix: readonly string[] | undefined;
  readonly suffix: readonly string[] | undefined;
  readonly packed: Packing | undefined;
}

const FIELDS = [
  ...['base', 'digits', 'sign', 'plus', 'separator', 'group', 'delimiter', 'prefix', 'suffix'],
  ...['lowercase', 'ignoreCase', 'aliases', 'ignore', 'kind', 'width', 'layout', 'packed'],
];

function symbol(name: string, value: unknown): string {
  if (typeof value === 'string' && value.length > 0 && value.length <= MAX_SYMBOL_UNITS)
    return ownText(value);
  throw check.mismatch(name, `text of 1 to ${count(MAX_SYMBOL_UNITS)} characters`, value);
}

function mark(name: string, value: unknown): GivenMark {
  return value === undefined || value === null ? value : symbol(name, value);
}

function checkAlphabetSize(name: string, units: number): void {
  if (units <= MAX_ALPHABET_UNITS) return;
  throw check.error(`${name} must have at most ${count(MAX_ALPHABET_UNITS)} characters in all`);
}

/** The graphemes of a string, or the elements of an array. */
function symbols(name: string, value: unknown): string[] {
  if (typeof value !== 'string' && !Array.isArray(value)) {
    throw check.mismatch(name, 'a string or an array of strings', value);
  }
  checkAlphabetSize(name, value.length);
  const heap = new HeapSum();
  let units = 0;
  const items = typeof value === 'string' ? graphemesOf(ownText(value), MAX_SYMBOL_UNITS) : value;
  return Array.from(items, (item, index) => {
    const text = symbol(`${name}[${index}]`, item);
    checkAlphabetSize(name, (units += text.length));
    heap.add(text.length * HEAP_BYTES_PER_UNIT);
    return text;
  });
}

/** Checks a mark. If this kind has no such mark, returns `null`, or throws if one is given. */
function markFor(kind: string, isUsed: boolean, name: string, value: unknown): GivenMark {
  if (isUsed) return mark(name, value);
  if (value === undefined || value === null) return null;
  throw check.error(`A ${kind} system has no ${name}; leave it out`);
}

function group(value: unknown): Definition['group'] {
  if (value === undefined) return undefined;
  const fields = check.fields('group', value, ['size', 'symbol']);
  const size = check.integer('group.size', fields.size, 1, 2 ** 31);
  return { size, symbol: symbol('group.symbol', fields.symbol) };
}

function aliases(value: unknown): Definition['aliases'] {
  if (value === undefined) return [];
  const fields = check.record('aliases', value);
  const names = symbols('aliases', Object.keys(fields).sort());
  return names.map((name) => [name, symbol('The digit of an alias', fields[name])]);
}

function ignored(value: unknown): string[] {
  if (value === undefined) return [];
  return [...new Set(symbols('ignore', value).join(''))].sort();
}

function affixes(name: string, value: unknown): string[] | undefined {
  const given: unknown[] = Array.isArray(value) ? value : [value ?? ''];
  if (given.length === 0 || given.length > MAX_AFFIXES)
    throw check.mismatch(name, `text, or an array of 1 to ${MAX_AFFIXES} texts`, value);
  const texts = Array.from(given, (text) => (text === '' ? text : symbol(name, text)));
  return texts.some(Boolean) ? [...new Set(texts)] : undefined;
}

function fieldsOf(system: unknown): Fields {
  if (typeof system === 'number') return { base: system };
  if (typeof system === 'string' || Array.isArray(system)) return { digits: system };
  const isObject = typeof system === 'object' && system !== null;
  const fields = isObject ? check.fields('a system', system, FIELDS) : {};
  if (fields.base !== undefined || fields.digits !== undefined) return fields;
  const expected = 'a base, a string or array of digits, or an object with base or digits';
  throw check.mismatch('A system', expected, system);
}

/** The total length of a system's digits, aliases, marks, affixes and ignored characters. */
export function unitsIn(definition: Definition): number {
  const { digits = [], aliases, ignore, sign, plus, separator, delimiter, group } = definition;
  const { prefix = [], suffix = [] } = definition;
  const marks = [sign, plus, separator, delimiter, group?.symbol, ...prefix, ...suffix];
  const all = [...digits, ...aliases.map(([alias]) => alias), ...ignore, ...marks];
  return all.reduce((sum, text) => sum + (text?.length ?? 0), 0);
}

export function define(system: unknown): Definition {
  const fields = fieldsOf(system);
  const given = fields.digits === undefined ? undefined : symbols('digits', fields.digits);
  const radix = radixOf(fields, given);
  const { kind, base, digits, width, isCaseless } = radix;
  const delimiter =
    fields.delimiter === undefined ? undefined : symbol('delimiter', fields.delimiter);
  const layout = layoutFrom(fields.layout, radix, delimiter);
  if (layout && fields.group !== undefined) throw check.error('Give a layout or a group, not both');
  const packed = packingFrom(fields.packed, radix);
  if (layout && packed) throw check.error('A system with a layout cannot be packed');
  const kindName = layout ? 'fixed-layout' : packed ? 'packed' : kind;
  const hasMarks = !layout && !packed;
  const lowercase = check.flag('lowercase', fields.lowercase);
  return {
    kind,
    base,
    width,
    digits: lowercase ? digits?.map((digit) => digit.toLowerCase()) : digits,
    isBare: given === undefined,
    sign: markFor(kindName, hasMarks && isSigned(kind), 'sign', fields.sign),
    plus: markFor(kindName, hasMarks && isSigned(kind), 'plus', fields.plus),
    separator: markFor(kindName, hasMarks && holdsFractions(kind), 'separator', fields.separator),
    group: group(fields.group),
    delimiter,
    ignoreCase: check.flag('ignoreCase', fields.ignoreCase) ?? isCaseless,
    aliases: aliases(fields.aliases),
    ignore: ignored(fields.ignore),
    layout,
    prefix: affixes('prefix', fields.prefix),
    suffix: affixes('suffix', fields.suffix),
    packed,
  };
}
