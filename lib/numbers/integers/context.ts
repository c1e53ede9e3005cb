import type { Notation } from '../../system/notation.js';
import type { JobSettings } from '../../system/settings.js';

/** The limits on arithmetic, and the system whose digits they count. */
export interface IntegerContext extends JobSettings {
  readonly notation: Notation;
}
