// Every flag of the command line. The parser and the help both read these tables.

export interface Flag {
  readonly name: string;
  /** The letter that stands for it after one hyphen. */
  readonly short?: string;
  readonly isRepeatable?: true;
  /** What its value is called in the help. A flag without one is a switch. */
  readonly value?: string;
  readonly help: string;
}

/** The flags that define a system. Each exists as `--from-NAME` and `--to-NAME`. */
export const SYSTEM_FLAGS: readonly Flag[] = [
  { name: 'digits', value: 'TEXT', help: 'the digits, one character or emoji each' },
  { name: 'digit-list', value: 'A,B,…', help: 'digits of any length, between commas' },
  { name: 'sign', value: 'TEXT', help: "the minus sign; '' for none" },
  { name: 'plus', value: 'TEXT', help: "the plus sign; '' for none" },
  { name: 'separator', value: 'TEXT', help: "the radix point; '' for none" },
  { name: 'delimiter', value: 'TEXT', help: 'stands between digits, as in 1:01:01' },
  { name: 'group', value: 'TEXT', help: 'stands between groups of digits' },
  { name: 'group-size', value: 'N', help: 'digits in a group (3)' },
  { name: 'prefix', value: 'TEXT', isRepeatable: true, help: "stands after the sign; '' for none" },
  { name: 'suffix', value: 'TEXT', isRepeatable: true, help: 'the same at the end' },
  { name: 'lowercase', help: 'digits in lower case' },
  { name: 'ignore-case', help: 'reads either case' },
  { name: 'aliases', value: 'A=B,…', help: 'reads A as the digit B' },
  { name: 'ignore', value: 'TEXT', help: 'characters to skip in the input' },
  { name: 'kind', value: 'KIND', help: 'bijective, balanced, complement or diminished-complement' },
  { name: 'width', value: 'N', help: 'the digits of a complement' },
  {
    name: 'layout',
    value: '8-4-…',
    help: 'fixed groups of so many digits, with that mark between',
  },
  { name: 'packed', help: 'spells bytes, with their bits packed as in RFC 4648' },
  { name: 'padding', value: 'TEXT', help: "fills the last block of those; '' for none" },
];

/** Each flag sets the `convert` option of that name in camel case. `--no-` sets it to `false`. */
export const OPTION_FLAGS: readonly Flag[] = [
  { name: 'precision', value: 'N', help: 'fraction digits, or auto, source or exact (auto)' },
  { name: 'extra-digits', value: 'N', help: 'digits to add to --precision source' },
  { name: 'significant-digits', value: 'N', help: 'in place of --precision' },
  { name: 'rounding', value: 'MODE', help: 'see the modes below (trunc)' },
  { name: 'pad-fraction', help: 'writes trailing zeros up to the precision' },
  { name: 'decimal-shift', value: 'N', help: 'multiplies by 10^N: -18 turns wei into ether' },
  { name: 'ratio', help: 'reads 1/6' },
  { name: 'bytes', help: 'values spell bytes, so that zeros in front are kept' },
  { name: 'width', value: 'N', help: 'pads the integer part to N digits' },
  { name: 'prefix', help: 'writes 0x, 0o or 0b' },
  { name: 'plus-sign', help: 'writes the plus' },
  { name: 'strict', help: 'refuses spaces, prefixes, underscores and exponents' },
  { name: 'exponent', help: 'reads 1.2E+18 in lines, and exponents in other bases' },
  { name: 'no-exponent', help: 'refuses every exponent' },
  { name: 'max-digits', value: 'N', help: 'the most digits to read or write (500000000)' },
  { name: 'max-expansion', value: 'N', help: 'the largest exponent or period (10000000)' },
  { name: 'threads', value: 'N', help: 'threads to use (one per processor)' },
];

export const COMMAND_FLAGS: readonly Flag[] = [
  {
    name: 'from',
    short: 'f',
    value: 'SYSTEM',
    help: 'the base or preset to read (10, or as 0x, 0o or 0b says)',
  },
  { name: 'to', short: 't', value: 'SYSTEM', help: 'the base or preset to write (10)' },
  { name: 'info', help: 'shows the engine in use, and why' },
  { name: 'help', short: 'h', help: 'shows this help' },
  { name: 'version', help: 'shows the version' },
];

export const FILE_FLAGS: readonly Flag[] = [
  {
    name: 'input',
    short: 'i',
    value: 'FILE',
    help: 'reads this and not standard input; either may be gzipped',
  },
  { name: 'output', short: 'o', value: 'FILE', help: 'writes this, whole or not at all' },
  { name: 'gzip', help: 'compresses the output, as a name with .gz does' },
  { name: 'whole', help: 'reads all the input as one number, in any layout' },
  { name: 'counters', help: 'with --whole, passes over a counter on each line' },
  { name: 'no-counters', help: 'reads what looks like counters as digits' },
  { name: 'encode', help: 'writes binary input as text; --width fixes its digits' },
  { name: 'decode', help: 'reads such text back; --width fixes its bytes' },
  { name: 'skip', value: 'N', help: 'header lines: copied, or dropped with --whole' },
  {
    name: 'field',
    value: 'NAME|N',
    isRepeatable: true,
    help: 'converts this field of a table in place',
  },
  { name: 'next', help: 'starts another --field, with its own systems and options' },
  { name: 'format', value: 'NAME', help: 'csv, json or jsonl (as the input starts)' },
  { name: 'optional', help: 'lets a record of JSON lack a field' },
  {
    name: 'null',
    value: 'TEXT',
    isRepeatable: true,
    help: 'copies this value as it is, such as NULL',
  },
  { name: 'no-nulls', help: 'reads NULL, NA and their like as numbers' },
  { name: 'as-text', help: 'guards results, so that a spreadsheet keeps them as text' },
  { name: 'no-as-text', help: 'writes results that a spreadsheet would run, such as -FF' },
  { name: 'column', value: 'N', help: 'converts this column, and writes it alone' },
  { name: 'column-separator', value: 'S', help: 'between columns (tab ; | , or space)' },
  { name: 'quote', help: 'reads quotes as RFC 4180 does, between tabs too' },
  { name: 'no-quote', help: 'reads quotes as plain text' },
  { name: 'escape', value: 'CHARACTER', help: 'escapes a quote, as \\ does in MySQL and Spark' },
  { name: 'encoding', value: 'NAME', help: 'such as windows-1252, or utf-16le with no mark' },
  { name: 'on-error', value: 'stop|empty', help: 'at a bad line, stops or leaves it empty (stop)' },
];

export const ALL_FLAGS: readonly Flag[] = [
  ...FILE_FLAGS,
  ...COMMAND_FLAGS,
  ...OPTION_FLAGS,
  ...['from', 'to'].flatMap((side) =>
    SYSTEM_FLAGS.map((flag) => ({ ...flag, name: `${side}-${flag.name}` })),
  ),
];

export const FLAG_NAMES = ALL_FLAGS.map(({ name }) => `--${name}`);

export function camelCase(name: string): string {
  return name.replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase());
}
