// The limits of this thread's heap. V8 reports one for both generations together, but what lives
// long must fit the old one. Flags only help to split the report, since their text may be missing
// or stale.

import { totalmem } from 'node:os';

import { nodeModule } from '../runtime/node-modules.js';
import { variable } from '../runtime/variables.js';

const MEBIBYTE = 2 ** 20;
/** With less memory than this, V8 makes the young generation smaller in proportion. */
const AMPLE_BYTES = 2 ** 32;

export interface HeapLimits {
  readonly whole: number;
  readonly old: number;
}

let limits: HeapLimits | undefined;

const upToPowerOfTwo = (size: number): number => 2 ** Math.ceil(Math.log2(size));

/** The bytes that a flag such as `--max-heap-size` names, or 0. */
function flagged(space: string): number {
  const flags = [variable('NODE_OPTIONS'), ...process.execArgv].join(' ').replaceAll('_', '-');
  const matches = flags.matchAll(new RegExp(`--max-${space}-size=(\\d+)`, 'g'));
  return MEBIBYTE * Number([...matches].at(-1)?.[1] ?? 0);
}

/** The memory from which V8 has sized its heap. */
function sizingMemory(): number {
  try {
    return 2 * flagged('heap') || Math.min(totalmem(), process.constrainedMemory() || Infinity);
  } catch {
    // Deno throws here without --allow-sys.
    return Infinity;
  }
}

/** The young generation is three of these. */
function semiSpace(): number {
  const { maxYoungGenerationSizeMb = 0 } = nodeModule('worker_threads').resourceLimits;
  const given = flagged('semi-space') || (MEBIBYTE * maxYoungGenerationSizeMb) / 3;
  if (given) return given;
  const version = Number.parseInt(process.versions.v8);
  const largest = MEBIBYTE * (version < 13 ? 16 : version < 15 ? 64 : 32);
  return largest * Math.min(1, sizingMemory() / AMPLE_BYTES);
}

function readLimits(): HeapLimits {
  // Bun's heap has no limit. It takes long to report one, which is made up.
  if ('bun' in process.versions) return { whole: Infinity, old: Infinity };
  const whole = nodeModule('v8').getHeapStatistics().heap_size_limit;
  let young = 3 * upToPowerOfTwo(semiSpace());
  while (young >= whole) young /= 2;
  const named = flagged('old-space');
  return { whole, old: Math.max(whole - young, named < whole ? named : 0) };
}

export function heapLimits(): HeapLimits {
  return (limits ??= readLimits());
}
