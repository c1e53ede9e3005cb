// What `structuredClone` keeps of a DigitString. Users may store it, so later releases must read it.

import { argument, type Fields } from '../errors/arguments.js';
import type { SystemSpec } from '../system/spec.js';

export interface Cloned {
  /** The version of this form. */
  readonly digitString: 1;
  readonly system: SystemSpec;
  /** Without the system's layout, which an edit may have outgrown. */
  readonly text: string;
}

/** The fields of a DigitString or a RadixNumber that lost its class in a structured clone. */
export function clonedIn(value: unknown): Fields | undefined {
  return typeof value === 'object' && value !== null && 'cloned' in value
    ? argument.record('cloned', value.cloned)
    : undefined;
}
