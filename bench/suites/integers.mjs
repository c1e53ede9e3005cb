import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

import BigNumber from 'bignumber.js';
import gmpWasm from 'gmp-wasm';

import { chart } from '../harness/chart.mjs';
import { GMP, inputsIn, ours, v8, V8 } from '../harness/conversions.mjs';
import { ROOT } from '../harness/places.mjs';
import { race, timed } from '../harness/race.mjs';
import { count, speedUp } from '../harness/rows.mjs';
import { gmp } from '../peers/gmp.mjs';

export const title = 'Decimal to base 36, beside every peer';

const TARGETS = {
  [GMP]: { 1000: 1, 1e4: 2.5, 1e5: 6, 1e6: 12, 1e7: 15, 1e8: 15 },
  [V8]: { 20: 0.9, 100: 1.2, 1000: 4 },
};

export async function* rows() {
  const wasm = await gmpWasm.init();
  const viaWasm = (text) => {
    const context = wasm.getContext();
    const result = context.Integer(text).toString(36);
    context.destroy();
    return result;
  };
  // Each peer, with the length past which it is too slow to wait for.
  const peers = [
    [GMP, 1e8, (inputs) => gmp('convert', inputs[0], 10, 36)],
    [V8, 1e7, v8],
    ['gmp-wasm', 1e6, (inputs) => timed(viaWasm, inputs)],
    ['bignumber.js', 1e4, (inputs) => timed((text) => new BigNumber(text).toString(36), inputs)],
  ];

  for (const digits of [20, 100, 1000, 1e4, 1e5, 1e6, 1e7, 1e8]) {
    const inputs = inputsIn(10, digits);
    const entered = peers.filter(([, longest]) => digits <= longest);
    const [ourTime, ...times] = await race([
      ours(inputs, 10, 36),
      ...entered.map(([, , make]) => make(inputs)),
    ]);
    for (const [index, [peer]] of entered.entries()) {
      yield {
        digits,
        ...speedUp(`${count(digits)} digits`, ourTime, peer, times[index], TARGETS[peer]?.[digits]),
      };
    }
  }
}

export function draw(measured) {
  writeFileSync(
    join(ROOT, 'docs/speed.svg'),
    chart("Decimal to base 36: the peer's time ÷ ours", measured),
  );
}
