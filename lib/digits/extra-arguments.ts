// What a method of a DigitString or a RadixNumber is given after its own arguments.

import { argument } from '../errors/arguments.js';
import { isNumberObject } from '../read/number-object.js';

/** Options, or what `map` and `reduce` pass to a callback, which is ignored. */
export type Extra<Options> = [options?: Options] | [index: number, array: object];

/** The options among the extra arguments, still unchecked. A further operand is refused. */
export function optionsIn(extra: readonly unknown[]): unknown {
  const [first, second] = extra;
  const last = extra.at(-1);
  const endsWithArray = extra.length > 1 && typeof last === 'object' && !isNumberObject(last);
  // `Array.from` and the `map` of an iterator pass an index alone.
  if (endsWithArray || (typeof first === 'number' && second === undefined)) return undefined;
  if (second !== undefined || typeof first === 'bigint' || isNumberObject(first))
    throw argument.error('Too many arguments: only an object of options may follow');
  return first ?? undefined;
}
