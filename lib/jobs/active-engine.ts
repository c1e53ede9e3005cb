// Chooses the engine on first use, by the environment.

import { availableParallelism } from 'node:os';

import type { Engine } from '../engine/engine.js';
import { JsEngine } from '../engine/js/js-engine.js';
import { SIMD_LEVELS } from '../engine/native/addon.js';
import { loadAddon } from '../engine/native/loading/load.js';
import { NativeEngine } from '../engine/native/native-engine.js';
import { argument } from '../errors/arguments.js';
import { guardHeapWith } from '../errors/heap.js';
import { RadixError } from '../errors/radix-error.js';
import { threadCount } from '../options/settings.js';
import { containerProcessors } from '../runtime/host/container.js';
import { variable } from '../runtime/host/variables.js';
import { availableMemory } from '../runtime/memory/available.js';
import { heapLimits } from '../runtime/memory/heap-limits.js';
import { checkHeapRoom } from '../runtime/memory/heap-room.js';

let active: Engine | undefined;

guardHeapWith(checkHeapRoom);

function defaultThreads(): number {
  const given = variable('RADIX_GMP_THREADS');
  if (given === undefined)
    return threadCount('threads', Math.min(availableParallelism(), containerProcessors()));
  return threadCount('RADIX_GMP_THREADS', /^\d+$/.test(given) ? Number(given) : given);
}

/** A BigInt lives on V8's heap, which has a limit of its own. Most of a job's peak dies young. */
function availableToJs(): number {
  return Math.min(availableMemory(), heapLimits().whole);
}

function chooseEngine(): Engine {
  const wanted = argument.choice('RADIX_GMP_ENGINE', variable('RADIX_GMP_ENGINE'), [
    'native',
    'js',
  ]);
  const simdCap = argument.choice('RADIX_GMP_SIMD', variable('RADIX_GMP_SIMD'), SIMD_LEVELS);
  const threads = defaultThreads();
  if (wanted === 'js') return new JsEngine(availableToJs);

  const loaded = loadAddon(simdCap ?? 'avx512');
  if (!(loaded instanceof RadixError)) return new NativeEngine(loaded.calls, loaded.simd, threads);
  if (wanted === 'native') throw loaded;
  return new JsEngine(availableToJs, loaded);
}

export function activeEngine(): Engine {
  return (active ??= chooseEngine());
}
