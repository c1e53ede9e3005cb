import { inputsIn, ours, v8, V8 } from '../harness/conversions.mjs';
import { count, versus } from '../harness/rows.mjs';

export const title = 'The fallback: the JS engine';

function* rows() {
  for (const length of [20, 1000, 1e5, 1e6]) {
    const inputs = inputsIn(10, length);
    yield [
      `10 → 36, ${count(length)} digits, JS engine`,
      () => versus(ours(inputs, 10, 36), V8, v8(inputs)),
    ];
  }
}

export const parts = [{ table: 'fallback', env: { RADIX_GMP_ENGINE: 'js' }, rows }];
