// The build that the checkout is compared with. It is kept in out/bench, under its hash.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
  mkdtempSync,
  existsSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  symlinkSync,
} from 'node:fs';
import { join, resolve } from 'node:path';

import { ROOT, SCRATCH } from '../../harness/places.mjs';

const git = (...words) => execFileSync('git', words, { cwd: ROOT, maxBuffer: 2 ** 28 });

/** The folder appears whole or not at all. It borrows the checkout's dependencies. */
function unpacked(hash, archive, flags = []) {
  const folder = join(SCRATCH, hash);
  if (existsSync(folder)) return folder;
  const draft = mkdtempSync(`${folder}-`);
  execFileSync('tar', ['-x', ...flags], { cwd: draft, input: archive });
  // Without a lock file, set-up installs nothing.
  rmSync(join(draft, 'package-lock.json'), { force: true });
  symlinkSync('../../../node_modules', join(draft, 'node_modules'));
  renameSync(draft, folder);
  return folder;
}

function fromTarball(path) {
  const archive = readFileSync(path);
  const hash = createHash('sha256').update(archive).digest('hex');
  return unpacked(hash, archive, ['-z', '--strip-components=1']);
}

function fromCommit(name) {
  const hash = String(git('rev-parse', '--verify', `${name}^{commit}`)).trim();
  const folder = unpacked(hash, git('archive', hash));
  // It does nothing once the build is complete.
  execFileSync(process.execPath, ['scripts/set-up.js', '--require-addon'], {
    cwd: folder,
    stdio: 'inherit',
  });
  return folder;
}

/** The folder of a built package, for a commit, a tarball or such a folder. */
export function otherBuild(name) {
  const path = resolve(process.env.INIT_CWD ?? '.', name);
  if (statSync(path, { throwIfNoEntry: false })?.isFile()) return fromTarball(path);
  if (!existsSync(join(path, 'package.json'))) return fromCommit(name);
  if (realpathSync(path) === realpathSync(ROOT)) throw new Error(`${name} is the checkout itself`);
  return path;
}
