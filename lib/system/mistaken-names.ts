// A string is an alphabet. One such as '16' or 'hex' was almost surely meant as a name.

import { quote } from '../errors/describe.js';
import { located, RadixError } from '../errors/radix-error.js';
import { presetNamed } from './preset-specs.js';

/**
 * Warnings are remembered by the name that was meant, and not by the text, so the set stays small.
 */
const warned = new Set<string>();

/** What to pass in place of the string, if it looks like a name. */
function meant(text: string): string | undefined {
  if (/^[1-9]\d?$/.test(text))
    return Number(text) >= 2 && Number(text) <= 64 ? `the number ${text}` : undefined;
  const preset = text.length < 64 ? presetNamed(text) : undefined;
  return preset && `systems.${preset}`;
}

/**
 * For the error about a foreign digit. That error may end the process before the warning is printed.
 */
export function adviceForName(digits: string): string | undefined {
  const system = meant(digits);
  return system && `; a string is an alphabet, so perhaps you meant ${system}`;
}

function warn(message: string): void {
  // A browser has no process, or a bundler's stand-in for one.
  const { process } = globalThis as { process?: Partial<NodeJS.Process> };
  if (process?.emitWarning) process.emitWarning(message, { code: 'RADIX_GMP_ALPHABET' });
  else console.warn(message);
}

/**
 * Compiles an alphabet that was given as a string. If the string looks like a name, it warns once.
 */
export function heedingNames<T>(text: string, compile: () => T): T {
  const system = meant(text);
  if (system === undefined) return compile();
  const shown = quote(text);
  const cure = `Pass ${system} or NumeralSystem.named(${shown})`;
  try {
    const compiled = compile();
    if (!warned.has(system))
      warn(
        `radix-gmp reads the string ${shown} as an alphabet of ${text.length} digits. ${cure}; or { digits: ${shown} } if you mean that alphabet`,
      );
    warned.add(system);
    return compiled;
  } catch (error) {
    if (!(error instanceof RadixError)) throw error;
    throw located(error, '', {}, `. The string ${shown} is read as an alphabet. ${cure}`);
  }
}
