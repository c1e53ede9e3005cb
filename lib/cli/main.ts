#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';

import { RadixError } from '../errors/radix-error.js';
import { CommandLine } from './arguments.js';
import { help } from './help.js';
import { conversionOf } from './request.js';

function version(): string {
  const manifest = readFileSync(join(__dirname, '..', '..', 'package.json'), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}

async function run(line: CommandLine): Promise<void> {
  const conversion = conversionOf(line);
  const print = (value: string): boolean => process.stdout.write(`${conversion.convert(value)}\n`);
  if (line.values.length > 0) line.values.forEach(print);
  else if (line.has('whole')) print(await text(process.stdin));
  else for await (const value of createInterface({ input: process.stdin })) print(value);
}

async function main(): Promise<void> {
  const line = new CommandLine(process.argv.slice(2));
  if (line.has('help')) process.stdout.write(help());
  else if (line.has('version')) process.stdout.write(`${version()}\n`);
  else await run(line);
}

main().catch((error: unknown) => {
  if (!(error instanceof RadixError)) throw error;
  process.stderr.write(`radix-gmp: ${error.message}\n`);
  process.exitCode = ['INVALID_ARGUMENT', 'INVALID_SYSTEM'].includes(error.code) ? 2 : 1;
});
