#!/usr/bin/env node
import { createRequire } from 'node:module';

import { engineInfo } from '../engine/jobs/engine-info.js';
import { RadixError } from '../foundation/errors/radix-error.js';
import { sinkFor } from '../io/files/output/output.js';
import { CommandLine } from './arguments.js';
import { Command } from './command.js';
import { help } from './help.js';
import { complain, messageOf } from './messages.js';

const Status = { done: 0, badData: 1, badUsage: 2 } as const;

function version(): string {
  return (createRequire(__filename)('../package.json') as { version: string }).version;
}

function info(): string {
  const { name, gmp, simd, threads, loadError } = engineInfo();
  const facts = {
    'radix-gmp': version(),
    node: `${process.versions.node} on ${process.platform}-${process.arch}`,
    engine: name,
    gmp,
    simd,
    threads,
    reason:
      name === 'js'
        ? (loadError?.message ?? 'RADIX_GMP_ENGINE is js. Unset it to use the addon')
        : undefined,
  };
  return Object.entries(facts)
    .map(([label, fact]) => (fact === undefined ? '' : `${`${label}:`.padEnd(11)}${fact}\n`))
    .join('');
}

const REPORTS = { help, version: () => `${version()}\n`, info };

async function main(): Promise<number> {
  const line = new CommandLine(process.argv.slice(2));
  const [, report] = Object.entries(REPORTS).find(([flag]) => line.has(flag)) ?? [];
  if (report) {
    await sinkFor(1)(report());
    return Status.done;
  }
  // Without the V8 flag below, the young generation grows by 30 MB over the first millions of
  // lines, and gains no speed. But setting a flag kills a process whose V8 flags are frozen.
  const isFrozen = process.execArgv.some((flag) => /^--freeze[-_]flags/.test(flag));
  if (line.values.length === 0 && !isFrozen)
    process.getBuiltinModule('node:v8').setFlagsFromString('--semi-space-growth-factor=1');
  const command = new Command(line);
  await command.run();
  return command.hasFailures ? Status.badData : Status.done;
}

function statusAfter(error: unknown): number {
  if (!(error instanceof Error) || !('code' in error)) throw error;
  // The program that reads our output has closed it early, as `head` does.
  if (error.code === 'EPIPE') return Status.done;
  // On Windows, Node 20 reports a closed pipe as `EOF`.
  if (error.code === 'EOF' && 'syscall' in error && error.syscall === 'write') return Status.done;
  const isUsage =
    error instanceof RadixError && ['INVALID_ARGUMENT', 'INVALID_SYSTEM'].includes(error.code);
  complain(messageOf(error) + (isUsage ? '\nSee radix-gmp --help.' : ''));
  return isUsage ? Status.badUsage : Status.badData;
}

// A message that cannot be written must not end the command.
process.stderr.on('error', () => undefined);

void main()
  .catch(statusAfter)
  .then((status) => (process.exitCode = status));
