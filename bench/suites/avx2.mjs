import { versusGmp } from '../harness/conversions.mjs';

export const title = 'AVX2 only';
export const env = { RADIX_GMP_SIMD: 'avx2' };

export async function* rows() {
  yield versusGmp(1e6, 9, { note: ', AVX2 only' });
  yield versusGmp(1e7, 9, { note: ', AVX2 only' });
}
