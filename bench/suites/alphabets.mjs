import * as radix from 'radix-gmp';
import { textIn, versusGmp } from '../harness/conversions.mjs';
import { race, timed } from '../harness/race.mjs';
import { slowDown } from '../harness/rows.mjs';

export const title = 'Alphabets and related bases';

const run = (first) =>
  Array.from({ length: 36 }, (_, index) => String.fromCodePoint(first + index));

const ALPHABETS = [
  ['Custom one-byte alphabets', [...'q7WéZ!m~4_aBcDeFgHiJkLnOpRsTuVxY0<>?'], 1.1],
  ['Emoji alphabets', run(0x1f600), 1.5],
  ['Emoji of mixed length', run(0x1f466).map((emoji, index) => (index % 2 ? `${emoji}🏽` : emoji))],
];

/** Spelled here, so that a result is checked without the product's help. */
function respell(text, digits) {
  const symbols = Array.from(text, (digit) => digits[parseInt(digit, 36)]);
  return symbols.join('');
}

export async function* rows() {
  const decimal = textIn(10, 1e6);
  for (const [name, digits, most] of ALPHABETS) {
    const custom = timed(radix.createConverter(digits.slice(0, 10), digits).convert, [
      respell(decimal, digits),
    ]);
    const standard = timed(radix.createConverter(10, 36).convert, [decimal]);
    const expected = respell(BigInt(decimal).toString(36), digits);
    const [customTime, standardTime] = await race([custom, standard], (text) => text === expected);
    yield slowDown(
      `${name} in and out, 1M digits`,
      customTime,
      'our standard digits',
      standardTime,
      most,
    );
  }
  yield versusGmp(1e7, 3, { from: 16, to: 2 });
  yield versusGmp(1e7, undefined, { from: 2, to: 16 });
  yield versusGmp(1e7, undefined, { from: 9, to: 27 });
}
