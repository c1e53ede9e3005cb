// What `convert` does in a browser bundle. It takes the general path, because the short path would
// add half to the download of a page that imports nothing else. A converter still has both.

import { checkRoute } from '../conversion/check-route.js';
import { convertInSteps } from '../conversion/general-path.js';
import { runJob } from '../jobs/run.js';
import { settingsOf } from '../options/settings.js';
import { resolveSystem } from '../system/resolve.js';

export function convertOnce(value: unknown, from: unknown, to: unknown, options: unknown): string {
  const settings = settingsOf(options);
  const route = { source: resolveSystem(from), target: resolveSystem(to), settings };
  checkRoute(route);
  return runJob(settings, (job) => convertInSteps(value, route, job));
}
