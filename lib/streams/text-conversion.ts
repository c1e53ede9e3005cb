// What becomes of one value in a file or on the command line.

import { Conversion } from '../conversion/conversion.js';
import type { Settings } from '../options/settings.js';
import type { AsyncControl } from '../runtime/async-control.js';
import { isInstant } from '../short/bounds.js';
import type { Batches } from '../short/native/native-back-end.js';
import type { Notation } from '../system/notation.js';

export interface TextConversion {
  readonly source: Notation;
  readonly target: Notation;
  readonly settings: Settings;
  readonly batches: Batches | undefined;
  /** Converts a short value, in well under a millisecond. Returns `undefined` for any other. */
  convertAtOnce(text: string): string | undefined;
  convert(text: string): string;
  convertAsync(text: string, control: AsyncControl): Promise<string>;
  /** The same with another source and other settings. */
  varied(source: Notation, settings: Settings): TextConversion;
}

export function ofNumbers(conversion: Conversion): TextConversion {
  const { source, settings, short } = conversion;
  const target = conversion.target.notation;
  return {
    source,
    target,
    settings,
    batches: short.batches,
    convertAtOnce: (text) => (isInstant(text) ? short.convert(text) : undefined),
    convert: (text) => conversion.convert(text),
    convertAsync: (text, control) => conversion.convertAsync(text, control),
    varied: (other, otherSettings) => ofNumbers(new Conversion(other, target, otherSettings)),
  };
}
