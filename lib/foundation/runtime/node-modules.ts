// Modules that are loaded when they are needed, out of sight of bundlers.

import { Module } from 'node:module';
import { isAbsolute } from 'node:path';

/**
 * A bundler may remove this file's own path. The path of the running program is then the best
 * substitute.
 */
function ownPath(): string {
  const isKnown =
    typeof __filename === 'string' && isAbsolute(__filename) && __filename !== '/index.js';
  const program = process.argv[1];
  if (isKnown) return __filename;
  return program !== undefined && isAbsolute(program) ? program : process.execPath;
}

/** `require`, as seen from a file. Bundlers follow a plain call of createRequire, and fail on it. */
export function requireFrom(path = ownPath()): NodeJS.Require {
  return Reflect.get(Module, 'createRequire')(path);
}

/** Few programs need these, and node:v8 alone takes longer to load than this whole package. */
interface NodeModules {
  net: typeof import('node:net');
  v8: typeof import('node:v8');
  worker_threads: typeof import('node:worker_threads');
  zlib: typeof import('node:zlib');
}

export function nodeModule<Name extends keyof NodeModules>(name: Name): NodeModules[Name] {
  return requireFrom()(`node:${name}`) as NodeModules[Name];
}
