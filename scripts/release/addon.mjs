// Stands in for node-gyp under prebuildify: compiles the addon for the target that it names, into
// build/Release of the working folder. zig keeps each object file until what it was made from changes.
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join, resolve } from 'node:path';

import { root } from '../set-up.js';
import { CACHE } from './cache.mjs';
import { asCommand, run } from './commands.mjs';
import { buildGmp } from './gmp.mjs';
import { TARGETS } from './targets.mjs';
import { fetchZig } from './zig.mjs';

const require = createRequire(import.meta.url);
const nodeApi = require('node-api-headers');
const flags = require('../../native/flags.js');

/**
 * clang's `flatten` inlines one level only, which made a batch 1.3 times slower than with g++. Its
 * unrolling of loops of unknown length costs the short ones more than it saves.
 */
const AS_GCC_DOES = ['-mllvm', '-inline-threshold=1200', '-mllvm', '-unroll-runtime=false'];
/** The first allows 512-bit registers in the functions that ask for AVX-512, and in no others. */
const X64_FLAGS = ['-mevex512', '-Xclang', '-tune-cpu', '-Xclang', 'generic'];

/** The list that native/release/windows_imports.cpp includes. */
function listNodeApiFunctions() {
  const folder = join(CACHE, 'include');
  const names = Object.values(nodeApi.symbols.v8).flat();
  mkdirSync(folder, { recursive: true });
  writeFileSync(
    join(folder, 'node_api_functions.inc'),
    names.map((name) => `RADIX_IMPORT(${name})\n`).join(''),
  );
  return folder;
}

/**
 * For 128-bit division. zig's library has that too, but it brings along its own memcpy and log2,
 * which would take the place of glibc's faster ones.
 */
async function libgccFor(host) {
  return (await run(`${host.replace('-unknown', '')}-gcc`, ['-print-libgcc-file-name'])).trim();
}

/** Each finds GMP relative to itself, and exports Node-API's entry points alone. */
const FLAGS_BY_PLATFORM = {
  linux: async ({ gmp, libc, host }, gmpFolder) => [
    libc === 'musl' ? 'native/release/musl_allocation.cpp' : await libgccFor(host),
    join(gmpFolder, basename(gmp)),
    `-Wl,-rpath,${join('$ORIGIN', dirname(gmp))}`,
    '-Wl,--version-script=native/release/exports.map',
  ],
  darwin: ({ gmp }, gmpFolder) => [
    'native/release/macos_allocation.cpp',
    join(gmpFolder, gmp),
    '-Wl,-rpath,@loader_path',
    '-Wl,-install_name,@rpath/radix-gmp.node',
    '-Wl,-undefined,dynamic_lookup',
  ],
  win32: (_, gmpFolder) => [
    'native/release/windows_imports.cpp',
    `-I${listNodeApiFunctions()}`,
    '-DBUILDING_NODE_EXTENSION',
    // A `long` has 32 bits here, so this finds each value that GMP would cut short.
    '-Werror=shorten-64-to-32',
    join(gmpFolder, 'libgmp.dll.a'),
  ],
};

async function buildAddon(target, zig, gmpFolder, output) {
  const sources = readFileSync(join(root, 'native/sources.txt'), 'utf8').trim().split('\n');
  const headers = [gmpFolder, nodeApi.include_dir, dirname(require.resolve('node-addon-api'))];
  const parameters = [
    ...['c++', '-target', target.zig, '-shared', '-g0', '-fomit-frame-pointer'],
    ...flags,
    ...AS_GCC_DOES,
    ...(target.arch === 'x64' ? X64_FLAGS : []),
    '-Inative',
    ...headers.flatMap((folder) => ['-isystem', folder]),
    ...sources,
    'native/release/no_demangler.cpp',
    ...(await FLAGS_BY_PLATFORM[target.platform](target, gmpFolder)),
    ...['-o', output],
  ];
  await run(zig.program, parameters, { cwd: root, env: zig.env });
}

await asCommand(async () => {
  const { PREBUILD_PLATFORM, PREBUILD_ARCH, PREBUILD_LIBC } = process.env;
  const target = TARGETS.find(
    ({ platform, arch, libc = PREBUILD_LIBC }) =>
      platform === PREBUILD_PLATFORM && arch === PREBUILD_ARCH && libc === PREBUILD_LIBC,
  );
  const zig = await fetchZig();
  const gmpFolder = await buildGmp(target, zig);
  // prebuildify takes the libraries beside the addon along, but a subfolder only from its artifacts.
  const gmp = join(target.gmp.includes('/') ? 'artifacts' : 'build/Release', target.gmp);
  for (const folder of ['build/Release', dirname(gmp)]) mkdirSync(folder, { recursive: true });
  copyFileSync(join(gmpFolder, basename(gmp)), gmp);
  await buildAddon(target, zig, gmpFolder, resolve('build/Release/radix_gmp.node'));
});
