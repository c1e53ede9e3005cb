// Builds prebuilds/ for `npm pack`: for each Linux processor that there is a compiler for, the
// addon, the GMP that it was linked against, and the notices that must go with that.
'use strict';

const { execFileSync } = require('node:child_process');
const files = require('node:fs');
const { dirname, join } = require('node:path');

const { nodeHeaders, root } = require('./checkout.js');

const TRIPLETS = { x64: 'x86_64-linux-gnu', arm64: 'aarch64-linux-gnu' };
const GMP = 'libgmp.so.10';
const LICENCES = ['LGPL-3', 'GPL-3', 'GPL-2'];
const LICENCE_FOLDER = process.env.GMP_LICENCES ?? '/usr/share/common-licenses';

// GMP is found beside the addon. The C++ library is linked in and hidden, so that an older system
// one does not matter.
const LDFLAGS = "-Wl,-rpath,'$$ORIGIN' -static-libstdc++ -Wl,--exclude-libs,ALL -Wl,--gc-sections";

const say = (text) => console.error(`radix-gmp: ${text}`);

function ask(program, ...parameters) {
  try {
    return execFileSync(program, parameters, { encoding: 'utf8', stdio: 'pipe' }).trim();
  } catch {
    return undefined;
  }
}

function toolchainFor(arch) {
  const tool = (name) => (arch === process.arch ? name : `${TRIPLETS[arch]}-${name}`);
  // A compiler that does not find the library prints its bare name.
  const gmp = ask(tool('g++'), `-print-file-name=${GMP}`);
  const isComplete =
    gmp !== undefined &&
    gmp !== GMP &&
    ask(tool('g++'), '-print-file-name=libgmp.so') !== 'libgmp.so';
  return isComplete
    ? { gmp: files.realpathSync(gmp), CC: tool('gcc'), CXX: tool('g++'), strip: tool('strip') }
    : undefined;
}

function sourceOf(library) {
  const name = ask('dpkg-query', '--search', library)?.split(': ')[0];
  const source =
    name && ask('dpkg-query', '--show', '--showformat=${source:Package}=${source:Version}', name);
  const system = /^PRETTY_NAME="(.*)"/m.exec(files.readFileSync('/etc/os-release', 'utf8'))?.[1];
  if (source)
    return `the package ${name} of ${system}, unchanged. Its exact source: apt-get source ${source}`;
  if (process.env.GMP_SOURCE) return process.env.GMP_SOURCE;
  throw new Error(
    `No Debian package owns ${library}. Set GMP_SOURCE to where its exact source is.`,
  );
}

function writeNotices(folder, library) {
  files.writeFileSync(join(folder, 'GMP-SOURCE.txt'), `${GMP} is from ${sourceOf(library)}\n`);
  const copyright = '/usr/share/doc/libgmp10/copyright';
  if (files.existsSync(copyright)) files.copyFileSync(copyright, join(folder, 'GMP-COPYRIGHT.txt'));
  for (const name of LICENCES)
    files.copyFileSync(join(LICENCE_FOLDER, name), join(folder, `${name}.txt`));
  files.copyFileSync(
    join(root, 'node_modules/node-addon-api/LICENSE.md'),
    join(folder, 'NODE-ADDON-API.txt'),
  );
}

/** In a copy of the sources, because prebuildify takes build/ for itself. */
function prebuild(arch, { gmp, CC, CXX, strip }) {
  const stage = join(root, 'out', `prebuild-${arch}`);
  files.rmSync(stage, { recursive: true, force: true });
  for (const name of ['package.json', 'binding.gyp', 'native'])
    files.cpSync(join(root, name), join(stage, name), { recursive: true });
  files.symlinkSync(join(root, 'node_modules'), join(stage, 'node_modules'));

  const headers = nodeHeaders();
  const env = {
    ...process.env,
    CC,
    CXX,
    LDFLAGS,
    JOBS: 'max',
    ...(headers && { npm_config_nodedir: headers }),
  };
  const flags = [
    '--napi',
    '--target',
    '20.0.0',
    '--arch',
    arch,
    '--tag-libc',
    '--strip',
    '--strip-bin',
    strip,
    '--out',
    root,
  ];
  const prebuildify = join(dirname(require.resolve('prebuildify/package.json')), 'bin.js');
  execFileSync(process.execPath, [prebuildify, ...flags], {
    cwd: stage,
    env,
    stdio: 'pipe',
    encoding: 'utf8',
  });

  const folder = join(root, 'prebuilds', `linux-${arch}`);
  files.copyFileSync(gmp, join(folder, GMP));
  writeNotices(folder, gmp);
}

files.rmSync(join(root, 'prebuilds'), { recursive: true, force: true });
for (const arch of Object.keys(TRIPLETS)) {
  const toolchain = process.platform === 'linux' ? toolchainFor(arch) : undefined;
  if (toolchain) {
    say(`building for linux-${arch}…`);
    prebuild(arch, toolchain);
  } else {
    const compiler = arch === process.arch ? 'g++' : `g++-${TRIPLETS[arch].replace('_', '-')}`;
    say(
      `the package will have NO binary for linux-${arch}: that needs Linux, ${compiler} and libgmp-dev:${arch.replace('x64', 'amd64')}`,
    );
  }
}
