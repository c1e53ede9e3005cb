// Copies a value for a call that reads it later. Only an array of digits can change meanwhile.

import { runJob } from '../../engine/jobs/run.js';
import { checkArrayLength } from '../../foundation/errors/limits.js';
import { admitToHeap, SLOT_BYTES } from '../../foundation/memory/heap.js';
import type { JobSettings } from '../../system/settings.js';
import { isArrayLike } from './array.js';

function copyOfView(view: ArrayBufferView, settings: JobSettings): ArrayLike<unknown> {
  runJob(settings, (job) => job.reserve(view.byteLength));
  // The `slice` of a Buffer does not copy.
  return Uint8Array.prototype.slice.call(view);
}

/** Copies the items up to the first gap, where reading will fail anyway. */
function copyOfItems(items: ArrayLike<unknown>): unknown[] {
  const copy: unknown[] = [];
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    checkArrayLength(copy.push(item));
    if (item === undefined) break;
  }
  return copy;
}

export function snapshotOf<T>(value: T, settings: JobSettings): T | ArrayLike<unknown> {
  if (!isArrayLike(value)) return value;
  const { length } = value;
  // An empty or overlong array is handled from its length alone, so it needs no copy.
  if (length === 0 || length > settings.maxDigits) return { length };
  if (ArrayBuffer.isView(value)) return copyOfView(value, settings);
  if (!Array.isArray(value) || value[0] === undefined) return copyOfItems(value);
  admitToHeap(SLOT_BYTES * length);
  return value.slice() as unknown[];
}
