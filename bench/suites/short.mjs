import * as radix from 'radix-gmp';
import { inputsIn, like, v8, V8 } from '../harness/conversions.mjs';
import { timed } from '../harness/race.mjs';
import { count, versus } from '../harness/rows.mjs';
import { loadRelease, RELEASE } from '../peers/release.mjs';

export const title = 'Bare short values, decimal to base 36';

const { convert } = radix.createConverter(10, like(36));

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

  const release = loadRelease();
  const released = release.createConverter(10, like(36)).convert;
  for (const length of [1, 4, 8, 12, 16, 24, 39, 77, 200, 1000, 10_000]) {
    const texts = inputsIn(10, length);
    yield versus(
      `One value of ${count(length)} ${length === 1 ? 'digit' : 'digits'}`,
      timed(convert, texts),
      RELEASE,
      timed(released, texts),
      1,
    );
  }
  for (const length of [8, 19, 39, 77]) {
    const texts = inputsIn(10, length);
    const [parse, format] = [
      ({ parseBigInt }) => timed((text) => parseBigInt(text, 10), texts),
      ({ formatBigInt }) => timed((value) => formatBigInt(value, 10), texts.map(BigInt)),
    ];
    yield versus(`parseBigInt, ${length} digits`, parse(radix), RELEASE, parse(release));
    yield versus(`formatBigInt, ${length} digits`, format(radix), RELEASE, format(release));
  }
}
