// Brings a checkout up to date: dependencies, the compiled TypeScript and the addon. It prints to
// standard error only, and nothing at all when there is nothing to do.
//   --require-addon   fails if the addon does not compile
//   --without-addon   does not try
'use strict';

const { spawnSync } = require('node:child_process');
const { appendFileSync, existsSync, readdirSync, statSync } = require('node:fs');
const { join, resolve } = require('node:path');

const root = join(__dirname, '..');
const ADDON = 'build/Release/radix_gmp.node';
const ADDON_SOURCES = ['core', 'binding', 'sources.txt', 'flags.js', 'addon.gypi'].map(
  (name) => `native/${name}`,
);

/** npm hides what it runs for an install from git, so that also goes straight to the terminal. */
function say(text) {
  const line = `radix-gmp: ${text}\n`;
  process.stderr.write(line);
  // npm sets this for the install that it runs in its temporary clone.
  if (!process.env._PACOTE_NO_PREPARE_ || process.stderr.isTTY) return;
  try {
    appendFileSync('/dev/tty', `\r${line}`, { flag: 'r+' });
  } catch {
    // There is no terminal.
  }
}

function modified(path) {
  const stats = statSync(resolve(root, path), { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats?.mtimeMs ?? 0;
  return Math.max(0, ...readdirSync(resolve(root, path)).map((name) => modified(join(path, name))));
}

function isStale(product, sources) {
  return modified(product) < Math.max(...sources.map(modified));
}

/** Returns the output if the command fails. */
function attempt(activity, command, parameters) {
  say(`${activity}…`);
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

function installDependencies() {
  // Within an install, which runs this as `prepare`, the record of the install is not written yet.
  const isInstalling =
    process.env.npm_lifecycle_event === 'prepare' &&
    existsSync(join(root, 'node_modules/rolldown'));
  if (isInstalling || !isStale('node_modules/.package-lock.json', ['package-lock.json'])) return;
  const parameters = ['ci', '--include=dev', '--ignore-scripts', '--no-dry-run'];
  const npm = process.env.npm_execpath;
  const [command, ...first] = npm ? [process.execPath, npm] : ['npm'];
  insist(attempt('installing dependencies', command, [...first, ...parameters]));
}

function compileTypeScript() {
  // The last file that the bundler writes.
  if (
    isStale('dist/types/js.d.mts', ['lib', 'tsconfig.json', 'package.json', 'scripts/bundle.mjs'])
  )
    insist(attempt('compiling TypeScript', process.execPath, ['scripts/bundle.mjs']));
}

/** Runs Node with arguments that compile the addon. Returns whether it did, and else says why not. */
function compileAddon(parameters, isRequired = false) {
  const activity = 'compiling the addon, which takes a minute or two the first time';
  const failure = attempt(activity, process.execPath, parameters);
  if (failure === undefined) return true;
  if (isRequired) insist(failure);
  const cause = failure.split('\n').find((line) => /error|not found|no such/i.test(line));
  say(cause?.trim() ?? 'the build failed');
  console.error(failure.slice(Math.max(0, failure.lastIndexOf('radix-gmp: '))).trim());
  say('until then, the slower JavaScript engine answers.');
  return false;
}

function setUpPackage() {
  installDependencies();
  compileTypeScript();
}

module.exports = { compileAddon, root, say, setUpPackage };

if (require.main === module) {
  setUpPackage();
  const [, , flag] = process.argv;
  if (flag !== '--without-addon' && isStale(ADDON, ADDON_SOURCES))
    compileAddon(['native/compile.js'], flag === '--require-addon');
}
