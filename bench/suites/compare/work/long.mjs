// One long number a call.
import {
  decimal,
  EMOJI,
  fraction,
  hex,
  MIXED_EMOJI,
  respell,
  several,
} from '../../../harness/inputs.mjs';
import { count } from '../../../harness/rows.mjs';
import { awaiting, calling } from '../contestants.mjs';

export function* work({ createConverter, engineInfo, formatBigInt, parseBigInt, RadixNumber }) {
  const { convert, convertAsync } = createConverter(10, 36);
  for (const length of [1e4, 1e5, 1e6]) {
    const inputs = () => several(decimal(length), 1);
    yield [`long integer, ${count(length)} digits`, () => calling(convert, inputs())];
    yield [`long integer, ${count(length)} digits, async`, () => awaiting(convertAsync, inputs())];
  }

  const length = engineInfo().name === 'js' ? 2e4 : 1e6;
  const digits = decimal(length);
  const between = (...given) => createConverter(...given).convert;
  const square = (text) => RadixNumber.from(text).multiply(text).toString();
  for (const [name, call, value = digits] of [
    ['integer, one thread', between(10, 36, { threads: 1 })],
    ['integer, hex to decimal', between(16, 10), hex(length)],
    ['integer, hex to binary', between(16, 2), hex(length)],
    ['integer, to emoji', between(10, EMOJI)],
    [
      'integer, from mixed emoji',
      between(MIXED_EMOJI, 10),
      (seed) => respell(digits(seed), MIXED_EMOJI),
    ],
    ['integer, parseBigInt', (text) => parseBigInt(text, 10)],
    [
      'integer, formatBigInt',
      (value) => formatBigInt(value, 10),
      (seed) => BigInt(`0x${hex(length)(seed)}`),
    ],
    ['integer, RadixNumber product', square],
    ['kind, to bijective', between(10, { base: 35, kind: 'bijective' })],
    ['kind, to balanced', between(10, { base: 35, kind: 'balanced' })],
    ['kind, to a negative base', between(10, -35)],
    ['kind, from a negative base', between(-10, 35)],
    ['fraction', between(10, 36, { precision: 'source' }), fraction(0, length)],
    ['fraction, to 50 places', between(10, 36, { precision: 50 }), fraction(0, length)],
  ])
    yield [`long ${name}, ${count(length)} digits`, () => calling(call, several(value, 1))];
}
