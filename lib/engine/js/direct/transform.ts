// A complex Fourier transform of radix 4. It takes a polynomial modulo x^n − i to its values at the
// n roots, where n is a power of 4. A product of two real polynomials of n terms then has its low
// half in the real parts, and its high half in the imaginary ones: a right-angle convolution.
//
// Each part has one twiddle, and the values stay in the order in which they come out.

/** Complex numbers, each as its real and then its imaginary part. */
export type Points = Float64Array;

/** One pass of the transform: splits each of `parts` parts into four. The first pass has one. */
export function split(points: Points, twiddles: Points, parts: number): void {
  const quarter = (points.length / parts) >> 2;
  for (let start = 0, at = 2 * parts - 2; start < points.length; start += 4 * quarter, at += 6) {
    const u1r = twiddles[at] as number;
    const u1i = twiddles[at + 1] as number;
    const u2r = twiddles[at + 2] as number;
    const u2i = twiddles[at + 3] as number;
    const u3r = twiddles[at + 4] as number;
    const u3i = twiddles[at + 5] as number;
    for (let a = start, end = start + quarter; a < end; a += 2) {
      const b = a + quarter;
      const c = b + quarter;
      const d = c + quarter;
      const ar = points[a] as number;
      const ai = points[a + 1] as number;
      const br = points[b] as number;
      const bi = points[b + 1] as number;
      const cr = points[c] as number;
      const ci = points[c + 1] as number;
      const dr = points[d] as number;
      const di = points[d + 1] as number;
      const ubr = br * u1r - bi * u1i;
      const ubi = br * u1i + bi * u1r;
      const ucr = cr * u2r - ci * u2i;
      const uci = cr * u2i + ci * u2r;
      const udr = dr * u3r - di * u3i;
      const udi = dr * u3i + di * u3r;
      points[a] = ar + ucr + (ubr + udr);
      points[a + 1] = ai + uci + (ubi + udi);
      points[c] = ar + ucr - (ubr + udr);
      points[c + 1] = ai + uci - (ubi + udi);
      points[b] = ar - ucr - (ubi - udi);
      points[b + 1] = ai - uci + (ubr - udr);
      points[d] = ar - ucr + (ubi - udi);
      points[d + 1] = ai - uci - (ubr - udr);
    }
  }
}

/** The inverse of `split`, except that the points come out 4 times as large. */
export function merge(points: Points, twiddles: Points, parts: number): void {
  const quarter = (points.length / parts) >> 2;
  for (let start = 0, at = 2 * parts - 2; start < points.length; start += 4 * quarter, at += 6) {
    const u1r = twiddles[at] as number;
    const u1i = twiddles[at + 1] as number;
    const u2r = twiddles[at + 2] as number;
    const u2i = twiddles[at + 3] as number;
    const u3r = twiddles[at + 4] as number;
    const u3i = twiddles[at + 5] as number;
    for (let a = start, end = start + quarter; a < end; a += 2) {
      const b = a + quarter;
      const c = b + quarter;
      const d = c + quarter;
      const ar = points[a] as number;
      const ai = points[a + 1] as number;
      const br = points[b] as number;
      const bi = points[b + 1] as number;
      const cr = points[c] as number;
      const ci = points[c + 1] as number;
      const dr = points[d] as number;
      const di = points[d + 1] as number;
      const ubr = ar - cr + (bi - di);
      const ubi = ai - ci - (br - dr);
      const ucr = ar + cr - (br + dr);
      const uci = ai + ci - (bi + di);
      const udr = ar - cr - (bi - di);
      const udi = ai - ci + (br - dr);
      points[a] = ar + cr + (br + dr);
      points[a + 1] = ai + ci + (bi + di);
      points[b] = ubr * u1r + ubi * u1i;
      points[b + 1] = ubi * u1r - ubr * u1i;
      points[c] = ucr * u2r + uci * u2i;
      points[c + 1] = uci * u2r - ucr * u2i;
      points[d] = udr * u3r + udi * u3i;
      points[d + 1] = udi * u3r - udr * u3i;
    }
  }
}

export function addProduct(sum: Points, left: Points, right: Points): void {
  for (let a = 0; a < sum.length; a += 2) {
    const ar = left[a] as number;
    const ai = left[a + 1] as number;
    const br = right[a] as number;
    const bi = right[a + 1] as number;
    sum[a] = (sum[a] as number) + (ar * br - ai * bi);
    sum[a + 1] = (sum[a + 1] as number) + (ar * bi + ai * br);
  }
}
