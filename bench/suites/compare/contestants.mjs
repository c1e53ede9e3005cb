// Contestants whose result covers every input. `plain` leaves what two builds must agree on.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

import { timed, timedAsync } from '../../harness/race.mjs';

const same = (result) => result;

export const calling = (call, inputs, plain = same) => ({
  time: timed(call, inputs).time,
  result: () => inputs.map((input) => plain(call(input))),
});

export const awaiting = (call, inputs, plain = same) => ({
  time: timedAsync(call, inputs).time,
  result: () => Promise.all(inputs.map((input) => call(input).then(plain))),
});

/** The command line of the package in `folder`, as a whole process. */
export function running(folder, flags, input) {
  const { bin } = JSON.parse(readFileSync(join(folder, 'package.json')));
  const words = [join(folder, bin['radix-gmp']), ...flags.split(' ')];
  return calling(() => execFileSync(process.execPath, words, { input, maxBuffer: 2 ** 28 }), [0]);
}
