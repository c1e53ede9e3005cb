// `npm run compile`: builds the addon against this machine's GMP, and the package then prefers that
// build. It compiles only what has changed, even when prebuildify runs it and asks for a rebuild.
'use strict';

const { spawnSync } = require('node:child_process');
const { existsSync, readdirSync, rmSync, writeFileSync } = require('node:fs');
const { dirname, join } = require('node:path');

const root = join(__dirname, '..');
const project = join(root, 'binding.gyp');
const isCheckout = existsSync(join(root, 'lib'));

/** The command for node-gyp: a checkout's own copy, or else the one that npm gives every script. */
function nodeGyp() {
  const own = join(root, 'node_modules/node-gyp/bin/node-gyp.js');
  const script = existsSync(own) ? own : process.env.npm_config_node_gyp;
  return script ? [process.execPath, script] : ['node-gyp'];
}

/** Points node-gyp at the running Node's own headers, if it has them, to avoid a download. */
function headerFlags() {
  const prefix = dirname(dirname(process.execPath));
  return existsSync(join(prefix, 'include/node/node_api.h')) ? [`--nodedir=${prefix}`] : [];
}

/** Empties `folder` except for `kept`, because file tracers deploy everything in build/. */
function keepAlone(folder, kept) {
  for (const name of existsSync(folder) ? readdirSync(folder) : []) {
    if (name !== kept) rmSync(join(folder, name), { recursive: true });
  }
}

// Force a relink: a failure must leave no old addon, and prebuildify may have stripped make's copy.
for (const folder of ['build/Release', 'build/Release/obj.target'])
  rmSync(join(root, folder, 'radix_gmp.node'), { force: true });
if (!isCheckout) writeFileSync(project, "{'includes': ['native/addon.gypi']}\n");
const [program, ...script] = nodeGyp();
const { status, error } = spawnSync(
  program,
  [...script, 'configure', 'build', '-j', 'max', ...headerFlags()],
  {
    cwd: root,
    stdio: 'inherit',
  },
);
if (!isCheckout) {
  rmSync(project);
  keepAlone(join(root, 'build'), 'Release');
  keepAlone(join(root, 'build/Release'), 'radix_gmp.node');
}
if (status !== 0) {
  console.error(
    `radix-gmp: ${error?.message ?? 'the addon did not compile'}.\n` +
      'It needs a C++20 compiler, make, Python and the headers of GMP:\n' +
      '  apt install g++ make python3 libgmp-dev    or    brew install gmp',
  );
  process.exitCode = 1;
}
