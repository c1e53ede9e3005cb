// npm runs this in a checkout: for `npm install`, for `npm pack`, and for an install from git. It
// puts this machine's addon, and no other, into prebuilds/. A release is made by scripts/release.
'use strict';

const files = require('node:fs');
const { join } = require('node:path');

const { ask } = require('../native/configure.js');
const { prebuildify } = require('./prebuildify.js');
const { compileAddon, root, say, setUpPackage } = require('./set-up.js');

const GMP = 'libgmp.so.10';
const DEBIAN_NOTICES = {
  'LGPL-3.txt': '/usr/share/common-licenses/LGPL-3',
  'GPL-3.txt': '/usr/share/common-licenses/GPL-3',
  'GPL-2.txt': '/usr/share/common-licenses/GPL-2',
  'GMP-COPYRIGHT.txt': '/usr/share/doc/libgmp10/copyright',
};

/** GMP may be passed on only with its exact source named, and dpkg can name it. */
function includeDebianGmp(folder) {
  const addon = files.readdirSync(folder).find((name) => name.endsWith('.node'));
  const linked = /libgmp\.so\.10 => (\S+)/.exec(ask('ldd', join(folder, addon)) ?? '')?.[1];
  const library = linked && files.existsSync(linked) && files.realpathSync(linked);
  const name = library && ask('dpkg-query', '--search', library)?.split(': ')[0];
  if (!name) return false;
  const source = ask(
    'dpkg-query',
    '--show',
    '--showformat=${source:Package}=${source:Version}',
    name,
  );
  const system = /^PRETTY_NAME="(.*)"/m.exec(files.readFileSync('/etc/os-release', 'utf8'))?.[1];
  files.copyFileSync(library, join(folder, GMP));
  files.writeFileSync(
    join(folder, 'GMP-SOURCE.txt'),
    `${GMP} is from the package ${name} of ${system}, unchanged. Its exact source: apt-get source ${source}\n`,
  );
  for (const [notice, path] of Object.entries(DEBIAN_NOTICES))
    if (files.existsSync(path)) files.copyFileSync(path, join(folder, notice));
  return true;
}

/** prebuildify knows musl on Alpine alone. */
function libc() {
  if (process.platform !== 'linux') return undefined;
  return process.report.getReport().header.glibcVersionRuntime ? 'glibc' : 'musl';
}

const { platform, arch } = process;
const host = `${platform}-${arch}`;
const prebuilds = join(root, 'prebuilds');
setUpPackage();
files.rmSync(prebuilds, { recursive: true, force: true });
if (compileAddon(prebuildify('native/compile.js', { platform, arch, libc: libc() }, '--strip'))) {
  const folder = join(prebuilds, host);
  files.copyFileSync(
    join(root, 'node_modules/node-addon-api/LICENSE.md'),
    join(folder, 'NODE-ADDON-API.txt'),
  );
  const gmp = includeDebianGmp(folder) ? "a copy of this machine's GMP" : "the system's GMP";
  say(
    `prebuilds/ has the binary for ${host} alone, on ${gmp}. \`npm run release\` builds all seven.`,
  );
} else {
  say('prebuilds/ has no binary.');
}
