import * as radix from 'radix-gmp';
import { inputsIn, like, textIn, v8, V8 } from '../harness/conversions.mjs';
import { timed } from '../harness/race.mjs';
import { versus } from '../harness/rows.mjs';

export const title = 'Short values, decimal to base 36';

const { convert, convertMany } = radix.createConverter(10, like(36));
const sameLists = (ours, theirs) =>
  ours.length === theirs.length && ours.every((text, index) => text === theirs[index]);

export async function* rows() {
  for (const [length, least] of [
    [8],
    [16, 0.9],
    [24, 0.9],
    [80, 1.2],
    [120, 1.2],
    [800, 4],
    [1200, 4],
  ]) {
    const inputs = inputsIn(10, length);
    yield versus(
      `One value of ${length.toLocaleString('en')} digits`,
      timed(convert, inputs),
      V8,
      v8(inputs),
      least,
    );
  }
  const inputs = inputsIn(10, 20);
  const once = timed((text) => radix.convert(text, 10, radix.systems.base36Lower), inputs);
  yield versus('20 digits, without a converter', once, V8, v8(inputs));

  for (const length of [32, 39, 46]) {
    const batch = Array.from({ length: 10_000 }, (_, index) => textIn(10, length, index));
    const loop = timed(() => batch.map((text) => BigInt(text).toString(36)));
    yield versus(
      `convertMany, 10,000 values of ${length} digits`,
      timed(() => convertMany(batch)),
      `${V8} in a loop`,
      loop,
      1.5,
      sameLists,
    );
  }
}
