import { convert, createConverter, systems } from 'radix-gmp';

import { inputsIn } from '../harness/conversions.mjs';
import { race, timed } from '../harness/race.mjs';
import { slowDown } from '../harness/rows.mjs';
import { checkedInputs, FRACTION_SHAPES, INTEGER_SHAPES } from '../harness/shapes.mjs';

export const title = 'One short value in each shape, against bare digits of its size';

const BARE = 'our bare digits';
const unchecked = () => true;

async function* against(shape, most, mostWithLiterals) {
  const { name, given, literals, bare } = shape;
  const reused = createConverter(...given).convert;
  const inputs = checkedInputs(shape, 256, reused, literals);
  const digits = inputs.map((_, seed) => bare.digits(seed));
  const [bareTime, reusedTime, literalTime] = await race(
    [
      timed(createConverter(bare.from, bare.to).convert, digits),
      timed(reused, inputs),
      timed(literals, inputs),
    ],
    unchecked,
  );
  yield slowDown(name, reusedTime, BARE, bareTime, most);
  yield slowDown('… through convert, with literals', literalTime, BARE, bareTime, mostWithLiterals);
}

export async function* rows() {
  for (const shape of INTEGER_SHAPES) yield* against(shape, 2, 4);
  for (const shape of FRACTION_SHAPES) yield* against(shape, 4);

  const digits = inputsIn(10, 39);
  const calls = digits.map((text, index) => [text, [36, 16, 30, 32][index % 4]]);
  const inTurn = ([text, base]) => convert(text, 10, { base, lowercase: true }, { maxDigits: 100 });
  checkedInputs(
    {
      name: 'pairs',
      value: (seed) => calls[seed],
      peer: ([text, base]) => BigInt(text).toString(base),
    },
    256,
    inTurn,
  );
  const [bareTime, time] = await race(
    [timed(createConverter(10, systems.base36Lower).convert, digits), timed(inTurn, calls)],
    unchecked,
  );
  yield slowDown('39 digits, with literals for four pairs in turn', time, BARE, bareTime, 4);
}
