// How much memory Node, the machine and the container let this process have.

import { readFileSync } from 'node:fs';
import { freemem, totalmem } from 'node:os';

/** Under `ulimit -v`, for the address space that malloc sets aside for each new thread. */
const ARENA_BYTES = 512 * 2 ** 20;

function leftInMachine(): number {
  const held = process.memoryUsage.rss();
  // macOS and the BSDs count their caches as used, so their free memory says nothing.
  const free = ['linux', 'win32'].includes(process.platform) ? freemem() : totalmem() - held;
  return Math.min(free, (process.constrainedMemory() || Infinity) - held);
}

/**
 * What `ulimit -d` and `ulimit -v` leave. Only Linux's own files say how much of them is in use:
 * that may be gigabytes more than the resident size, since it includes what is merely mapped.
 */
function leftUnderUlimit(): number {
  const report =
    readFileSync('/proc/self/limits', 'utf8') + readFileSync('/proc/self/status', 'utf8');
  const figure = (label: string, otherwise: number): number =>
    Number(new RegExp(`^${label}\\s*(\\d+)`, 'm').exec(report)?.[1] ?? otherwise);
  return Math.min(
    figure('Max data size', Infinity) - 1024 * figure('VmData:', 0),
    figure('Max address space', Infinity) - 1024 * figure('VmSize:', 0) - ARENA_BYTES,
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

/** What this thread's heap can hold for long. Bun's has no limit, though it reports one. */
export function heapLimit(): number {
  if ('bun' in process.versions) return Infinity;
  const v8 = process.getBuiltinModule('node:v8');
  const limit = v8.getHeapStatistics().heap_size_limit;
  // The limit includes the young generation, where nothing can stay. That is one and a half times
  // its space, which starts small and usually grows to 32 MiB or more.
  const space = v8.getHeapSpaceStatistics().find(({ space_name }) => space_name === 'new_space');
  return limit - 1.5 * Math.max(space?.space_size ?? 0, Math.min(2 ** 25, limit / 3));
}
