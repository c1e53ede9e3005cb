import { inputsIn, ours, textIn } from '../harness/conversions.mjs';
import { count, versus } from '../harness/rows.mjs';
import { gmp } from '../peers/gmp.mjs';

export const title = 'Fractions, decimal to base 36';

const SOURCE = { precision: 'source' };

/** GMP gives rounded significant digits, so the last few may differ. */
function sameDigits(text, mantissa) {
  return text.replace(/^0\.0*/, '').startsWith(mantissa.slice(0, -4));
}

/** GMP always counts significant digits. We do if `bySignificant`, which is the general path. */
function againstGmp(length, least, bySignificant = false) {
  const inputs = inputsIn(10, length).map((digits) => Buffer.from(`0.${digits}`).toString());
  const significantDigits = Math.ceil(length / Math.log10(36));
  const precision = bySignificant ? 'as many significant digits' : 'source precision';
  return versus(
    `A fraction of ${count(length)} digits at ${precision}`,
    ours(inputs, 10, 36, bySignificant ? { significantDigits } : SOURCE),
    'GMP mpf from C',
    gmp('fraction', inputs[0], 10, 36, significantDigits),
    least,
    sameDigits,
  );
}

export async function* rows() {
  yield againstGmp(20);
  for (const length of [1000, 3000, 1e4, 1e5]) yield againstGmp(length, 1);
  for (const length of [8e5, 1e6, 1.2e6]) yield againstGmp(length, 4);
  yield againstGmp(1e7);
  for (const length of [1000, 3000]) yield againstGmp(length, 1, true);
  const inputs = [`0.${textIn(10, 1e6)}`];
  const [few, all] = [ours(inputs, 10, 36, { precision: 50 }), ours(inputs, 10, 36, SOURCE)];
  yield versus('50 digits from 1M', few, 'our converting all', all, 50, (head, whole) =>
    whole.startsWith(head),
  );
}
