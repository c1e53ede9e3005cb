// From a system as given to its compiled form, compiling each only once.

import { BoundedCache } from '../foundation/caches/bounded-cache.js';
import { systemField } from '../foundation/errors/arguments.js';
import { define, unitsIn } from './definition/definition.js';
import { systemInString } from './names.js';
import { Notation } from './notation.js';

/** The key under which a NumeralSystem offers its compiled form. */
export const NOTATION = Symbol('notation');

/** The key of a NumeralSystem's plain data, for another entry or copy of this package. */
export const SPEC = Symbol.for('radix-gmp.system');

/** Each cache's size, in units of symbols at about 200 bytes each. A notation counts 256 more. */
const MAX_CACHED_UNITS = 2 ** 17;
const weightOf = ({ definition }: Notation): number => unitsIn(definition) + 256;

const compiled = new BoundedCache<number | string, Notation>(MAX_CACHED_UNITS, weightOf);
const byDefinition = new BoundedCache<string, Notation>(MAX_CACHED_UNITS, weightOf);

function compileShorthand(system: number | string): Notation {
  return new Notation(define(typeof system === 'string' ? systemInString(system) : system));
}

function isCompiled(system: unknown): system is { readonly [NOTATION]: Notation } {
  return typeof system === 'object' && system !== null && NOTATION in system;
}

/** Returns the notation, or throws if it is packed, since a packed system cannot spell numbers. */
export function checkedForNumbers(notation: Notation): Notation {
  if (notation.packedBits === 0) return notation;
  throw systemField.error(
    'A packed system spells bytes and not numbers; use convert, encode or decode',
  );
}

/** Resolves a system that must spell numbers, and so must not be packed. */
export const numberSystem = (system: unknown): Notation => checkedForNumbers(resolveSystem(system));

/** Unwraps a NumeralSystem that is from another copy of this package, cloned, or spread. */
function plainDataOf(system: unknown): unknown {
  if (typeof system !== 'object' || system === null) return system;
  if (SPEC in system) return system[SPEC];
  if (!('cloned' in system)) return system;
  const { cloned, ...changes } = system;
  return { ...systemField.record('cloned', cloned), ...changes };
}

export function resolveSystem(system: unknown): Notation {
  if (typeof system === 'number' || typeof system === 'string') {
    return compiled.get(system) ?? compiled.add(system, compileShorthand(system));
  }
  if (isCompiled(system)) return system[NOTATION];
  // Objects and arrays can change between calls, so the cache is keyed by their content.
  const definition = define(plainDataOf(system));
  const key = JSON.stringify(definition);
  return byDefinition.get(key) ?? byDefinition.add(key, new Notation(definition));
}
