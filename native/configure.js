// `node native/configure.js sources|flags|cflags|libs` prints a build setting for addon.gypi or
// CMake. `cflags` and `libs` are GMP's.
'use strict';

const { execFileSync } = require('node:child_process');
const { existsSync, readFileSync } = require('node:fs');
const { join } = require('node:path');

const PREFIXES = ['/opt/homebrew', '/usr/local', '/home/linuxbrew/.linuxbrew', '/opt/local'];

/** What a program prints, or `undefined` if it fails or is not installed. */
function ask(program, ...parameters) {
  try {
    return execFileSync(program, parameters, { encoding: 'utf8', stdio: 'pipe' }).trim();
  } catch {
    return undefined;
  }
}

function flagsFor(prefix) {
  return { cflags: `-I${prefix}/include`, libs: `-L${prefix}/lib -Wl,-rpath,${prefix}/lib -lgmp` };
}

/** Looks in GMP_PREFIX, then asks pkg-config and Homebrew, then tries the usual places. */
function findGmp() {
  if (process.env.GMP_PREFIX) return flagsFor(process.env.GMP_PREFIX);
  const libs = ask('pkg-config', '--libs', 'gmp');
  if (libs !== undefined) {
    const runPaths = [...libs.matchAll(/-L(\S+)/g)].map(([, folder]) => `-Wl,-rpath,${folder}`);
    return { cflags: ask('pkg-config', '--cflags', 'gmp'), libs: [...runPaths, libs].join(' ') };
  }
  const prefix = [ask('brew', '--prefix', 'gmp'), ...PREFIXES].find(
    (folder) => folder && existsSync(join(folder, 'include', 'gmp.h')),
  );
  return prefix ? flagsFor(prefix) : { cflags: '', libs: '-lgmp' };
}

const answers = {
  sources: () => readFileSync(join(__dirname, 'sources.txt'), 'utf8').trim(),
  flags: () => require('./flags.js').join(' '),
  cflags: () => findGmp().cflags,
  libs: () => findGmp().libs,
};
if (require.main === module) console.log(answers[process.argv[2]]());

module.exports = { ask };
