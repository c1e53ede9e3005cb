// What Linux's control groups allow this process. Node 20 does not see their quota of processor time.

import { readFileSync } from 'node:fs';

/** The text of a file, or '' if there is none. */
export type ReadFile = (path: string) => string;

export function readIfThere(path: string): string {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return '';
  }
}

/** The number after a label at the start of a line. */
export function figure(text: string, label = ''): number | undefined {
  const digits = new RegExp(`^${label}\\s*(\\d+)`, 'm').exec(text)?.[1];
  return digits === undefined ? undefined : Number(digits);
}

/** What one group allows, given a reader of its files. */
type Allowance = (read: ReadFile) => number;

/** Any group from the process's own up to the root may set the limit, in either interface. */
function leastAllowed(read: ReadFile, controller: string, v1: Allowance, v2: Allowance): number {
  let least = Infinity;
  for (const line of read('/proc/self/cgroup').split('\n')) {
    const [, controllers, path = ''] = /^\d+:([^:]*):(.*)/.exec(line) ?? [];
    const isV2 = controllers === '';
    if (!isV2 && !controllers?.split(',').includes(controller)) continue;
    const root = isV2 ? '/sys/fs/cgroup' : `/sys/fs/cgroup/${controller}`;
    const names = path.split('/').filter(Boolean);
    for (let depth = names.length; depth >= 0; depth--) {
      const folder = [root, ...names.slice(0, depth)].join('/');
      least = Math.min(
        least,
        (isV2 ? v2 : v1)((name) => read(`${folder}/${name}`)),
      );
    }
  }
  return least;
}

const sumOf = (statistics: string, labels: string[]): number =>
  labels.reduce((sum, label) => sum + (figure(statistics, label) ?? 0), 0);

function memoryV1(read: ReadFile): number {
  const most = figure(read('memory.limit_in_bytes'));
  // "No limit" is spelled as a number near 2^63.
  if (most === undefined || most > Number.MAX_SAFE_INTEGER) return Infinity;
  const cached = sumOf(read('memory.stat'), ['total_inactive_file', 'total_active_file']);
  // This interface does not break the kernel's memory down. When there is much of it, it is mostly
  // caches.
  const kernel = figure(read('memory.kmem.usage_in_bytes')) ?? 0;
  return most - (figure(read('memory.usage_in_bytes')) ?? 0) + cached + kernel;
}

function memoryV2(read: ReadFile): number {
  // Past `memory.high` the kernel does not kill the process, but slows it almost to a halt.
  const limit = (name: string): number => figure(read(name)) ?? Infinity;
  const most = Math.min(limit('memory.max'), limit('memory.high'));
  if (most === Infinity) return most;
  const cached = sumOf(read('memory.stat'), ['inactive_file', 'active_file', 'slab_reclaimable']);
  return most - (figure(read('memory.current')) ?? 0) + cached;
}

/**
 * The bytes that the container has left. The kernel's caches of files and of their names count as
 * free.
 */
export function containerMemory(read: ReadFile): number {
  return leastAllowed(read, 'memory', memoryV1, memoryV2);
}

/** Without a quota, `quota` is `max` or −1. */
function processorsFor(quota = '', period = ''): number {
  const share = Number(quota) / Number(period);
  return share > 0 ? Math.ceil(share) : Infinity;
}

/** How many processors the quota can keep busy, or Infinity. */
export function containerProcessors(read: ReadFile = readIfThere): number {
  return leastAllowed(
    read,
    'cpu',
    (file) => processorsFor(file('cpu.cfs_quota_us'), file('cpu.cfs_period_us')),
    (file) => processorsFor(...file('cpu.max').split(' ')),
  );
}
