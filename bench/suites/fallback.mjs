import { inputsIn, ours, v8, V8 } from '../harness/conversions.mjs';
import { race } from '../harness/race.mjs';
import { count, slowDown } from '../harness/rows.mjs';

export const title = 'The JavaScript engine';
export const env = { RADIX_GMP_ENGINE: 'js' };

export async function* rows() {
  for (const [length, most] of [[20], [1000], [1e5, 2], [1e6, 2], [3e6, 2]]) {
    const inputs = inputsIn(10, length);
    const [ourTime, theirTime] = await race([ours(inputs, 10, 36), v8(inputs)]);
    yield slowDown(`10 → 36, ${count(length)} digits, JS engine`, ourTime, V8, theirTime, most);
  }
}
