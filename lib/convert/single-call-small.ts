// What `convert` does in a browser bundle. It takes the general path, because the short path would
// add half to the download of a page that imports nothing else. A converter still has both.

import { GeneralConversion } from '../conversion/general-path.js';
import { settingsOf } from '../options/settings.js';
import { resolveSystem } from '../system/resolve.js';

export function convertOnce(value: unknown, from: unknown, to: unknown, options: unknown): string {
  const settings = settingsOf(options);
  return new GeneralConversion(resolveSystem(from), resolveSystem(to), settings).convertInSteps(
    value,
  );
}
