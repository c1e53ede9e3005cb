// prebuildify builds each binary, and then strips it, names it and places it under prebuilds/.
'use strict';

/**
 * The arguments with which Node runs prebuildify. It calls the script `compiler` as it would node-gyp,
 * and takes what that leaves in build/Release. The flags pass through a shell, so paths are relative.
 */
function prebuildify(compiler, { platform, arch, libc }, ...flags) {
  return [
    require.resolve('prebuildify/bin.js'),
    ...['--shell', '--node-gyp', `node ${compiler}`, '--name', 'radix-gmp'],
    // One binary serves every version of Node. Without a target, it would ask for the newest it knows.
    ...['--napi', '--target', process.versions.node],
    ...['--platform', platform, '--arch', arch],
    ...(libc ? ['--libc', libc, '--tag-libc'] : []),
    ...flags,
  ];
}

module.exports = { prebuildify };
