// What a method of a DigitString or a RadixNumber is given after its own arguments.

import { argument } from '../errors/arguments.js';
import { ROUNDING_MODES } from '../options/options.js';
import { isNumberObject } from '../read/number-object.js';

/** Options, or what `map` and `reduce` pass to a callback, which is ignored. */
export type Extra<Options> = [options?: Options] | [index: number, array: object];

/** The options among the extra arguments, still unchecked. A further operand is refused. */
export function optionsIn(extra: readonly unknown[]): unknown {
  const [first, second] = extra;
  const last = extra.at(-1);
  const endsWithArray = extra.length > 1 && typeof last === 'object' && !isNumberObject(last);
  // `Array.from` passes an index alone, and `replace` its text after that.
  const isIndex = typeof first === 'number' && !ROUNDING_MODES.some((mode) => mode === second);
  if (endsWithArray || isIndex) return undefined;
  if (second !== undefined || typeof first === 'bigint' || isNumberObject(first))
    throw argument.error('Too many arguments: only an object of options may follow');
  return first ?? undefined;
}
