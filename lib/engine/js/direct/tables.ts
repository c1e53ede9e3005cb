// The tables that one conversion leaves for the next.

import { BoundedCache } from '../../../foundation/caches/bounded-cache.js';
import type { Steps } from '../../../foundation/runtime/steps.js';

const CACHE_BYTES = 12 * 2 ** 20;

let cache: BoundedCache<string, readonly [table: unknown, bytes: number]> | undefined;

/** Returns the cached table for `key`, or else runs `making`. Callers must not modify the table. */
export function* tableOf<Table>(key: number[], bytes: number, making: Steps<Table>): Steps<Table> {
  const name = key.join();
  cache ??= new BoundedCache(CACHE_BYTES, (entry) => entry[1]);
  const table = (cache.get(name)?.[0] as Table | undefined) ?? (yield* making);
  // Another job may have made the same table meanwhile.
  if (3 * bytes <= CACHE_BYTES && !cache.get(name)) cache.add(name, [table, bytes]);
  return table;
}
