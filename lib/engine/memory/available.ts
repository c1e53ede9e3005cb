// How much more memory this process can really have: the least of what the machine, the container
// and the resource limits leave it. Node's own figures know nothing of `ulimit`.

import { readFileSync } from 'node:fs';
import { totalmem } from 'node:os';

/** The text of a file, or '' if there is none. */
export type ReadFile = (path: string) => string;

/** Under `ulimit -v`, for the address space that malloc sets aside for each new thread. */
const ARENA_BYTES = 512 * 2 ** 20;

const CONTROL_GROUPS = [
  {
    entry: /^0::(.*)$/m,
    root: '/sys/fs/cgroup',
    limit: 'memory.max',
    usage: 'memory.current',
    prefix: '',
  },
  {
    entry: /^\d+:[^:]*\bmemory\b[^:]*:(.*)$/m,
    root: '/sys/fs/cgroup/memory',
    limit: 'memory.limit_in_bytes',
    usage: 'memory.usage_in_bytes',
    prefix: 'total_',
  },
];

function readIfThere(path: string): string {
  try {
    return readFileSync(path, 'latin1');
  } catch {
    return '';
  }
}

/** The number after a label at the start of a line. */
function figure(text: string, label: string): number | undefined {
  const digits = new RegExp(`^${label}\\s*(\\d+)`, 'm').exec(text)?.[1];
  return digits === undefined ? undefined : Number(digits);
}

function inMachine(read: ReadFile): number {
  const kibibytes = figure(read('/proc/meminfo'), 'MemAvailable:');
  return kibibytes === undefined ? totalmem() - process.memoryUsage.rss() : 1024 * kibibytes;
}

function underResourceLimits(read: ReadFile): number {
  const limits = read('/proc/self/limits');
  const left = (limit: string, usage: string): number => {
    const most = figure(limits, limit);
    return most === undefined
      ? Infinity
      : most - 1024 * (figure(read('/proc/self/status'), usage) ?? 0);
  };
  return Math.min(
    left('Max data size', 'VmData:'),
    left('Max address space', 'VmSize:') - ARENA_BYTES,
  );
}

/** Any group from the process's own up to the root may set the limit. Cached files give way. */
function inContainer(read: ReadFile): number {
  const membership = read('/proc/self/cgroup');
  let least = Infinity;
  for (const { entry, root, limit, usage, prefix } of CONTROL_GROUPS) {
    const names = entry.exec(membership)?.[1]?.split('/').filter(Boolean);
    for (let depth = names?.length ?? -1; depth >= 0; depth--) {
      const folder = [root, ...(names ?? []).slice(0, depth)].join('/');
      const most = figure(read(`${folder}/${limit}`), '');
      // The older interface spells "no limit" as a number near 2^63.
      if (most === undefined || most > Number.MAX_SAFE_INTEGER) continue;
      const statistics = read(`${folder}/memory.stat`);
      const cached =
        (figure(statistics, `${prefix}inactive_file`) ?? 0) +
        (figure(statistics, `${prefix}active_file`) ?? 0);
      least = Math.min(least, most - (figure(read(`${folder}/${usage}`), '') ?? 0) + cached);
    }
  }
  return least;
}

export function availableMemory(read: ReadFile = readIfThere): number {
  return Math.min(inMachine(read), underResourceLimits(read), inContainer(read));
}
