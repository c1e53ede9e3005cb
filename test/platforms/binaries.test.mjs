// What the binaries ask of a system, read from the files. For macOS, that is all that can be done here.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import nodeApi from 'node-api-headers';
import { describe, expect, test } from 'vitest';

import { run } from '../../scripts/release/commands.mjs';
import { GMP_SOURCE } from '../../scripts/release/gmp-source.mjs';
import { TARGETS } from '../../scripts/release/targets.mjs';
import { fetchZig } from '../../scripts/release/zig.mjs';
import { PREBUILDS } from './install.mjs';

const ENTRIES = ['napi_register_module_v1', 'node_api_module_get_api_version_v1'];
const NODE_API = Object.values(nodeApi.symbols.v8).flat();

const targetsOf = (platform) =>
  TARGETS.filter((target) => target.platform === platform).map((target) => ({
    ...target,
    files: [target.addon, target.gmp].map((name) => join(PREBUILDS, target.folder, name)),
  }));
const found = (text, pattern) => Array.from(text.matchAll(pattern), ([, part]) => part);
const symbols = async (...parameters) =>
  found(await run('llvm-nm', ['--just-symbol-name', ...parameters]), /^(\S+)$/gm);

test.each(TARGETS)('$name names the source of its GMP', ({ folder, gmp }) => {
  const text = readFileSync(join(PREBUILDS, folder, 'GMP-SOURCE.txt'), 'utf8');
  for (const part of [GMP_SOURCE.address, GMP_SOURCE.sha256, gmp]) expect(text).toContain(part);
});

describe.each(targetsOf('linux'))('$name', ({ files, gmp, libc }) => {
  test('exports its entries alone, and finds its own GMP', async () => {
    expect(await symbols('--dynamic', '--defined-only', files[0])).toEqual(ENTRIES);
    const runPaths = found(
      await run('llvm-readelf', ['--dynamic', files[0]]),
      /runpath: \[(.*)\]/g,
    );
    expect(runPaths).toEqual([join('$ORIGIN', dirname(gmp))]);
  });

  test('needs the C library alone, and of glibc no more than 2.17', async () => {
    const text = await run('llvm-readelf', ['--dynamic', '--version-info', ...files]);
    const needed = found(text, /Shared library: \[(.*)\]/g);
    const allowed = libc === 'musl' ? /^libc\.so$/ : /^(lib(c|m|dl|pthread)\.so\.\d|ld-linux.*)$/;
    expect(needed.filter((name) => !allowed.test(name))).toEqual([basename(gmp)]);
    const newest = Math.max(0, ...found(text, /GLIBC_2\.(\d+)/g));
    expect(newest).toBe(libc === 'musl' ? 0 : 17);
    expect(text).not.toContain('TEXTREL');
  });
});

describe.each(targetsOf('darwin'))('$name', ({ files, arch, gmp }) => {
  const [addon, library] = files;

  test('is for this processor and macOS 11, and needs its own GMP and the system alone', async () => {
    for (const file of files) {
      const text = await run('llvm-objdump', ['--macho', '--private-headers', file]);
      expect(text).toContain(arch === 'x64' ? 'X86_64' : 'ARM64');
      expect(found(text, /minos (\S+)/g)).toEqual(['11.0']);
      const others = file === addon ? [`@rpath/${gmp}`] : [];
      expect(found(text, /LC_LOAD_DYLIB\n.*\n +name (\S+)/g).sort()).toEqual([
        '/usr/lib/libSystem.B.dylib',
        ...others,
      ]);
      if (file === addon) expect(found(text, /^ +path (\S+)/gm)).toEqual(['@loader_path']);
      else expect(found(text, /LC_ID_DYLIB\n.*\n +name (\S+)/g)).toEqual([`@rpath/${gmp}`]);
    }
  });

  test('exports no C++, and each import is in GMP, in Node-API or in the system', async () => {
    const exported = await symbols('--extern-only', '--defined-only', addon);
    expect(exported.filter((name) => !/^_+(dso_handle|mh_dylib_header)$/.test(name))).toEqual(
      ENTRIES.map((name) => `_${name}`),
    );

    const stubs = join((await fetchZig()).libraries, 'libc/darwin/libSystem.tbd');
    const system = found(readFileSync(stubs, 'utf8'), /([\w$]+)/g);
    const known = new Set([
      ...system,
      ...(await symbols('--extern-only', '--defined-only', library)),
      ...NODE_API.map((name) => `_${name}`),
    ]);
    const imported = await symbols('--undefined-only', ...files);
    expect(imported).toContain('___gmpz_mul');
    expect(imported.filter((name) => !known.has(name) && !name.endsWith(':'))).toEqual([]);
  });

  if (arch !== 'arm64') return;
  const named = Object.entries({ 'the addon': addon, GMP: library });

  test.each(named)('%s leaves x18 alone', async (_, file) => {
    const code = await run('llvm-objdump', [
      '--disassemble',
      '--section=__text',
      '--no-show-raw-insn',
      file,
    ]);
    expect(code).toMatch(/\bx17\b/);
    expect(code.match(/^.*\b[wx]18\b.*$/gm)).toBeNull();
  });

  // macOS kills a process on arm64 that maps a page whose hash differs.
  test.each(named)('%s has a signature that fits it', async (_, file) => {
    const bytes = readFileSync(file);
    const headers = await run('llvm-objdump', ['--macho', '--private-headers', file]);
    const start = Number(found(headers, /LC_CODE_SIGNATURE\n.*\n +dataoff (\d+)/g)[0]);
    const directory = bytes.subarray(start + bytes.readUInt32BE(start + 16));
    const [magic, hashes, count, signed] = [0, 16, 28, 32].map((at) => directory.readUInt32BE(at));
    const page = 2 ** directory[39];
    expect([magic, signed, count]).toEqual([0xfade0c02, start, Math.ceil(start / page)]);
    const digests = Array.from({ length: count }, (_, index) =>
      createHash('sha256')
        .update(bytes.subarray(index * page, Math.min(start, (index + 1) * page)))
        .digest('hex'),
    );
    expect(directory.toString('hex', hashes, hashes + 32 * count)).toBe(digests.join(''));
  });
});

test.each(targetsOf('win32'))(
  '$name needs its own GMP and Windows alone',
  async ({ files, gmp }) => {
    const imports = found(await run('llvm-readobj', ['--coff-imports', ...files]), /Name: (\S+)/g);
    expect(
      imports.filter((name) => !/^(KERNEL32|msvcrt|api-ms-win-crt-.*)\.dll$/.test(name)),
    ).toEqual([gmp]);
    const exported = found(await run('llvm-readobj', ['--coff-exports', files[0]]), /Name: (\S+)/g);
    expect(exported).toEqual(ENTRIES);
  },
);
