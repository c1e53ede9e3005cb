// What `convert` does: it finds the compiled conversion for its arguments, short path and all.

import { toConvert } from './prepared/prepare.js';

export function convertOnce(value: unknown, from: unknown, to: unknown, options: unknown): string {
  return toConvert.get(from, to, options).convert(value);
}
