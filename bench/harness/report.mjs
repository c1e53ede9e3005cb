import { cpus } from 'node:os';

import * as radix from 'radix-gmp';

export function line({ work, ours = '', peer = '', theirs = '', figure, target = '', met }) {
  const widths = [58, 10, 20, 10, 20, 0];
  return [work, ours, peer, theirs, figure, met === false ? `${target}: missed` : target]
    .map((cell, index) => cell.padEnd(widths[index]))
    .join(' ');
}

export function machine() {
  const { gmp, simd, threads } = radix.engineInfo();
  return `${cpus()[0].model}, ${threads} threads, vector level ${simd}, Node ${process.versions.node}, GMP ${gmp}.`;
}
