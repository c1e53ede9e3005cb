// The processor time of an event loop's thread, which only Linux tells.
import { readFileSync } from 'node:fs';

/** In seconds, since the process began. */
export function loopTime(pid = process.pid) {
  return parseInt(readFileSync(`/proc/${pid}/task/${pid}/schedstat`, 'utf8')) / 1e9;
}
