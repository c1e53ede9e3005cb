import type { JobSettings } from '../engine/job.js';
import type { Alphabet } from '../system/alphabet.js';

/** The limits on arithmetic, and the system whose digits they count. */
export interface IntegerContext extends JobSettings {
  readonly alphabet: Alphabet;
}
