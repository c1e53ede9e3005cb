import type { Notation } from './notation.js';
import type { Settings } from './settings.js';

/** The system in which a result is written, and the settings for writing it. */
export interface Destination {
  readonly target: Notation;
  readonly settings: Settings;
}

/** The two systems of a conversion, with its settings. */
export interface Route extends Destination {
  readonly source: Notation;
}
