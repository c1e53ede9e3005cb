// Seeded inputs. None is made by the package, so they serve any build of it.
import { randomDigits, randomText, seeded } from '../../test/support/random.mjs';

/** In one piece, as text from a file or a socket is. */
export const flat = (text) => Buffer.from(text).toString();

// Each of these gives a function from a seed to a value.
export const decimal = (length) => (seed) => randomText(length, '0123456789', seed);
export const hex = (length) => (seed) => randomText(length, '0123456789abcdef', seed);
export const bytes = (length) => (seed) => Uint8Array.from(randomDigits(length, 256, seed));
export const uuid = (seed) => hex(32)(seed).replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
export const fraction = (before, places) => (seed) =>
  `${before ? decimal(before)(seed) : 0}.${decimal(places)(seed + 1).slice(0, -1)}7`;

/** Short inputs are varied, so that the processor cannot learn their branches. */
export function several(value, count = 256) {
  return Array.from({ length: count }, (_, seed) => {
    const input = value(seed);
    return typeof input === 'string' ? flat(input) : input;
  });
}

export function integers64(count) {
  const next = seeded(count);
  return new BigUint64Array(Uint32Array.from({ length: 2 * count }, () => next(2 ** 32)).buffer);
}

export function columnOf(texts) {
  let end = 0;
  return {
    data: Buffer.from(texts.join('')),
    offsets: Int32Array.from(['', ...texts], ({ length }) => (end += length)),
  };
}

const NAMES = ['Ann Lee', 'Bartholomew', 'Chiara Rossi', 'Dev', 'Émile Durand', 'Fatima al-Sayed'];
const CITIES = ['Oslo', 'San Francisco', 'Kraków', 'Ho Chi Minh City', 'Lima'];

function record(seed) {
  const next = seeded(seed);
  return [NAMES[next(NAMES.length)], decimal(19)(seed), CITIES[next(CITIES.length)], next(1e5)];
}

export const CSV_HEADER = 'name,id,city,total\n';
export const csvRecord = (seed) => record(seed).join(',');

export function jsonRecord(seed) {
  const [name, id, city, total] = record(seed);
  return JSON.stringify({ user: { name, id }, city, total });
}

/** A reply of 200 MB on one line. */
export const JSON_DOCUMENT = {
  header: '{"result":[',
  line: jsonRecord,
  lines: 2.2e6,
  end: ',',
  footer: `${jsonRecord(0)}]}`,
};

const emojiFrom = (first) =>
  Array.from({ length: 36 }, (_, index) => String.fromCodePoint(first + index));

export const EMOJI = emojiFrom(0x1f600);
export const MIXED_EMOJI = emojiFrom(0x1f466).map((emoji, index) =>
  index % 2 ? `${emoji}🏽` : emoji,
);

/** Text in base 36 or less, in other digits. */
export const respell = (text, digits) =>
  Array.from(text, (digit) => digits[parseInt(digit, 36)]).join('');
