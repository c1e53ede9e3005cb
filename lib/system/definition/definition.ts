// From whatever a caller gave to one checked form. Clashes between symbols are found later.

import { ownText } from '../../caches/own-text.js';
import { systemField as check, type Fields } from '../../errors/arguments.js';
import { count } from '../../errors/describe.js';
import { admitToHeap, HEADER_BYTES, SLOT_BYTES } from '../../errors/heap.js';
import { graphemesOf } from './graphemes.js';
import { holdsFractions, isSigned, radixOf, type Radix } from './kind.js';
import { layoutFrom, type Layout } from './layout.js';

/** Reading looks this far beyond each window of the text. */
export const MAX_SYMBOL_UNITS = 4096;
/** The trie of an alphabet lives on the JavaScript heap. */
const MAX_ALPHABET_UNITS = 2 ** 21;

/** A mark as given: its text, `null` for none, or `undefined` for the default. */
export type GivenMark = string | null | undefined;

export interface Definition extends Omit<Radix, 'isCaseless'> {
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
}

const FIELDS = [
  ...['base', 'digits', 'sign', 'plus', 'separator', 'group', 'delimiter'],
  ...['lowercase', 'ignoreCase', 'aliases', 'ignore', 'kind', 'width', 'layout'],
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
  admitToHeap(value.length * (3 * SLOT_BYTES + HEADER_BYTES));
  let units = 0;
  const items = typeof value === 'string' ? graphemesOf(ownText(value), MAX_SYMBOL_UNITS) : value;
  return Array.from(items, (item, index) => {
    const text = symbol(`${name}[${index}]`, item);
    checkAlphabetSize(name, (units += text.length));
    return text;
  });
}

/** A kind without signs or fractions has no such mark, and refuses one that is given. */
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

function fieldsOf(system: unknown): Fields {
  if (typeof system === 'number') return { base: system };
  if (typeof system === 'string' || Array.isArray(system)) return { digits: system };
  if (typeof system === 'object' && system !== null)
    return check.fields('a system', system, FIELDS);
  throw check.mismatch('A system', 'a base, a string or array of digits, or an object', system);
}

/** The length of all its digits, aliases and marks. */
export function unitsIn(definition: Definition): number {
  const { digits = [], aliases, ignore, sign, plus, separator, delimiter, group } = definition;
  const marks = [sign, plus, separator, delimiter, group?.symbol];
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
  const kindName = layout ? 'fixed-layout' : kind;
  const lowercase = check.flag('lowercase', fields.lowercase);
  return {
    kind,
    base,
    width,
    digits: lowercase ? digits?.map((digit) => digit.toLowerCase()) : digits,
    sign: markFor(kindName, !layout && isSigned(kind), 'sign', fields.sign),
    plus: markFor(kindName, !layout && isSigned(kind), 'plus', fields.plus),
    separator: markFor(kindName, !layout && holdsFractions(kind), 'separator', fields.separator),
    group: group(fields.group),
    delimiter,
    ignoreCase: check.flag('ignoreCase', fields.ignoreCase) ?? isCaseless,
    aliases: aliases(fields.aliases),
    ignore: ignored(fields.ignore),
    layout,
  };
}
