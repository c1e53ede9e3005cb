// The seven binaries of a release, and where prebuildify puts each under prebuilds/.

/** Both C libraries share a folder, so musl's GMP, which has the same name, lies one level down. */
const linux = (arch, processor, libc) => ({
  name: `linux-${arch}-${libc}`,
  platform: 'linux',
  arch,
  libc,
  zig: `${processor}-linux-${libc === 'musl' ? 'musl' : 'gnu.2.17'}`,
  host: `${processor}-unknown-linux-${libc === 'musl' ? 'musl' : 'gnu'}`,
  folder: `linux-${arch}`,
  addon: `radix-gmp.${libc}.node`,
  gmp: libc === 'musl' ? 'musl/libgmp.so.10' : 'libgmp.so.10',
});

const macos = (arch, processor) => ({
  name: `darwin-${arch}`,
  platform: 'darwin',
  arch,
  zig: `${processor}-macos.11.0`,
  host: `${processor}-apple-darwin20`,
  folder: `darwin-${arch}`,
  addon: 'radix-gmp.node',
  gmp: 'libgmp.10.dylib',
});

const windows = {
  name: 'win32-x64',
  platform: 'win32',
  arch: 'x64',
  zig: 'x86_64-windows-gnu',
  host: 'x86_64-w64-mingw32',
  folder: 'win32-x64',
  addon: 'radix-gmp.node',
  gmp: 'libgmp-10.dll',
};

export const TARGETS = [
  linux('x64', 'x86_64', 'glibc'),
  linux('x64', 'x86_64', 'musl'),
  windows,
  macos('x64', 'x86_64'),
  macos('arm64', 'aarch64'),
  linux('arm64', 'aarch64', 'glibc'),
  linux('arm64', 'aarch64', 'musl'),
];
