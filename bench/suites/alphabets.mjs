import * as radix from 'radix-gmp';
import { emojiFrom, MIXED_EMOJI, respell, textIn, versusGmp } from '../harness/conversions.mjs';
import { race, timed } from '../harness/race.mjs';
import { slowDown } from '../harness/rows.mjs';

export const title = 'Alphabets and related bases';

const ALPHABETS = [
  ['Custom one-byte alphabets', [...'q7WéZ!m~4_aBcDeFgHiJkLnOpRsTuVxY0<>?'], 1.1],
  ['Emoji alphabets', emojiFrom(0x1f600), 1.5],
  ['Emoji of mixed length', MIXED_EMOJI],
];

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
