// A hardened service is killed, not refused, at a system call that its filter forbids.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';

import { IS_LINUX, ROOT, run, scriptFor, start } from '../../support/process.mjs';

// An emulator such as qemu sets no filter for the program that it runs.
const canFilter =
  IS_LINUX &&
  run('cc', ['-dumpmachine']).stdout?.startsWith({ x64: 'x86_64', arm64: 'aarch64' }[process.arch]);

describe.runIf(canFilter)('under a seccomp filter', () => {
  let folder;
  const at = (name) => join(folder, name);

  beforeAll(() => {
    folder = mkdtempSync(join(tmpdir(), 'radix-gmp-'));
    const source = join(ROOT, 'test/support/forbid-calls.c');
    execFileSync('cc', [source, '-o', at('forbid')]);
    execFileSync('cc', [source, '-shared', '-fPIC', '-o', at('forbid.node')]);
    return () => rmSync(folder, { recursive: true });
  });

  /** The filter is set before Node starts, or else when `main` loads the addon that it is given. */
  function filtered(when, main, ...parameters) {
    const script = scriptFor(main, when, at('forbid.node'), ...parameters);
    const node = [process.execPath, '-e', script];
    const command = ['sh', '-c', 'ulimit -c 0; exec "$@"', 'sh'];
    if (when === 'at the start') command.push(at('forbid'));
    return start(command[0], [...command.slice(1), ...node], { env: { RADIX_GMP_THREADS: '8' } })
      .ended;
  }

  test.each(['at the start', 'later'])('set %s, setpriority kills', async (when) => {
    const main = (_, moment, addon) => {
      if (moment === 'later') require(addon);
      require('node:os').setPriority(19);
    };
    expect(await filtered(when, main)).toMatchObject({ signal: 'SIGSYS' });
  });

  test.each(['at the start', 'after loading', 'after a job'])('set %s, jobs run', async (when) => {
    const main = async (radix, moment, addon) => {
      const text = '7'.repeat(radix.engineInfo().name === 'native' ? 1e6 : 1e4);
      if (moment === 'after a job') await radix.convertAsync(text, 10, 16);
      if (moment !== 'at the start') require(addon);
      // Eight at once start more threads. One alone takes helpers, which change processors.
      const results = await Promise.all(
        Array.from({ length: 8 }, () => radix.convertAsync(text, 10, 16)),
      );
      for (let round = 0; round < 20; round++) results.push(radix.convert(text, 10, 16));
      return new Set(results).size;
    };
    expect(await filtered(when, main)).toMatchObject({ status: 0, stdout: '1\n' });
  });

  test("a file of the service's own is replaced", async () => {
    writeFileSync(at('number'), '255\n');
    const main = (radix, _when, _addon, path) => radix.convertFile(path, path, 10, 16);
    expect(await filtered('at the start', main, at('number'))).toMatchObject({ status: 0 });
    expect(readFileSync(at('number'), 'utf8')).toBe('FF\n');
  });
});
