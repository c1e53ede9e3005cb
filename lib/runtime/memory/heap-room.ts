// How much more V8's heap can take: what its own limit leaves, if the process can have that.

import { nodeModule } from '../host/node-modules.js';
import { variable } from '../host/variables.js';
import { availableMemory } from './available.js';
import { HEADROOM_BYTES } from './budget.js';

/**
 * The part of the limit that may be in use, garbage included. V8 gives up after four collections
 * in a row that leave 80% in use, and it may start them at any time.
 */
const FULL = 0.78;
/**
 * The same limit just after a collection. It is lower, so that a growing result does not force a
 * collection at every step.
 */
const FULL_AFTER_COLLECTING = 0.75;
/**
 * After two collections that freed too little, the next one waits this many times as long as the
 * last one took.
 */
const REST_FACTOR = 10;

let oldSpaceBytes: number | undefined;
let collector: (() => void) | undefined;
let vainCollections = 0;
let restsUntil = 0;

/** V8 reports one limit for both generations together, but long-lived data must fit the old one. */
function oldSpaceLimit(): number {
  const { resourceLimits } = nodeModule('worker_threads');
  const flags = [variable('NODE_OPTIONS'), ...process.execArgv].join(' ');
  const flag = [...flags.matchAll(/--max[-_]old[-_]space[-_]size=(\d+)/g)].at(-1)?.[1];
  const mebibytes = Number(flag) || (resourceLimits.maxOldGenerationSizeMb ?? Infinity);
  return mebibytes * 2 ** 20;
}

function roomUpTo(part: number): number {
  const { heap_size_limit: limit, used_heap_size: used } = nodeModule('v8').getHeapStatistics();
  const most = part * Math.min(limit, (oldSpaceBytes ??= oldSpaceLimit()));
  return Math.min(most - used, availableMemory() - HEADROOM_BYTES);
}

/** Node offers the collector only to a context that is made while a flag is set. */
function findCollector(): (() => void) | undefined {
  const { runInNewContext } = nodeModule('vm');
  nodeModule('v8').setFlagsFromString('--expose-gc');
  const collect = runInNewContext('globalThis.gc') as (() => void) | undefined;
  nodeModule('v8').setFlagsFromString('--no-expose-gc');
  return collect;
}

/** A heap that looks too full may be full of garbage, such as the results of a refused batch. */
export function heapRoom(needed: number): number {
  const room = roomUpTo(FULL);
  if (room >= needed) return room;
  const start = performance.now();
  if (vainCollections >= 2 && start < restsUntil) return room;
  (globalThis.gc ?? (collector ??= findCollector()))?.();
  restsUntil = start + REST_FACTOR * (performance.now() - start);
  const collected = roomUpTo(FULL_AFTER_COLLECTING);
  vainCollections = collected > 0 ? 0 : vainCollections + 1;
  return collected;
}
