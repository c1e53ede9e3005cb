// One short value a call.
import {
  bytes,
  decimal,
  EMOJI,
  fraction,
  hex,
  respell,
  several,
  uuid,
} from '../../../harness/inputs.mjs';
import { awaiting, calling } from '../contestants.mjs';

const d39 = decimal(39);
const negative = (length) => (seed) => `-${decimal(length)(seed)}`;
const prefixed = (length) => (seed) => `0x${hex(length)(seed)}`;
const bigint = (length) => (seed) => BigInt(decimal(length)(seed));
const colons = (length, size) => (seed) =>
  hex(length)(seed)
    .match(new RegExp(`.{${size}}`, 'g'))
    .join(':');
const dotted = (seed) => bytes(4)(seed).join('.');
const letters = (seed) => String.fromCharCode(...bytes(3)(seed).map((byte) => 65 + (byte % 26)));

/**
 * Each shape is a name, an input for a seed, and a call of `to`, which stands for `convert`. The
 * call has its literals written out, so that they are new objects each time, as a user's are.
 */
// prettier-ignore
const shapes = (to, { base36Lower: LOWER, hexLower: HEX, ...systems }, [TEN_EMOJI, ALL_EMOJI]) => [
  ...[1, 4, 8, 16, 20, 39, 78, 200, 1000].map((length) =>
    [`integer, length ${length}`, decimal(length), (v) => to(v, 10, LOWER)]),
  ['integer, tiny hex to binary', hex(2), (v) => to(v, 16, 2)],
  ['integer, negative', negative(39), (v) => to(v, 10, 36)],
  ['integer, plusSign', d39, (v) => to(v, 10, LOWER, { plusSign: true })],
  ['integer, width', d39, (v) => to(v, 10, { base: 36, lowercase: true }, { width: 28 })],
  ['integer, in spaces and CRLF', (seed) => `  ${d39(seed)}\r\n`, (v) => to(v, 10, LOWER)],
  ['integer, strict, maxDigits', d39, (v) => to(v, 10, LOWER, { strict: true, maxDigits: 100 })],
  ['integer, padFraction', d39, (v) => to(v, 10, LOWER, { precision: 2, padFraction: true })],
  ['integer, significantDigits', d39, (v) => to(v, 10, LOWER, { significantDigits: 9 })],
  ['integer, with an exponent', (seed) => `${decimal(4)(seed)}e3`, (v) => to(v, 10, LOWER)],
  ...[39, 77].map((length) =>
    [`integer, ${length} digits to a prefix`, decimal(length), (v) => to(v, 10, HEX, { prefix: true })]),
  ...[4, 32, 64].map((length) =>
    [`integer, from a prefix and ${length} digits`, prefixed(length), (v) => to(v, 16, 10)]),
  ['integer, to base 58', d39, (v) => to(v, 10, systems.base58)],
  ['integer, from groups', (seed) => d39(seed).match(/.../g).join(), (v) => to(v, { base: 10, group: { size: 3, symbol: ',' } }, LOWER)],
  ['integer, to groups', d39, (v) => to(v, 10, { base: 36, group: { size: 4, symbol: '-' } })],
  ['integer, ignored hyphens', uuid, (v) => to(v, { base: 16, ignore: '-' }, { base: 62 }, { width: 22 })],
  ['integer, from emoji', (seed) => respell(decimal(20)(seed), EMOJI), (v) => to(v, TEN_EMOJI, 36)],
  ['integer, to emoji', decimal(20), (v) => to(v, 10, ALL_EMOJI)],
  ['integer, from delimiters', dotted, (v) => to(v, { base: 256, delimiter: '.' }, 10)],
  ['integer, to delimiters', decimal(12), (v) => to(v, 10, systems.sexagesimal)],
  ['integer, a number', (seed) => Number(decimal(9)(seed)), (v) => to(v, 10, LOWER)],
  ...[19, 39].map((length) =>
    [`integer, a bigint of ${length} digits`, bigint(length), (v) => to(v, 10, LOWER)]),

  ['layout, from UUID', uuid, (v) => to(v, systems.uuid, 62, { width: 22 })],
  ['layout, to UUID', decimal(38), (v) => to(v, 10, systems.uuid)],
  ['layout, from IPv4', dotted, (v) => to(v, systems.ipv4, 10)],
  ['layout, to IPv4', decimal(9), (v) => to(v, 10, systems.ipv4)],
  ['layout, from IPv6', colons(32, 4), (v) => to(v, systems.ipv6, 10)],
  ['layout, from IPv6 with ::', (seed) => `2001:db8::${hex(4)(seed)}`, (v) => to(v, systems.ipv6, 10)],
  ['layout, to IPv6', decimal(38), (v) => to(v, 10, systems.ipv6)],
  ['layout, from MAC', colons(12, 2), (v) => to(v, systems.mac, 10)],
  ['layout, to MAC', decimal(14), (v) => to(v, 10, systems.mac)],

  ['kind, from bijective', letters, (v) => to(v, systems.spreadsheetColumn, 10)],
  ['kind, to bijective', decimal(4), (v) => to(v, 10, systems.spreadsheetColumn)],
  ['kind, from balanced', hex(24), (v) => to(v, { base: 35, kind: 'balanced', lowercase: true }, 10)],
  ['kind, to balanced', d39, (v) => to(v, 10, { base: 35, kind: 'balanced' })],
  ['kind, from a negative base', d39, (v) => to(v, -10, 36)],
  ['kind, to a negative base', d39, (v) => to(v, 10, -36)],
  ['kind, from a 32-bit complement', hex(8), (v) => to(v, { base: 16, kind: 'complement', width: 8 }, 10)],
  ['kind, to a 32-bit complement', negative(9), (v) => to(v, 10, { base: 2, kind: 'complement', width: 32 })],
  ['kind, to a 136-bit complement', negative(39), (v) => to(v, 10, { base: 16, kind: 'complement', width: 34 })],

  ['fraction, tiny', fraction(1, 1), (v) => to(v, 10, HEX)],
  ['fraction, 2 places', fraction(6, 2), (v) => to(v, 10, HEX)],
  ['fraction, 6 places to 8', fraction(6, 6), (v) => to(v, 10, HEX, { precision: 8 })],
  ['fraction, 10 places', fraction(10, 10), (v) => to(v, 10, HEX)],
  ['fraction, 10 places, halfEven', fraction(10, 10), (v) => to(v, 10, HEX, { precision: 'source', rounding: 'halfEven' })],
  ['fraction, significantDigits', fraction(10, 10), (v) => to(v, 10, HEX, { significantDigits: 16 })],
  ['fraction, 100 places', fraction(0, 100), (v) => to(v, 10, LOWER, { precision: 'source' })],
  ['fraction, 1,000 places', fraction(0, 1000), (v) => to(v, 10, LOWER, { precision: 'source' })],
];

const row = (name, call, value, plain) => [name, () => calling(call, several(value), plain)];

function* conversions({ convert, createConverter, NumeralSystem, systems }) {
  const emoji = [EMOJI.slice(0, 10), EMOJI].map((digits) => NumeralSystem.from(digits));
  const givens = shapes((_, ...given) => given, systems, emoji).map(([, , call]) => call());
  for (const [index, [name, value, call]] of shapes(convert, systems, emoji).entries()) {
    const reused = () => calling(createConverter(...givens[index]).convert, several(value));
    yield [`converter, ${name}`, reused];
    yield row(`convert, ${name}`, call, value);
  }
  yield row(
    'convert, integer, four targets in turn',
    ([text, base]) => convert(text, 10, { base, lowercase: true }, { maxDigits: 100 }),
    (seed) => [d39(seed), [36, 16, 30, 32][seed % 4]],
  );
}

function* asyncCalls({ convertAsync, createConverter }) {
  for (const [name, call, value] of [
    ['convertAsync, integer', (text) => convertAsync(text, 10, 36), d39],
    ['converter.convertAsync, integer', createConverter(10, 36).convertAsync, d39],
    ['convertAsync, fraction, tiny', (text) => convertAsync(text, 10, 16), fraction(1, 1)],
  ])
    yield [name, () => awaiting(call, several(value))];
}

/** A new limit or alphabet for each call misses every cache. Neither changes the result. */
function* preparing({ createConverter }) {
  let calls = 0;
  for (const [name, make] of [
    ['the same options', () => createConverter(10, 36, { width: 28 })],
    ['fresh options', () => createConverter(10, 36, { maxDigits: 1000 + calls++ })],
    ['a fresh alphabet', () => createConverter([...'0123456789', `<${calls++}>`], 36)],
  ])
    yield row(`createConverter and one integer, ${name}`, (text) => make().convert(text), d39);
}

function* bigints({ formatBigInt, parseBigInt }) {
  for (const length of [8, 20, 39, 78, 1000]) {
    yield row(`parseBigInt, ${length} digits`, (text) => parseBigInt(text, 10), decimal(length));
    yield row(`formatBigInt, ${length} digits`, (value) => formatBigInt(value, 10), bigint(length));
  }
  yield row('parseBigInt, base 62', (text) => parseBigInt(text, 62), hex(22));
  yield row('formatBigInt, base 62', (value) => formatBigInt(value, 62), bigint(39));
}

function* byteArrays({ decode, encode, fromBytes, systems: { base58 }, toBytes }) {
  for (const length of [32, 1024]) {
    const encoded = (seed) => encode(bytes(length)(seed), base58);
    yield row(`encode, ${length} bytes`, (array) => encode(array, base58), bytes(length));
    yield row(`decode, ${length} bytes`, (text) => decode(text, base58), encoded);
  }
  yield row('toBytes, 39 digits', (value) => toBytes(value), bigint(39));
  yield row('fromBytes, 16 bytes', (array) => fromBytes(array), bytes(16));
}

function* numbers({ RadixNumber }) {
  for (const [name, text] of [
    ['integer', decimal(20)],
    ['fraction', fraction(10, 10)],
  ]) {
    const number = (seed) => RadixNumber.from(text(seed));
    const other = number(1000);
    yield row(`RadixNumber.from, ${name}`, (input) => RadixNumber.from(input), text, String);
    yield row(`RadixNumber toString, ${name}`, (x) => x.toString(), number);
    yield row(`RadixNumber toFixed, ${name}`, (x) => x.toFixed(4), number);
    yield row(`RadixNumber add, ${name}`, (x) => x.add(other), number, String);
    const sum = (input) => RadixNumber.from(input).add(input).toString();
    yield row(`RadixNumber from, add and toString, ${name}`, sum, text);
  }
}

function* counters({ sequence }) {
  const steps = (start) => [...sequence(36, { start, end: start + 999n })];
  yield ['sequence, 1,000 steps', () => calling(steps, [0n, 10n ** 30n])];
}

export function* work(radix) {
  for (const part of [conversions, asyncCalls, bigints, byteArrays, numbers, counters, preparing])
    yield* part(radix);
}
