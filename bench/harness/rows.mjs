// The rows of the report. A suite yields them: { work, ours, peer, theirs, figure, target, met }.
import { race } from './race.mjs';

const rounded = (value) => String(Number(value.toPrecision(value < 1 ? 2 : 3)));

export function duration(seconds) {
  if (seconds >= 1) return `${rounded(seconds)} s`;
  if (seconds >= 1e-3) return `${rounded(seconds * 1e3)} ms`;
  return seconds >= 1e-6 ? `${rounded(seconds * 1e6)} µs` : `${rounded(seconds * 1e9)} ns`;
}

export const megabytes = (bytes) => `${rounded(bytes / 1e6)} MB`;

export function count(amount) {
  return amount >= 1e6 ? `${amount / 1e6}M` : amount.toLocaleString('en');
}

/** A figure with its bound, if it has one: `{ least }` or `{ most }`. */
export function judged(value, unit, { least, most } = {}) {
  const figure = `${rounded(value)}${unit}`;
  if (least !== undefined)
    return { figure, target: `≥ ${rounded(least)}${unit}`, met: value >= least };
  if (most !== undefined)
    return { figure, target: `≤ ${rounded(most)}${unit}`, met: value <= most };
  return { figure };
}

/** The figure is the peer's time ÷ ours. */
export function speedUp(work, ours, peer, theirs, least) {
  const ratio = theirs / ours;
  return {
    work,
    ours: duration(ours),
    peer,
    theirs: duration(theirs),
    ratio,
    ...judged(ratio, '×', { least }),
  };
}

/** The figure is our time ÷ the peer's. */
export function slowDown(work, ours, peer, theirs, most) {
  return {
    work,
    ours: duration(ours),
    peer,
    theirs: duration(theirs),
    ...judged(ours / theirs, '× the time', { most }),
  };
}

/** Races us against one peer. */
export async function versus(work, ours, peer, theirs, least, agree) {
  const [ourTime, theirTime] = await race([ours, theirs], agree);
  return speedUp(work, ourTime, peer, theirTime, least);
}
