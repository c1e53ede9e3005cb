// What `convert` does in a browser bundle. It takes the general path, because the short path would
// add 50% to the download of a page that imports only `convert`. A converter still has both paths.

import { runJob } from '../engine/jobs/run.js';
import { checkRoute } from '../general/check-route.js';
import { convertInSteps } from '../general/general-path.js';
import { resolveSystem } from '../system/resolve.js';
import { settingsOf } from '../system/settings.js';

export function convertOnce(value: unknown, from: unknown, to: unknown, options: unknown): string {
  const settings = settingsOf(options);
  const route = { source: resolveSystem(from), target: resolveSystem(to), settings };
  checkRoute(route);
  return runJob(settings, (job) => convertInSteps(value, route, job));
}
