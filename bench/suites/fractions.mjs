import { inputsIn, ours, textIn } from '../harness/conversions.mjs';
import { count, versus } from '../harness/rows.mjs';
import { gmp } from '../peers/gmp.mjs';

export const title = 'Fractions, decimal to base 36';

const SOURCE = { precision: 'source' };

/** GMP gives rounded significant digits, so the last few may differ. */
function sameDigits(text, mantissa) {
  return text.replace(/^0\.0*/, '').startsWith(mantissa.slice(0, -4));
}

export async function* rows() {
  for (const [length, least] of [
    [20],
    [1000, 1],
    [3000, 1],
    [1e4, 1],
    [1e5, 1],
    [8e5, 4],
    [1e6, 4],
    [1.2e6, 4],
    [1e7],
  ]) {
    const inputs = inputsIn(10, length).map((digits) => Buffer.from(`0.${digits}`).toString());
    const peer = gmp('fraction', inputs[0], 10, 36, Math.ceil(length / Math.log10(36)));
    yield versus(
      `A fraction of ${count(length)} digits at source precision`,
      ours(inputs, 10, 36, SOURCE),
      'GMP mpf from C',
      peer,
      least,
      sameDigits,
    );
  }
  const inputs = [`0.${textIn(10, 1e6)}`];
  const [few, all] = [ours(inputs, 10, 36, { precision: 50 }), ours(inputs, 10, 36, SOURCE)];
  yield versus('50 digits from 1M', few, 'our converting all', all, 50, (head, whole) =>
    whole.startsWith(head),
  );
}
