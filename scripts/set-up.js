// Brings a checkout up to date: dependencies, the compiled TypeScript and the addon. It prints to
// standard error only, and nothing at all when there is nothing to do.
//   --require-addon   fails if the addon does not compile
//   --without-addon   does not try
'use strict';

const { spawnSync } = require('node:child_process');
const { existsSync, readdirSync, statSync } = require('node:fs');
const { join } = require('node:path');

const { nodeHeaders, root } = require('./checkout.js');

function modified(path) {
  const stats = statSync(join(root, path), { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats?.mtimeMs ?? 0;
  return Math.max(0, ...readdirSync(join(root, path)).map((name) => modified(join(path, name))));
}

function isStale(product, sources) {
  return modified(product) < Math.max(...sources.map(modified));
}

/** Returns the output if the command fails. */
function attempt(activity, command, parameters) {
  console.error(`radix-gmp: ${activity}…`);
  const result = spawnSync(command, parameters, {
    cwd: root,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  return result.status === 0 ? undefined : (result.error?.message ?? result.stdout + result.stderr);
}

function insist(failure) {
  if (failure === undefined) return;
  console.error(failure);
  process.exit(1);
}

function buildAddon() {
  const headers = nodeHeaders() ? [`--nodedir=${nodeHeaders()}`] : [];
  const nodeGyp = join(root, 'node_modules/node-gyp/bin/node-gyp.js');
  return attempt('compiling the addon', process.execPath, [
    nodeGyp,
    'rebuild',
    '-j',
    'max',
    ...headers,
  ]);
}

// Within `npm install`, which runs this as `prepare`, the record of the install is not written yet.
const isInstalling =
  process.env.npm_lifecycle_event === 'prepare' && existsSync(join(root, 'node_modules/rolldown'));
if (!isInstalling && isStale('node_modules/.package-lock.json', ['package-lock.json'])) {
  const parameters = ['ci', '--include=dev', '--ignore-scripts', '--no-dry-run'];
  const npm = process.env.npm_execpath;
  const [command, ...first] = npm ? [process.execPath, npm] : ['npm'];
  insist(attempt('installing dependencies', command, [...first, ...parameters]));
}

// The last file that the bundler writes.
if (
  isStale('dist/types/js.d.mts', ['lib', 'tsconfig.json', 'package.json', 'scripts/bundle.mjs'])
) {
  insist(attempt('compiling TypeScript', process.execPath, ['scripts/bundle.mjs']));
}
if (process.argv.includes('--without-addon')) process.exit(0);

const addonSources = ['native/core', 'native/binding', 'native/sources.txt', 'binding.gyp'];
const failure = isStale('build/Release/radix_gmp.node', addonSources) ? buildAddon() : undefined;
if (failure !== undefined) {
  const required = process.argv.includes('--require-addon');
  const cause = failure.split('\n').find((line) => /error|not found|no such/i.test(line));
  console.error(required ? failure : `radix-gmp: ${cause?.trim() ?? 'the build failed'}`);
  console.error(
    `radix-gmp: the addon did not compile${required ? '' : ', so the slower JavaScript engine answers'}.\n` +
      'To get the addon, install a C++20 compiler, make, Python and the headers of GMP, and run this again:\n' +
      '  apt install g++ make python3 libgmp-dev    or    brew install gmp',
  );
  if (required) process.exit(1);
}
