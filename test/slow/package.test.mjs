// The package as users get it: installed outside the checkout, and put to its main job.
import { createHash } from 'node:crypto';
import * as files from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';

import { ROOT, run } from '../support/process.mjs';
import {
  fallback,
  install,
  runProgram,
  scratch,
  succeed,
  tarball,
  writeFiles,
} from './projects.mjs';

let app;

const evaluate = (cwd, script) =>
  JSON.parse(succeed(process.execPath, ['--input-type=module', '-e', script], { cwd }).stdout);
const prebuilt = (cwd) => join(cwd, 'node_modules/radix-gmp/prebuilds', `linux-${process.arch}`);

beforeAll(() => void (app = install('app', [tarball])));

describe('the tarball', () => {
  test('is small, and clean for publint and are-the-types-wrong', () => {
    expect(files.statSync(tarball).size).toBeLessThan(6e6);
    succeed('npx', ['publint', 'run', '--strict', tarball]);
    succeed('npx', ['attw', '--no-definitely-typed', tarball]);
  });

  test('has a manual with no dead link, whose opening commands run', () => {
    const root = join(app, 'node_modules/radix-gmp');
    const anchorsOf = (path) =>
      Array.from(files.readFileSync(path, 'utf8').matchAll(/^#+ (.*)/gm), ([, title]) =>
        title
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      );
    const pages = files
      .readdirSync(root, { recursive: true })
      .filter((name) => name.endsWith('.md'));
    expect(pages.length).toBeGreaterThan(15);
    for (const page of pages.map((name) => join(root, name))) {
      const text = files.readFileSync(page, 'utf8');
      for (const [link, file, anchor] of text.matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g)) {
        const target = file ? join(page, '..', file) : page;
        expect(files.existsSync(target), `${link} in ${page}`).toBe(true);
        if (anchor) expect(anchorsOf(target), `${link} in ${page}`).toContain(anchor);
      }
      const [, language, code] = /^```(\w*)\n([^]*?)^```/m.exec(text) ?? [];
      if (page.includes('/docs/') && language === 'sh')
        succeed('sh', ['-ec', code.replace('npm install radix-gmp\n', '')], { cwd: app });
    }
  });

  test('is native, on its own GMP', () => {
    expect(runProgram(app).name).toBe('native');
    const script = `import { readFileSync } from 'node:fs'; (await import('radix-gmp')).engineInfo();
      console.log(JSON.stringify([...new Set(readFileSync('/proc/self/maps', 'utf8').match(/\\S*libgmp\\S*/g))]))`;
    expect(evaluate(app, script)).toEqual([join(prebuilt(app), 'libgmp.so.10')]);
  });

  test('has a stripped binary', () => {
    const addon = join(prebuilt(app), 'radix-gmp.glibc.node');
    const sections = succeed('readelf', ['--sections', addon]).stdout;
    expect(sections.match(/\.(dynsym|symtab)\b/g)).toEqual(['.dynsym']);
  });

  test('has the command, which converts a million digits', () => {
    const input = succeed('pi', ['1000000']).stdout;
    const digest = (text) => createHash('sha256').update(text).digest('hex');
    const hex = ((BigInt(input.replace('.', '')) << 3_200_000n) / 10n ** 999_999n).toString(16);
    const { stdout } = succeed(
      'npx',
      ['radix-gmp', '--whole', '--to', 'hexLower', '--precision', '800000'],
      { cwd: app, input },
    );
    expect(digest(stdout)).toBe(digest(`3.${hex.slice(1)}\n`));
  });

  test("gives import and require one copy of everything, and the entries each other's systems", () => {
    const script = `import { createRequire } from 'node:module';
      import * as main from 'radix-gmp'; import * as js from 'radix-gmp/js';
      const require = createRequire(process.cwd() + '/');
      const same = (imported, required) => Object.keys(required).length > 5 && Object.keys(required).every((name) => imported[name] === required[name]);
      console.log(JSON.stringify([same(main, require('radix-gmp')), same(js, require('radix-gmp/js')),
        main.RadixError === js.RadixError, js.engineInfo().name, js.convert('255', 10, main.systems.base58)]))`;
    expect(evaluate(app, script)).toEqual([true, true, true, 'js', '5Q']);
  });

  test('has types that both module systems resolve, and that catch a mistake', () => {
    const source = `import { convert, createConverter, RadixError, systems } from 'radix-gmp';
      import * as js from 'radix-gmp/js';
      export const texts: string[] = createConverter(10, systems.hex).convertMany([convert(1n, 10, 'ab'), js.convert(1, 2, 3)]);
      export const mixed: (string | RadixError)[] = createConverter(2, 3).convertMany([], { onError: 'collect' });
      // @ts-expect-error: no such rounding
      convert('1', 10, 2, { rounding: 'up' });`;
    for (const name of ['types.mts', 'types.cts']) files.writeFileSync(join(app, name), source);
    const flags = [
      '--noEmit',
      '--strict',
      '--module',
      'nodenext',
      '--types',
      'node',
      '--typeRoots',
      join(ROOT, 'node_modules/@types'),
    ];
    succeed(
      process.execPath,
      [join(ROOT, 'node_modules/typescript/bin/tsc'), ...flags, 'types.mts', 'types.cts'],
      { cwd: app },
    );
  });
});

describe('publishing refuses', () => {
  test('a tarball that lacks a binary', () => {
    const packed = files.readdirSync(scratch).find((name) => name.endsWith('.tgz'));
    const { status, stderr } = run('npm', [
      'run',
      'release:publish',
      '--',
      join(scratch, packed),
      '--dry-run',
    ]);
    expect(status).toBe(1);
    expect(stderr).toMatch(/lacks:[^]*radix-gmp\.musl\.node[^]*win32-x64[^]*darwin-arm64/);
  });

  test('the checkout', () => {
    const { status, stderr } = run('npm', ['publish', '--dry-run']);
    expect([status, stderr]).toEqual([1, expect.stringContaining('npm run release')]);
  });
});

describe('it falls back from a binary that', () => {
  test('is for another processor', () => {
    const cwd = join(scratch, 'for RISC-V');
    files.cpSync(app, cwd, { recursive: true, verbatimSymlinks: true });
    const path = join(prebuilt(cwd), 'radix-gmp.glibc.node');
    files.writeFileSync(path, files.readFileSync(path).fill(0xf3, 18, 19));
    expect(runProgram(cwd)).toEqual(fallback(/glibc\.node.*install it again/));
  });

  test('runs on a GMP that multiplies wrongly', () => {
    writeFiles(app, { 'wrong.c': 'void __gmpz_mul(void) {}' });
    succeed('gcc', ['-shared', '-fPIC', '-o', 'wrong.so', 'wrong.c'], { cwd: app });
    const env = { LD_PRELOAD: join(app, 'wrong.so') };
    expect(runProgram(app, undefined, undefined, env)).toEqual(fallback(/wrong answer/));
  });
});
