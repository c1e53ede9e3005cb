// Times one piece of work on the package in a folder, whenever its parent asks.
import { createHash } from 'node:crypto';
import { createRequire } from 'node:module';

import { randomText } from '../../test/support/random.mjs';
import { timed } from './race.mjs';

const decimals = (count, length) =>
  Array.from({ length: count }, (_, index) => randomText(length, undefined, index + 1));

/** Each gives a function and its inputs. */
const WORK = {
  whole: ({ createConverter }, length) => [
    createConverter(10, 36).convert,
    decimals(length <= 1000 ? 256 : 1, length),
  ],
  fraction: ({ createConverter }, length) => [
    createConverter(10, 36, { precision: 'source' }).convert,
    [Buffer.from(`0.${randomText(length)}`).toString()],
  ],
  emoji: ({ createConverter }, length) => [
    createConverter(10, '🌑🌒🌓🌔🌕🌖🌗').convert,
    decimals(1, length),
  ],
  batch: ({ createConverter }, length) => [
    createConverter(10, 62).convertMany,
    [decimals(10_000, length)],
  ],
  bigint: ({ parseBigInt }, length) => [(text) => parseBigInt(text, 10), decimals(1, length)],
  quotient: ({ RadixNumber }, length) => {
    const [dividend, divisor] = [length, length / 2].map((size) =>
      RadixNumber.from(randomText(size)),
    );
    return [() => dividend.quotient(divisor)];
  },
};

const [folder, kind, length] = process.argv.slice(2);
const contestant = timed(...WORK[kind](createRequire(import.meta.url)(folder), Number(length)));
let digest;
process.on('message', (repeats) => {
  const seconds = contestant.time(repeats);
  digest ??= createHash('sha256')
    .update(contestant.result().toString(kind === 'bigint' ? 16 : undefined))
    .digest('hex');
  process.send({ seconds, digest });
});
