// How much memory the machine, the container and `ulimit` let this process have.

import { readFileSync } from 'node:fs';
import { freemem, totalmem } from 'node:os';

/** Kept back under `ulimit -v`, since malloc sets address space aside for each new thread. */
const ARENA_BYTES = 512 * 2 ** 20;

function leftInMachine(): number {
  const held = process.memoryUsage.rss();
  // macOS and the BSDs count their caches as used, so their free memory says nothing.
  const free = ['linux', 'win32'].includes(process.platform) ? freemem() : totalmem() - held;
  return Math.min(free, (process.constrainedMemory() || Infinity) - held);
}

/** The number after a label at the start of a line. */
function figure(text: string, label: string): number | undefined {
  const digits = new RegExp(`^${label}\\s*(\\d+)`, 'm').exec(text)?.[1];
  return digits === undefined ? undefined : Number(digits);
}

/**
 * The bytes left under `ulimit -d` and `ulimit -v`. Only Linux's /proc says how much is in use,
 * which includes what is merely mapped, and so may be gigabytes more than the resident size.
 */
function leftUnderUlimit(): number {
  const limits = readFileSync('/proc/self/limits', 'utf8');
  const left = (limit: string, usage: string): number => {
    const most = figure(limits, limit);
    if (most === undefined) return Infinity;
    return most - 1024 * (figure(readFileSync('/proc/self/status', 'utf8'), usage) ?? 0);
  };
  return Math.min(
    left('Max data size', 'VmData:'),
    left('Max address space', 'VmSize:') - ARENA_BYTES,
  );
}

/** A limit that the system lacks, or that the runtime has no permission to read, does not count. */
function ifKnown(left: () => number): number {
  try {
    return left();
  } catch {
    return Infinity;
  }
}

/** The bytes that the process can still allocate. */
export const availableMemory = (): number =>
  Math.min(ifKnown(leftInMachine), ifKnown(leftUnderUlimit));
