// How much more memory this process can really have: the least of what the machine, the container
// and the resource limits leave it. Node's own figures know nothing of `ulimit`.

import { freemem, totalmem } from 'node:os';

import { containerMemory, figure, readIfThere, type ReadFile } from '../runtime/container.js';

/** Under `ulimit -v`, for the address space that malloc sets aside for each new thread. */
const ARENA_BYTES = 512 * 2 ** 20;

/** macOS counts its caches as used, so there only the process's own share is taken off. */
function bySystemCall(): number {
  try {
    return process.platform === 'win32' ? freemem() : totalmem() - process.memoryUsage.rss();
  } catch {
    // Deno throws here without --allow-sys, so the amount is unknown.
    return Infinity;
  }
}

function inMachine(read: ReadFile): number {
  const kibibytes = figure(read('/proc/meminfo'), 'MemAvailable:');
  return kibibytes === undefined ? bySystemCall() : 1024 * kibibytes;
}

function underResourceLimits(read: ReadFile): number {
  const limits = read('/proc/self/limits');
  const left = (limit: string, usage: string): number => {
    const most = figure(limits, limit);
    return most === undefined
      ? Infinity
      : most - 1024 * (figure(read('/proc/self/status'), usage) ?? 0);
  };
  return Math.min(
    left('Max data size', 'VmData:'),
    left('Max address space', 'VmSize:') - ARENA_BYTES,
  );
}

export function availableMemory(read: ReadFile = readIfThere): number {
  return Math.min(inMachine(read), underResourceLimits(read), containerMemory(read));
}
