// Chooses the engine on first use, by the environment.

import { availableParallelism } from 'node:os';

import { argument } from '../../foundation/errors/arguments.js';
import { RadixError } from '../../foundation/errors/radix-error.js';
import { availableMemory } from '../../foundation/memory/available.js';
import { checkHeap, heapLimit } from '../../foundation/memory/heap-check.js';
import { checkHeapWith } from '../../foundation/memory/heap.js';
import { variable } from '../../foundation/runtime/variables.js';
import { threadCount } from '../../system/settings.js';
import type { Engine } from '../engine.js';
import { JsEngine } from '../js/js-engine.js';
import { SIMD_LEVELS } from '../native/addon.js';
import { loadAddon } from '../native/loading/load.js';
import { NativeEngine } from '../native/native-engine.js';

let active: Engine | undefined;

checkHeapWith(checkHeap);

function defaultThreads(): number {
  const given = variable('RADIX_GMP_THREADS');
  if (given === undefined) return threadCount('threads', availableParallelism());
  return threadCount('RADIX_GMP_THREADS', /^\d+$/.test(given) ? Number(given) : given);
}

/** A BigInt lives on V8's heap, which has a limit of its own. */
function availableToJs(): number {
  return Math.min(availableMemory(), heapLimit());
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
