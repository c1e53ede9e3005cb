import { versusGmp } from '../harness/conversions.mjs';

export const title = 'Awkward sizes, other bases and one thread';

const TARGETS = [
  [1e4, 2.5],
  [1e5, 6],
  [1e6, 12],
  [1e7, 15],
];

export async function* rows() {
  for (const [length, least] of TARGETS) {
    for (const factor of [0.8, 1.2]) yield versusGmp(length * factor, least);
  }
  for (const [from, to] of [
    [16, 10],
    [10, 58],
    [7, 62],
    [256, 10],
  ]) {
    for (const [length, least] of TARGETS) yield versusGmp(length, least * 0.8, { from, to });
  }
  for (const length of [8e5, 1e6, 1.2e6])
    yield versusGmp(length, 8, { note: ', one thread', options: { threads: 1 } });
}
