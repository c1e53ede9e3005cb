// Seeded systems, options and text for short values: well formed, and nearly so.
import { encode, formatBigInt, NumeralSystem, systems } from '../../lib/index.js';
import { PARSE_OPTIONS, WRITE_OPTIONS } from '../../lib/system/settings.js';
import { resolveSystem } from '../../lib/system/resolve.js';

export const ORDINARY_SYSTEMS = [
  ...[2, 3, 7, 8, 10, 10, 10, 16, 16, 36, 62, 64, 255, 256, 257, 1000, 2 ** 32 - 5, 2 ** 32],
  ...[
    systems.hexLower,
    systems.base32Crockford,
    systems.base58,
    systems.base64urlNumber,
    systems.sexagesimal,
  ],
  '🌑🌓🌕',
  '❤️👍🏽👍x',
  'aéÿ',
  ' a',
  '9876543210',
  ['nil', 'one'],
  ['-', '-!', '-"', '-#', '-¤', '-%'],
  { base: 16, ignore: '-' },
  { base: 10, ignore: ' _\u2009' },
  { base: 2, ignore: '9x' },
  { base: 16, aliases: { O: '0', one: '1' }, ignore: '-' },
  { digits: 'ab', aliases: { ba: 'a' }, delimiter: '|', ignore: '-' },
  { base: 10, group: { size: 3, symbol: ',' } },
  { base: 10, separator: ',', group: { size: 3, symbol: '.' } },
  { base: 10, prefix: '$', ignore: ' ', group: { size: 2, symbol: ',' } },
  { digits: '🌑🌓🌕', group: { size: 2, symbol: ',' } },
  { base: 2, group: { size: 4, symbol: ' ' } },
  { base: 10, sign: '−', group: { size: 3, symbol: '\u202f' } },
  {
    base: 16,
    sign: 'minus ',
    plus: 'plus ',
    separator: ' point ',
    group: { size: 2, symbol: ', ' },
  },
  { base: 10, sign: null, plus: null, separator: null },
  { base: 8, sign: '9', separator: '-' },
  { base: 256, delimiter: '.' },
  { base: 60, delimiter: ' ', ignore: '-' },
  { base: 1000, delimiter: ':', group: { size: 2, symbol: '; ' } },
  { digits: '01', delimiter: '_' },
  { base: 36, prefix: 't3_' },
  { base: 16, prefix: ['\\x', '#', ''] },
  { base: 16, suffix: ['h', '_hex', ''] },
  { base: 2, prefix: '2#', suffix: '#' },
  { base: 10, prefix: '+', suffix: ' é€', group: { size: 3, symbol: ' ' } },
  { digits: '🌑🌓🌕', prefix: '🔭', suffix: '🌕' },
  { base: 10, prefix: 'INV-', ignore: '-' },
];

export const PACKED_SYSTEMS = [
  ...['16', '32', '64', '64url'].map((name) => systems[`rfc4648Base${name}`]),
  ...[2, 4, 8, 128, 256].map((base) => ({ base, packed: true })),
  { base: 8, packed: { padding: '·' }, prefix: 'o', suffix: ['.', ''], ignore: '-' },
  { digits: '🌑🌒🌓🌔🌕🌖🌗🌘', packed: { padding: '~' } },
  { base: 32, packed: { padding: '=' }, group: { size: 4, symbol: ' ' } },
];

export const SYSTEMS = [
  ...ORDINARY_SYSTEMS,
  ...[systems.uuid, systems.ulid, systems.ksuid, systems.mac, systems.ipv4, systems.ipv6],
  {
    base: 16,
    prefix: ['user_', ''],
    suffix: '!',
    layout: { groups: [8, 4, 4, 4, 12], symbol: '-' },
  },
  {
    base: 256,
    delimiter: '.',
    prefix: '[',
    suffix: ']',
    layout: { groups: [1, 1], zeros: 'dropped' },
  },
  { base: 26, kind: 'bijective', prefix: '$', suffix: '$' },
  { base: 16, kind: 'complement', width: 4, suffix: 'h' },
  { base: 10, ignore: ' ', layout: { groups: [3, 2, 4], symbol: '-' } },
  ...[-2, -3, -10, -300, systems.spreadsheetColumn, systems.balancedTernary],
  ...[2, 9, 256, 1000].map((base) => ({ base, kind: 'bijective' })),
  ...[9, 301].map((base) => ({ base, kind: 'balanced' })),
  ...['complement', 'diminishedComplement'].flatMap((kind) =>
    [
      [2, 8],
      [2, 32],
      [3, 5],
      [10, 1],
      [16, 32],
      [300, 3],
    ].map(([base, width]) => ({ base, kind, width })),
  ),
];

export const ROUNDINGS =
  'trunc expand floor ceil halfExpand halfTrunc halfEven halfOdd halfCeil halfFloor unnecessary'.split(
    ' ',
  );
const STRAYS = [
  ...' \t\r\n\u00a0\ufeff\u2009-+−._,()#:/={0019eExXbo\ud83c',
  '0x',
  '0b',
  'e+1',
  '(1)',
  'ba',
];

export const pick = (next, choices) => choices[next(choices.length)];

export function anyOptions(next) {
  const count = () => pick(next, [0, 1, 2, 3, 5, 8, 20, 70]);
  const padFraction = next(3) === 0;
  const precision = pick(next, [
    () => ({}),
    () => ({}),
    () => ({ precision: count(), padFraction }),
    () => ({ precision: 'source', extraDigits: next(3), padFraction }),
    () => ({ significantDigits: 1 + count(), padFraction }),
    () => ({ precision: 'exact', maxExpansion: 200 }),
  ])();
  const sometimes = (options) => next(5) === 0 && options;
  return {
    ...precision,
    rounding: pick(next, ROUNDINGS),
    ...sometimes({ width: 1 + count() }),
    ...sometimes({ prefix: true }),
    ...sometimes({ plusSign: true }),
    ...sometimes({ strict: true }),
    ...sometimes({ decimalShift: pick(next, [-128, -127, -18, -3, -1, 1, 2, 18, 127, 128]) }),
    ...sometimes({ exponent: next(2) === 0, maxExpansion: 200 }),
    ...sometimes({ maxDigits: 1 + next(30), maxExpansion: next(3) }),
  };
}

const only = (names) => (options) =>
  Object.fromEntries(Object.entries(options).filter(([name]) => names.includes(name)));
/** Those of the options that parseBigInt takes, and those that formatBigInt takes. */
export const forReading = only(PARSE_OPTIONS);
export const forWriting = only(WRITE_OPTIONS);

/** A numeral as a list of symbols, rich in the digits that make carries, ties and runs. */
function anySymbols(next, notation) {
  const { base, marks, definition, literalPrefix = '', spellings } = notation;
  const { prefix = [''], suffix = [''] } = definition;
  const inAnyCase = (text) => (next(4) === 0 ? text.toUpperCase() : text);
  const [before, after] = [prefix, suffix].map((affixes) => inAnyCase(pick(next, affixes)));
  if (spellings.length > 0 && next(2) === 0) {
    const spelled = pick(next, spellings).replaceAll('\0', () => next(16).toString(16));
    return [before, ...inAnyCase(spelled), after];
  }
  if (definition.packed) {
    const bytes = Array.from({ length: next(pick(next, [4, 17, 70])) }, () =>
      pick(next, [0, 255, next(256)]),
    );
    const text = encode(
      pick(next, [bytes, [...bytes, ...new Array(16).fill(7)].slice(0, 16)]),
      NumeralSystem.of(notation),
    );
    return [...(next(3) === 0 ? text.replaceAll(notation.padding, '') : text)];
  }
  // The largest value, or one with a digit changed, which may be too large.
  if (notation.largest)
    return notation.largest.map((digit) => notation.symbolOf(next(20) === 0 ? next(base) : digit));
  if (definition.layout)
    return [
      ...formatBigInt(
        BigInt(next(2 ** 32)) ** 4n % BigInt(base) ** BigInt(next(notation.width + 1)),
        NumeralSystem.of(notation),
      ),
    ];
  const isRegular = next(2) === 0;
  const digits = (length) =>
    Array.from({ length }, (_, index) => {
      const value = next(2) === 0 ? next(base) : pick(next, [0, base - 1, Math.floor(base / 2)]);
      const endsGroup = isRegular ? (length - index) % definition.group?.size === 0 : next(4) === 0;
      const joiner = endsGroup ? definition.group?.symbol : undefined;
      return [
        index === 0 ? '' : (joiner ?? definition.delimiter ?? ''),
        notation.symbolOf(value, next(2) === 0),
      ];
    }).flat();
  const length = () => 1 + next(pick(next, [2, 5, 12, 24, 70]));
  const sometimes = (...symbols) => (next(3) === 0 && symbols[0] ? symbols : []);
  return [
    ...sometimes(pick(next, [marks.sign, marks.sign, marks.plus])),
    before,
    ...sometimes(literalPrefix),
    ...digits(notation.width > 0 && next(2) === 0 ? notation.width : length()),
    ...sometimes(marks.separator, ...digits(length())),
    after,
  ];
}

/** Every second text has symbols added, dropped or doubled. */
export function anyText(next, system) {
  const notation = resolveSystem(system);
  const symbols = anySymbols(next, notation);
  for (let changes = next(2) * (1 + next(3)); changes > 0; changes--) {
    const at = pick(next, [0, symbols.length, next(symbols.length + 1)]);
    const added = [
      [],
      [pick(next, STRAYS)],
      [pick(next, STRAYS)],
      [pick(next, notation.trie.tokens).text],
      [pick(next, [' ', ...notation.definition.ignore])],
    ];
    symbols.splice(at, next(3) === 0 ? 1 : 0, ...pick(next, added));
  }
  const text = symbols.join('');
  // An ignored character may stand even inside a symbol.
  const cut = next(text.length + 1);
  return (
    text.slice(0, cut) +
    (next(4) === 0 ? (notation.definition.ignore[0] ?? '') : '') +
    text.slice(cut)
  );
}

export function anyInteger(next) {
  const bits = next(pick(next, [8, 34, 66, 130, 700]));
  let natural = 0n;
  for (let filled = 0; filled < bits; filled += 16)
    natural = (natural << 16n) | BigInt(next(2 ** 16));
  const size = pick(next, [BigInt.asUintN(bits, natural), (1n << BigInt(bits)) - BigInt(next(2))]);
  return next(3) === 0 ? -size : size;
}

export function anyValue(next, system) {
  if (next(5) > 0) return anyText(next, system);
  const integer = anyInteger(next);
  return pick(next, [
    integer,
    Number(integer),
    Number(integer % 10n ** 9n) / 10 ** next(12),
    BigInt(integer.toString(2)),
  ]);
}

/** The result of `action`, or what tells its error from others. */
export function outcomeOf(action) {
  try {
    return action();
  } catch (error) {
    if (error.name !== 'RadixError') throw error;
    return { code: error.code, index: error.index };
  }
}
