// The rows of the report: { work, ours, peer, theirs, figure }, all text.
import { race } from './race.mjs';

export const rounded = (value) => String(Number(value.toPrecision(value < 1 ? 2 : 3)));

export function duration(seconds) {
  if (seconds >= 1) return `${rounded(seconds)} s`;
  if (seconds >= 1e-3) return `${rounded(seconds * 1e3)} ms`;
  return seconds >= 1e-6 ? `${rounded(seconds * 1e6)} µs` : `${rounded(seconds * 1e9)} ns`;
}

export const megabytes = (bytes) => `${rounded(bytes / 1e6)} MB`;

export function count(amount) {
  return amount >= 1e6 ? `${amount / 1e6}M` : amount.toLocaleString('en');
}

const cells = (row) =>
  ['work', 'ours', 'peer', 'theirs', 'figure'].map((field) => row[field] ?? '');

export function line(row) {
  const widths = [58, 10, 24, 10, 0];
  return cells(row)
    .map((cell, index) => cell.padEnd(widths[index]))
    .join(' ');
}

/** The figure says how many times as fast we are: the peer's time ÷ ours. */
export function speedUp(ours, peer, theirs) {
  const ratio = theirs / ours;
  return {
    ours: duration(ours),
    peer,
    theirs: duration(theirs),
    figure: `${rounded(ratio)}×`,
    ratio,
  };
}

/** Races us against one peer. */
export async function versus(ours, peer, theirs, agree) {
  const [ourTime, theirTime] = await race([ours, theirs], agree);
  return speedUp(ourTime, peer, theirTime);
}
