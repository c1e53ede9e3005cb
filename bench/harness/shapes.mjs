// Short values as users bring them. Each shape has:
//   value(seed)   an input
//   given         its systems and options
//   literals      the call of `convert`, with those written out
//   peer          what a user would write on V8's BigInt, which also checks our result
//   bare          the same digits with nothing around them, and their two bases
import { convert, systems } from 'radix-gmp';

import { textIn } from './conversions.mjs';

const { base36Lower: LOWER, hexLower: HEX } = systems;
const BASE_62 = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';

/** In one piece, as text from a file or a socket is. */
const flat = (text) => Buffer.from(text).toString();
const to36 = (text) => BigInt(text).toString(36);
const grouped = (digits, size, symbol) =>
  digits.replace(new RegExp(`\\B(?=(.{${size}})+$)`, 'g'), symbol);

/** Digits worth `lowest` and up, by one division each. */
function spell(integer, radix, lowest, symbols) {
  const size = BigInt(symbols.length);
  let text = '';
  for (let rest = integer; rest !== 0n;) {
    const index = (((rest - lowest) % size) + size) % size;
    text = symbols[index] + text;
    rest = (rest - lowest - index) / radix;
  }
  return text;
}

/** `calling(call)` gives the function that passes a value and the literals to `call`. */
function of(name, [from, length, to], dress, calling, peer) {
  const [, ...given] = calling((...all) => all)();
  const digits = (seed) => textIn(from, length, seed);
  const value = (seed) => {
    const dressed = dress(digits(seed), seed);
    return typeof dressed === 'string' ? flat(dressed) : dressed;
  };
  return { name, value, given, literals: calling(convert), peer, bare: { digits, from, to } };
}

const same = (digits) => digits;
const uuid = (hex) => hex.replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');

const uuidTo62 = (text) =>
  spell(BigInt(`0x${text.replaceAll('-', '')}`), 62n, 0n, BASE_62).padStart(22, '0');

const toPrefixedHex = (length) =>
  of(
    `${length} digits to hex, prefix`,
    [10, length, HEX],
    same,
    (call) => (text) => call(text, 10, HEX, { prefix: true }),
    (text) => `0x${BigInt(text).toString(16)}`,
  );

const fromPrefixedHex = (length) =>
  of(
    `0x and ${length} hex digits to decimal`,
    [16, length, 10],
    (hex) => `0x${hex}`,
    (call) => (text) => call(text, 16, 10),
    (text) => BigInt(text).toString(),
  );

const D39 = [10, 39, LOWER];

/** Those of 39 decimal digits, or as many bits. */
export const SHAPES_OF_39 = [
  of(
    '39 digits',
    D39,
    same,
    (call) => (text) => call(text, 10, { base: 36, lowercase: true }, {}),
    to36,
  ),
  of(
    '39 digits, width',
    D39,
    same,
    (call) => (text) => call(text, 10, { base: 36, lowercase: true }, { width: 28 }),
    (text) => to36(text).padStart(28, '0'),
  ),
  of(
    '39 digits, signed, plusSign',
    D39,
    (digits, seed) => (seed % 2 ? `-${digits}` : digits),
    (call) => (text) => call(text, 10, LOWER, { plusSign: true }),
    (text) => (text[0] === '-' ? '' : '+') + to36(text),
  ),
  of(
    '39 digits in spaces and CRLF',
    D39,
    (digits) => `  ${digits}\r\n`,
    (call) => (text) => call(text, 10, LOWER),
    to36,
  ),
  of(
    '39 digits, strict, maxDigits: 100',
    D39,
    same,
    (call) => (text) => call(text, 10, LOWER, { strict: true, maxDigits: 100, maxExpansion: 0 }),
    to36,
  ),
  of(
    '39 digits from groups',
    D39,
    (digits) => grouped(digits, 3, ','),
    (call) => (text) => call(text, { base: 10, group: { size: 3, symbol: ',' } }, LOWER),
    (text) => to36(text.replaceAll(',', '')),
  ),
  of(
    '39 digits to groups',
    D39,
    same,
    (call) => (text) =>
      call(text, 10, { base: 36, lowercase: true, group: { size: 4, symbol: '-' } }),
    (text) => grouped(to36(text), 4, '-'),
  ),
  toPrefixedHex(39),
  fromPrefixedHex(32),
  of(
    'A UUID to base 62, width',
    [16, 32, 62],
    uuid,
    (call) => (text) => call(text, { base: 16, ignore: '-' }, { base: 62 }, { width: 22 }),
    uuidTo62,
  ),
  of(
    'The same from systems.uuid',
    [16, 32, 62],
    uuid,
    (call) => (text) => call(text, systems.uuid, 62, { width: 22 }),
    uuidTo62,
  ),
  of(
    'A bigint of 39 digits',
    D39,
    BigInt,
    (call) => (value) => call(value, 10, LOWER),
    (value) => value.toString(36),
  ),
  of(
    '39 digits to base −36',
    [10, 39, 36],
    same,
    (call) => (text) => call(text, 10, -36),
    (text) => spell(BigInt(text), -36n, 0n, BASE_62.slice(0, 36)),
  ),
  of(
    '39 digits to balanced base 35',
    [10, 39, 35],
    same,
    (call) => (text) => call(text, 10, { base: 35, kind: 'balanced' }),
    (text) => spell(BigInt(text), 35n, -17n, BASE_62.slice(0, 35)),
  ),
  of(
    '39 digits to a 136-bit complement in hex',
    [10, 39, 16],
    (digits) => `-${digits}`,
    (call) => (text) =>
      call(text, 10, { base: 16, kind: 'complement', width: 34, lowercase: true }),
    (text) => BigInt.asUintN(136, BigInt(text)).toString(16),
  ),
];

export const INTEGER_SHAPES = [
  ...SHAPES_OF_39,
  fromPrefixedHex(64),
  toPrefixedHex(77),
  fromPrefixedHex(4),
  of(
    'A bigint of 19 digits',
    [10, 19, LOWER],
    BigInt,
    (call) => (value) => call(value, 10, LOWER),
    (value) => value.toString(36),
  ),
  of(
    'A number of 9 digits',
    [10, 9, LOWER],
    Number,
    (call) => (value) => call(value, 10, LOWER),
    (value) => value.toString(36),
  ),
  of(
    '4 digits to a spreadsheet column',
    [10, 4, 26],
    same,
    (call) => (text) => call(text, 10, systems.spreadsheetColumn),
    (text) => spell(BigInt(text), 26n, 1n, BASE_62.slice(10, 36)),
  ),
  of(
    'A spreadsheet column to decimal',
    [26, 3, 10],
    (digits) => digits.replace(/./g, (digit) => BASE_62[10 + parseInt(digit, 26)]),
    (call) => (text) => call(text, systems.spreadsheetColumn, 10),
    (text) => String([...text].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0)),
  ),
  of(
    '9 digits to a 32-bit complement',
    [10, 9, 2],
    (digits) => `-${digits}`,
    (call) => (text) => call(text, 10, { base: 2, kind: 'complement', width: 32 }),
    (text) => (text >>> 0).toString(2),
  ),
  of(
    '4 bytes between dots to decimal',
    [16, 8, 10],
    (hex) => Buffer.from(hex, 'hex').join('.'),
    (call) => (text) => call(text, { base: 256, delimiter: '.' }, 10),
    (text) => String(text.split('.').reduce((sum, byte) => 256 * sum + Number(byte), 0)),
  ),
  of(
    '12 digits to base 60, delimited',
    [10, 12, 60],
    same,
    (call) => (text) => call(text, 10, systems.sexagesimal),
    (text) =>
      spell(
        BigInt(text),
        60n,
        0n,
        Array.from({ length: 60 }, (_, digit) => `:${String(digit).padStart(2, '0')}`),
      ).replace(/^:0?/, ''),
  ),
];

const pointAt = (at) => (digits) => `${digits.slice(0, at)}.${digits.slice(at, -1)}7`;

/** To hexadecimal places, adding `bias` halves of the last before the cut. No tie occurs. */
const inHex =
  (placesOf, bias = 0n) =>
  (text) => {
    const [integer, fraction] = text.split('.');
    const places = placesOf(BigInt(integer).toString(16).length);
    const unit = 10n ** BigInt(fraction.length);
    const hex = (
      ((BigInt(integer + fraction) << BigInt(4 * places + 1)) + bias * unit) /
      (2n * unit)
    ).toString(16);
    return `${hex.slice(0, -places)}.${hex.slice(-places)}`;
  };

export const FRACTION_SHAPES = [
  of(
    '2 digits, one after the point',
    [10, 2, HEX],
    pointAt(1),
    (call) => (text) => call(text, 10, HEX),
    inHex(() => 6),
  ),
  of(
    '8 digits, two after the point',
    [10, 8, HEX],
    pointAt(6),
    (call) => (text) => call(text, 10, HEX),
    inHex(() => 6),
  ),
  of(
    '123456.654321 to hex, 8 places',
    [10, 12, HEX],
    pointAt(6),
    (call) => (text) => call(text, 10, HEX, { precision: 8 }),
    inHex(() => 8),
  ),
  of(
    '20 digits, half after the point',
    [10, 20, HEX],
    pointAt(10),
    (call) => (text) => call(text, 10, HEX),
    inHex(() => 10),
  ),
  of(
    "The same, precision: 'source', halfEven",
    [10, 20, HEX],
    pointAt(10),
    (call) => (text) => call(text, 10, HEX, { precision: 'source', rounding: 'halfEven' }),
    inHex(() => 9, 1n),
  ),
  of(
    'The same, 16 significant digits',
    [10, 20, HEX],
    pointAt(10),
    (call) => (text) => call(text, 10, HEX, { significantDigits: 16 }),
    inHex((before) => 16 - before),
  ),
];

/** Inputs of a shape, on each of which `ours` has given what the peer gives. */
export function checkedInputs({ name, value, peer }, count, ...ours) {
  const inputs = Array.from({ length: count }, (_, seed) => value(seed));
  if (!inputs.every((input) => ours.every((work) => work(input) === peer(input))))
    throw new Error(`The results differ for: ${name}`);
  return inputs;
}
