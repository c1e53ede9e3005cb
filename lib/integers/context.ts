import type { JobSettings } from '../options/settings.js';
import type { Notation } from '../system/notation.js';

/** The limits on arithmetic, and the system whose digits they count. */
export interface IntegerContext extends JobSettings {
  readonly notation: Notation;
}
