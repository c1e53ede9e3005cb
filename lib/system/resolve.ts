// From a system as given to its compiled form, compiling each only once.

import { Alphabet } from './alphabet.js';
import { define } from './definition.js';
import { heedingNames } from './mistaken-names.js';

/** The key under which a NumeralSystem offers its compiled form. */
export const ALPHABET = Symbol('alphabet');

/** The key under which it offers itself as plain data, to another entry or copy of this package. */
export const SPEC = Symbol.for('radix-gmp.system');

// The cache is bounded by the length of its keys, which is in proportion to the alphabets.
const MAX_CACHED_SYSTEMS = 256;
const MAX_CACHED_KEY = 8192;

const compiled = new Map<number | string, Alphabet>();
const byDefinition = new Map<number | string, Alphabet>();

function remember(cache: typeof compiled, key: number | string, compile: () => Alphabet): Alphabet {
  if (typeof key === 'string' && key.length > MAX_CACHED_KEY) return compile();
  const alphabet = cache.get(key) ?? compile();
  if (cache.size >= MAX_CACHED_SYSTEMS && !cache.has(key)) cache.clear();
  cache.set(key, alphabet);
  return alphabet;
}

function compileShorthand(system: number | string): Alphabet {
  const compile = (): Alphabet => new Alphabet(define(system));
  return typeof system === 'string' ? heedingNames(system, compile) : compile();
}

function isCompiled(system: unknown): system is { readonly [ALPHABET]: Alphabet } {
  return typeof system === 'object' && system !== null && ALPHABET in system;
}

export function resolveSystem(system: unknown): Alphabet {
  if (typeof system === 'number' || typeof system === 'string') {
    return compiled.get(system) ?? remember(compiled, system, () => compileShorthand(system));
  }
  if (isCompiled(system)) return system[ALPHABET];
  const isForeign = typeof system === 'object' && system !== null && SPEC in system;
  // Objects and arrays can change between calls, so they are known by their content.
  const definition = define(isForeign ? system[SPEC] : system);
  return remember(byDefinition, JSON.stringify(definition), () => new Alphabet(definition));
}
