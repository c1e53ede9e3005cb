// All the code that this folder takes from the layers below. The build makes this file a part of
// the main entry, so that the two entries share their classes, their caches and the addon.

export { formatColumn, parseColumn } from '../convert/columns/calls.js';
export { Offsets } from '../convert/columns/offsets.js';
export { createConverter } from '../convert/converter.js';
export { NumeralSystem } from '../convert/numeral-system.js';
export { toFormat, toParse } from '../convert/prepared/prepare.js';
export { runJob } from '../engine/jobs/run.js';
export { argument } from '../foundation/errors/arguments.js';
export { checkCeiling, MAX_ARRAY_BYTES } from '../foundation/errors/limits.js';
export { atItem, RadixError } from '../foundation/errors/radix-error.js';
export { spellsBytes } from '../general/plan/bytes.js';
export {
  CONVERT_OPTIONS,
  DEFAULT_SETTINGS,
  PARSE_OPTIONS,
  WRITE_OPTIONS,
} from '../system/settings.js';
