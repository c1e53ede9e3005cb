// What `convert` does: it finds the compiled conversion for its arguments, short path and all.

import { conversions } from '../conversion/conversion.js';

export function convertOnce(value: unknown, from: unknown, to: unknown, options: unknown): string {
  return conversions.get(from, to, options).convert(value);
}
