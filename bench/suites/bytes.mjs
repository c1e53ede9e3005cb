import { base58 as scure } from '@scure/base';
import bs58 from 'bs58';
import { decode, encode, systems } from 'radix-gmp';

import { randomDigits } from '../../test/support/random.mjs';
import { race, timed } from '../harness/race.mjs';
import { speedUp } from '../harness/rows.mjs';

export const title = 'Base 58, against the faster of @scure/base and bs58';

const { base58 } = systems;

async function againstFaster(work, inputs, functions, least) {
  const [ours, ...theirs] = await race(
    functions.map((call) => timed(call, inputs)),
    (a, b) => String(a) === String(b),
  );
  return speedUp(
    work,
    ours,
    theirs[0] < theirs[1] ? '@scure/base' : 'bs58',
    Math.min(...theirs),
    least,
  );
}

export async function* rows() {
  for (const [length, encoding, decoding] of [
    [32, 3, 1.5],
    [64, 3, 1.5],
    [1024, 25, 25],
  ]) {
    const arrays = Array.from({ length: 256 }, (_, seed) =>
      Uint8Array.from(randomDigits(length, 256, seed)),
    );
    const texts = arrays.map((bytes) => Buffer.from(scure.encode(bytes)).toString());
    const size = length.toLocaleString('en');
    yield againstFaster(
      `Base 58 encode, ${size} bytes`,
      arrays,
      [(bytes) => encode(bytes, base58), scure.encode, bs58.encode],
      encoding,
    );
    yield againstFaster(
      `Base 58 decode, ${size} bytes`,
      texts,
      [(text) => decode(text, base58), scure.decode, bs58.decode],
      decoding,
    );
  }
}
