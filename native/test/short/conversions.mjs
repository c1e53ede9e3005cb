// The conversions that the tests in this folder use. native/fuzz/write-tables.mjs compiles a table
// for each, and a test finds it by its name: `SOURCE to TARGET`, and then any options. A system is
// a base, a preset, or one of those below.

export const NAMED_SYSTEMS = {
  moons: '🌑🌒🌓🌔🌕',
  words: ['nil', 'one', 'two'],
  accents: 'àéîõü',
  // No two letters are consecutive, so no run of code units covers two digits.
  scattered: 'acegikmoqsuwy',
  thousands: { base: 10, group: { size: 3, symbol: ',' } },
  german: { base: 10, separator: ',', group: { size: 3, symbol: '.' } },
  spaced: { base: 10, group: { size: 3, symbol: ' ' } },
  thinSpaced: { base: 10, group: { size: 3, symbol: '\u202f' } },
  wordMarks: { base: 10, sign: 'minus', separator: 'point' },
  noMarks: { base: 10, sign: null, plus: null, separator: null },
  dotted: { base: 256, delimiter: '.' },
  colons: { base: 1000, delimiter: ':' },
  balanced9: { base: 9, kind: 'balanced' },
  bijective2: { digits: '12', kind: 'bijective' },
  twos8: { base: 2, kind: 'complement', width: 8 },
  ones8: { base: 2, kind: 'diminishedComplement', width: 8 },
  threes5: { base: 3, kind: 'complement', width: 5 },
  typed: { base: 36, prefix: ['t3_', 'é', ''] },
  ada: { base: 16, prefix: '16#', suffix: '#' },
  tens30: { base: 10, kind: 'complement', width: 30 },
};

const words = (text) => text.trim().split(/\s+/);
const withEach = (names, options) =>
  names.flatMap((name) => options.map((option) => `${name} ${option}`.trim()));
const bothWays = (first, others) =>
  words(others).flatMap((other) => [`${first} to ${other}`, `${other} to ${first}`]);

const ROUNDINGS = words(`
  trunc expand floor ceil halfTrunc halfExpand halfFloor halfCeil halfEven halfOdd unnecessary`);
const PRECISIONS = [
  ...['precision=auto', 'precision=exact', 'precision=source', 'precision=source extraDigits=2'],
  ...['precision=0', 'precision=3', 'precision=200', 'significantDigits=1', 'significantDigits=25'],
  ...['precision=3 padFraction', 'precision=source padFraction', 'significantDigits=4 padFraction'],
];

export const CONVERSIONS = [
  // Whole numbers, syntax, kinds and batches.
  ...bothWays(10, '2 7 8 10 16 36 62 64 181 182 256 257 4294967296'),
  ...['16 to 32', '32 to 16', '64 to 62', '65 to 64', '2 to 8'],
  ...bothWays(10, Object.keys(NAMED_SYSTEMS).join(' ')),
  ...bothWays(10, '-2 -10 -1000 balancedTernary spreadsheetColumn'),
  ...bothWays(10, 'base32Crockford base58 base64urlNumber sexagesimal uuid ulid mac ipv4'),
  '16 to 10 strict',

  // Signs, widths and limits.
  ...withEach(['10 to 16'], ['prefix', 'plusSign', 'width=4', 'width=1024']),
  '10 to 16 prefix plusSign width=4',
  ...withEach(['10 to 36', '10 to thousands', '10 to moons', '10 to -2'], ['width=5']),
  '10 to balancedTernary width=5',
  '10 to balancedTernary precision=0 rounding=halfExpand',
  '10 to twos8 precision=2',
  ...withEach(['10 to 2', '2 to 10', '10 to -2', '10 to thousands'], ['maxDigits=8']),
  ...withEach(['10 to 2'], ['maxDigits=8 width=9', 'maxDigits=8 precision=6 padFraction']),
  '16 to 10 maxDigits=600',

  // Fractions.
  ...withEach(
    [
      ...['10 to 2', '16 to 10', '10 to 10', '3 to 10', '8 to 4', '12 to 18', '2 to 12'],
      ...['10 to 1000', '1000 to 7'],
    ],
    withEach(PRECISIONS, ['rounding=halfEven']),
  ),
  ...withEach(
    withEach(['10 to 10', '10 to 3', '6 to 2'], ['precision=2', 'significantDigits=2']),
    ROUNDINGS.map((mode) => `rounding=${mode}`),
  ),
  ...withEach(['10 to 2'], ['precision=1024', 'precision=2000']),
  '2 to 4294967295 precision=source rounding=halfEven',
  '12 to 10 maxDigits=150',

  ...withEach(['16 to 10', '10 to 16'], ['decimalShift=-18', 'decimalShift=127']),

  // Bytes.
  ...bothWays(16, 'rfc4648Base32 rfc4648Base64'),
  ...bothWays('uuid', 'rfc4648Base64url'),
  '16 to base58 bytes',
  ...withEach(
    ['base58 to base58', '16 to 16', 'moons to moons', '1000 to 1000'],
    ['syntax=digits'],
  ),
  ...withEach(['16 to 16 syntax=digits'], ['width=6', 'maxDigits=4']),
];
