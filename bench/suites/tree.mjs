import { versusGmp } from '../harness/conversions.mjs';

export const title = 'Without vector instructions: the GMP tree';
export const env = { RADIX_GMP_SIMD: 'none' };

export async function* rows() {
  yield versusGmp(1e4, 1, { note: ', no vectors' });
  yield versusGmp(1e6, 1.5, { note: ', no vectors' });
  yield versusGmp(1e7, 1.5, { note: ', no vectors' });
}
