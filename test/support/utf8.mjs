// Random bytes, sound and damaged, for `convertUtf8` to read. Each case is checked against `convert`.
import { deepStrictEqual } from 'node:assert';
import { isUtf8 } from 'node:buffer';
import fc from 'fast-check';

const SYSTEMS = [
  10,
  16,
  62,
  1,
  -3,
  1000,
  'àéîõü',
  '🌑🌒🌓🌔🌕🌖🌗🌘',
  ['👍', '👍🏽', '❤️', 'ж'],
  ['nil', 'one', 'two'],
  { base: 60, delimiter: ':' },
  { base: 10, group: { size: 3, symbol: '\u202f' }, separator: ',', sign: '−' },
  { base: 32, ignore: '-\n' },
  { base: 26, kind: 'bijective' },
  { base: 16, kind: 'complement', width: 12 },
  { base: 16, layout: { groups: [2, 2], symbol: ':' } },
];
const OPTIONS = [
  {},
  { strict: true },
  { maxDigits: 12 },
  { precision: 3, rounding: 'halfEven', padFraction: true },
  { precision: 'source' },
  { significantDigits: 4 },
  { plusSign: true },
];
const STRAY = [
  ...[' ', '\r\n', '\u00a0', '\ufeff', '.', '-', '_', 'e2', '(1)', '0x', '٣', '\ufffd', '\0'].map(
    (text) => [...Buffer.from(text)],
  ),
  ...[[0x80], [0xff], [0xc3], [0xf0, 0x9f], [0xed, 0xa0, 0x80], [0xc0, 0xb1]],
];

export const anyBytesCase = fc.record({
  from: fc.constantFrom(...SYSTEMS),
  // A tally of a long number would be long indeed.
  to: fc.constantFrom(...SYSTEMS.filter((system) => system !== 1)),
  options: fc.constantFrom(...OPTIONS),
  number: fc.oneof(
    fc.integer(),
    fc.nat(999),
    fc.nat(1e6).map((whole) => whole / 64),
  ),
  // So many copies of the text reach the addon's threads, and the second window.
  copies: fc.constantFrom(1, 1, 1, 1, 3, 900, 9000),
  damage: fc.array(fc.tuple(fc.nat(), fc.nat(2), fc.constantFrom([], ...STRAY)), { maxLength: 2 }),
  chunkSizes: fc.array(fc.oneof(fc.nat(5), fc.nat(70_000)), { maxLength: 12 }),
});

async function outcomeOf(work) {
  try {
    return Buffer.from(await work());
  } catch (error) {
    if (error.name !== 'RadixError') throw error;
    return { code: error.code, message: error.message, index: error.index };
  }
}

/** The length of the longest start that is UTF-8. */
function soundLength(bytes) {
  let length = Buffer.from(bytes.toString()).findIndex((byte, index) => byte !== bytes[index]);
  for (length = Math.min(length, bytes.length); !isUtf8(bytes.subarray(0, length));) length--;
  return length;
}

async function expectedOf(convert, bytes) {
  if (!isUtf8(bytes))
    return { code: 'INVALID_DIGIT', message: 'The text is not UTF-8', index: soundLength(bytes) };
  const text = bytes.toString();
  const outcome = await outcomeOf(() => convert(text));
  if (outcome.index === undefined) return outcome;
  return { ...outcome, index: Buffer.byteLength(text.slice(0, outcome.index)) };
}

/** Each chunk is in the same memory, as a reader with one buffer gives them. */
async function* inChunks(bytes, sizes) {
  const memory = Buffer.alloc(bytes.length);
  for (const size of [...sizes, Infinity]) {
    yield memory.subarray(0, bytes.copy(memory, 0, 0, Math.min(size, bytes.length)));
    bytes = bytes.subarray(size);
  }
}

export async function checkBytesCase({ createConverter }, given) {
  const { from, to, options, number, copies, damage, chunkSizes } = given;
  const spelled = await outcomeOf(() =>
    createConverter(10, from, { maxDigits: 99 }).convert(number),
  );
  let bytes = Buffer.concat(Array(copies).fill(spelled.code ? Buffer.from('1') : spelled));
  for (const [place, removed, added] of damage) {
    const at = place % (bytes.length + 1);
    bytes = Buffer.concat([
      bytes.subarray(0, at),
      Buffer.from(added),
      bytes.subarray(at + removed),
    ]);
  }
  const { convert, convertUtf8, convertUtf8Async } = createConverter(from, to, options);
  const expected = await expectedOf(convert, bytes);
  deepStrictEqual(await outcomeOf(() => convertUtf8(bytes)), expected);
  deepStrictEqual(await outcomeOf(() => convertUtf8Async(bytes)), expected);
  const streamed = await outcomeOf(() => convertUtf8Async(inChunks(bytes, chunkSizes)));
  // A stream may pass the limit before a later fault has come.
  if (streamed.code === 'LIMIT_EXCEEDED' && !isUtf8(bytes)) return;
  deepStrictEqual(streamed, expected);
}
