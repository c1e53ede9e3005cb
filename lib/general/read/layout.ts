// Takes a fixed layout off: `0a:1` becomes `0a01`, which the same system without a layout reads.

import { counted, quote } from '../../foundation/errors/describe.js';
import { RadixError, invalidNumber } from '../../foundation/errors/radix-error.js';
import type { Layout } from '../../system/definition/layout.js';
import { NOT_SIMPLE, type Notation } from '../../system/notation.js';
import { DIGIT_PLACE } from '../../system/spellings.js';
import { withoutAffixes } from './affixes.js';
import { WINDOW_UNITS, type Text } from './cursor.js';
import { invalidDigit } from './syntax-errors.js';

const BYTE = '(25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)';
const DOTTED = new RegExp(`^${[BYTE, BYTE, BYTE, BYTE].join('\\.')}$`);

interface Group {
  readonly text: string;
  readonly index: number;
}

function groupsIn(text: string, symbol: string, start: number): Group[] {
  if (symbol === '') return [{ text, index: start }];
  let index = start;
  return text === ''
    ? []
    : text
        .split(symbol)
        .map((part) => ({ text: part, index: (index += part.length + 1) - part.length - 1 }));
}

/** RFC 4291 lets the last 32 bits be written as an IPv4 address. */
function undotted(groups: Group[], notation: Notation): Group[] {
  const last = groups.at(-1);
  if (!last?.text.includes('.')) return groups;
  const bytes = DOTTED.exec(last.text)?.slice(1).map(Number);
  if (!bytes) throw invalidNumber(`${quote(last.text)} is not four bytes between dots`, last.index);
  const digits = bytes.map((byte) => notation.symbolOf(byte >> 4) + notation.symbolOf(byte & 15));
  const halves = [digits.slice(0, 2), digits.slice(2)];
  return [
    ...groups.slice(0, -1),
    ...halves.map((half) => ({ text: half.join(''), index: last.index })),
  ];
}

/** A doubled symbol stands for as many groups of zeros as are missing, and at least one. */
function expandedGroups(
  text: string,
  symbol: string,
  start: number,
  notation: Notation,
  { groups }: Layout,
): Group[] {
  const gap = text.indexOf(symbol + symbol);
  if (gap < 0) return undotted(groupsIn(text, symbol, start), notation);
  const before = groupsIn(text.slice(0, gap), symbol, start);
  const after = undotted(groupsIn(text.slice(gap + 2), symbol, start + gap + 2), notation);
  const zeros = Math.max(1, groups.length - before.length - after.length);
  return [
    ...before,
    ...new Array<Group>(zeros).fill({ text: notation.symbolOf(0), index: start + gap }),
    ...after,
  ];
}

function checkSymbols({ text, index }: Group, notation: Notation): void {
  for (let place = 0; place < text.length; place++) {
    if ((notation.simpleBytes[text.charCodeAt(place)] ?? NOT_SIMPLE) !== NOT_SIMPLE) continue;
    const symbol = String.fromCodePoint(text.codePointAt(place) ?? 0);
    if (symbol.length > 1 || notation.digitValue(symbol) === undefined)
      throw invalidDigit(symbol, notation, index + place);
  }
}

/** Checks the length of a group, and pads it with leading zeros unless it is a decimal value. */
function filled(
  { text, index }: Group,
  size: number,
  notation: Notation,
  { zeros, groups }: Layout,
): string {
  const { numeralWidth } = notation;
  const length = numeralWidth || size;
  const fewest = zeros === 'required' ? length : 1;
  if (text.length < fewest || text.length > length) {
    const subject = groups.length === 1 ? 'The value' : 'This group';
    const expected = `${fewest === length ? '' : '1 to '}${counted(length, 'digit')}`;
    throw invalidNumber(`${subject} must have ${expected}, but has ${text.length}`, index);
  }
  if (numeralWidth === 0) return text.padStart(size, notation.symbolOf(0));
  if (notation.digitValue(text) === undefined) throw invalidDigit(text, notation, index);
  if (zeros === 'dropped' && /^0./.test(text))
    throw new RadixError(
      'INVALID_DIGIT',
      `${quote(text)} has a zero in front, which some programs read as octal`,
      { index },
    );
  return text;
}

/**
 * Whether the text is meant to be in this spelling. A spelling that opens with marks, such as `{`,
 * is known by them. Any other is known by its length, if the text lacks the layout's own symbol.
 */
function isMeantAs(spelling: string, text: string, hasSymbol: boolean): boolean {
  const opening = spelling.slice(0, spelling.indexOf(DIGIT_PLACE));
  if (opening !== '') return text.slice(0, opening.length).toLowerCase() === opening;
  return !hasSymbol && text.length === spelling.length;
}

function digitsAsSpelled({ text, index }: Group, spelling: string, notation: Notation): string {
  let digits = '';
  for (let place = 0; place < Math.max(text.length, spelling.length); place++) {
    const [wanted, found] = [spelling.charAt(place), text.charAt(place)];
    if (wanted === DIGIT_PLACE && found !== '') {
      checkSymbols({ text: found, index: index + place }, notation);
      digits += found;
    } else if (found.toLowerCase() !== wanted) {
      const expected =
        wanted === DIGIT_PLACE ? 'have a digit' : wanted ? `have ${quote(wanted)}` : 'end';
      throw invalidNumber(`The value must ${expected} here`, index + place);
    }
  }
  return digits;
}

/** Refuses the digits of a layout, in a row, if their value does not fit its bytes. */
export function checkRow(row: string, notation: Notation): void {
  if (notation.largest) notation.checkFit((index) => notation.digitValue(row.charAt(index)));
}

/** Checks text against a layout, and returns its digits without affixes or group symbols. */
export function withoutLayout(
  given: string,
  notation: Notation,
  layout: Layout,
  skipsSpace: boolean,
  takesSpellings: boolean,
): string {
  const { groups: sizes, symbol: symbols, compressed } = layout;
  const trimmed = skipsSpace ? given.trim() : given;
  const [text, start] = withoutAffixes(trimmed, given.indexOf(trimmed), notation);
  const used = symbols.find((other) => text.includes(other));
  const spelling = notation.spellings.find((other) => isMeantAs(other, text, used !== undefined));
  if (spelling && takesSpellings)
    return digitsAsSpelled({ text, index: start }, spelling, notation);
  const symbol = used ?? symbols[0] ?? '';
  const groups = compressed
    ? expandedGroups(text, symbol, start, notation, layout)
    : groupsIn(text, symbol, start);
  for (const group of groups) checkSymbols(group, notation);
  if (groups.length !== sizes.length) {
    throw invalidNumber(
      `The value must have ${counted(sizes.length, 'group')} with ${quote(symbol)} between them, but has ${groups.length}`,
      groups[sizes.length]?.index,
    );
  }
  const row = groups
    .map((group, place) => filled(group, sizes[place] ?? 0, notation, layout))
    .join(notation.definition.delimiter ?? '');
  checkRow(row, notation);
  return row;
}

/** Applies `withoutLayout` if the system has a layout, and otherwise returns the text as it is. */
export function digitRowOf(
  text: Text,
  notation: Notation,
  skipsSpace: boolean,
  takesSpellings: boolean,
): Text {
  const { layout } = notation.definition;
  if (!layout) return text;
  if (text.length > WINDOW_UNITS)
    throw invalidNumber("The value is far longer than its system's layout");
  return withoutLayout(text.slice(0, text.length), notation, layout, skipsSpace, takesSpellings);
}
