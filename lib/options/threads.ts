import { argument } from '../errors/arguments.js';

/** The addon starts no more threads than this, however many are asked for. */
const MAX_THREADS = 256;

export function threadCount(name: string, value: unknown): number {
  return Math.min(argument.integer(name, value, 1), MAX_THREADS);
}
