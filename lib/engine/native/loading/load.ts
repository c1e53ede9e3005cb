// Loads the addon. Whatever goes wrong becomes a reason to fall back.

import type { RadixError } from '../../../foundation/errors/radix-error.js';
import { INTERFACE_VERSION, SIMD_LEVELS, type Addon, type SimdLevel } from '../addon.js';
import { binaries, requireFrom } from './binaries.js';
import { givesKnownAnswers } from './known-answers.js';
import { failedWith, foundNoBinary } from './load-failure.js';

export interface LoadedAddon {
  readonly calls: Addon;
  /** The vector instructions that the addon uses, and with which it gave the known answers. */
  readonly simd: string;
}

function isAddon(loaded: unknown): loaded is Addon {
  return (
    typeof loaded === 'object' &&
    loaded !== null &&
    Reflect.get(loaded, 'radixGmpInterface') === INTERFACE_VERSION
  );
}

function loadFile(path: string, simdCap: SimdLevel): LoadedAddon {
  const calls: unknown = requireFrom(path)(path);
  if (!isAddon(calls)) throw new Error(`${path} belongs to another package or version`);
  const simd = calls.capSimd(SIMD_LEVELS.indexOf(simdCap));
  if (!givesKnownAnswers(calls)) throw new Error(`${path} gave a wrong answer to a known question`);
  return { calls, simd };
}

/** The first binary that works, or else why the likeliest did not. */
export function loadAddon(simdCap: SimdLevel): LoadedAddon | RadixError {
  const tried = new Set<string>();
  let failure: RadixError | undefined;
  try {
    for (const path of binaries()) {
      try {
        if (!tried.has(path)) return loadFile(path, simdCap);
      } catch (cause) {
        tried.add(path);
        failure ??= failedWith(cause);
      }
    }
  } catch (cause) {
    failure ??= failedWith(cause);
  }
  return failure ?? foundNoBinary();
}
