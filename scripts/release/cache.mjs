// What is slow to fetch or to build is kept for every checkout, under a digest of its recipe.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';

import { say } from '../set-up.js';

export const CACHE = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'radix-gmp');

const sha256 = (data) => createHash('sha256').update(data).digest('hex');

/** The folder that `fill` has filled for this recipe, now or before. */
export async function cached(name, recipe, fill) {
  const folder = join(CACHE, `${name}-${sha256(JSON.stringify(recipe)).slice(0, 12)}`);
  const mark = join(folder, '.complete');
  if (existsSync(mark)) return folder;
  say(`preparing ${name}, once…`);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  await fill(folder);
  writeFileSync(mark, '');
  return folder;
}

export function checkDigest(path, expected) {
  const found = sha256(readFileSync(path));
  if (found !== expected) throw new Error(`The SHA-256 of ${path} is ${found}, not ${expected}`);
}
