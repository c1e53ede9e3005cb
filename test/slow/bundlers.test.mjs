// The package inside a bundle, for a server or for a page.
import { once } from 'node:events';
import * as files from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';

import * as esbuild from 'esbuild';
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import webpack from 'webpack';

import { run, start } from '../support/process.mjs';
import {
  fallback,
  install,
  longNumbers,
  outcome,
  program,
  runProgram,
  scratch,
  tarball,
  writeFiles,
} from './projects.mjs';

let app;

beforeAll(() => void (app = install('bundled', [tarball])));

async function withWebpack(options) {
  const stats = await promisify(webpack)({
    mode: 'production',
    context: app,
    entry: './main.mjs',
    optimization: { minimize: false },
    ...options,
  });
  expect([...stats.compilation.errors, ...stats.compilation.warnings].map(String)).toEqual([]);
}

async function withEsbuild(options) {
  const { warnings } = await esbuild.build({
    absWorkingDir: app,
    entryPoints: ['main.mjs'],
    bundle: true,
    ...options,
  });
  expect(warnings).toEqual([]);
}

describe.each([
  ['esbuild.cjs', (outfile) => withEsbuild({ platform: 'node', format: 'cjs', outfile })],
  ['esbuild.mjs', (outfile) => withEsbuild({ platform: 'node', format: 'esm', outfile })],
  ['webpack.cjs', (filename) => withWebpack({ target: 'node', output: { path: app, filename } })],
])('a server bundle, %s,', (name, make) => {
  test('is native beside the package, and falls back on its own', async () => {
    files.writeFileSync(join(app, 'main.mjs'), program('radix-gmp'));
    await make(name);
    expect(runProgram(app, undefined, name).name).toBe('native');
    files.copyFileSync(join(app, name), join(scratch, name));
    expect(runProgram(scratch, undefined, name)).toEqual(fallback(/bundled.*external/));
  });

  test('takes the code pages along', async () => {
    writeFiles(app, {
      'main.mjs': `import { createTableStream } from 'radix-gmp';
        createTableStream(10, 16, { fields: ['表'], encoding: 'shift_jis' })
          .end(Buffer.from('955c0a323535', 'hex'))
          .on('data', (bytes) => process.stdout.write(bytes.toString('hex')));`,
    });
    await make(name);
    files.copyFileSync(join(app, name), join(scratch, name));
    expect(
      run(process.execPath, [name], { cwd: scratch, env: { RADIX_GMP_ENGINE: 'js' } }),
    ).toEqual({ status: 0, stdout: '955c0a4646', stderr: '' });
  });
});

describe.each(['radix-gmp', 'radix-gmp/js'])('in a browser bundle, convert from %s', (source) => {
  const MAX_BYTES = 36_000;
  const production = {
    target: 'web',
    optimization: {},
    output: { path: scratch, filename: 'small.js' },
  };

  test.each([
    [
      'esbuild',
      () => withEsbuild({ platform: 'browser', minify: true, outfile: join(scratch, 'small.js') }),
    ],
    ['webpack', () => withWebpack(production)],
  ])('is small through %s, and right', async (_, make) => {
    writeFiles(app, { 'main.mjs': `import { convert } from '${source}'; report(convert);` });
    await make();
    const code = files.readFileSync(join(scratch, 'small.js'), 'utf8');
    expect(gzipSync(code).length).toBeLessThanOrEqual(MAX_BYTES);
    let convert;
    new Function('report', code)((given) => (convert = given));
    expect(convert('-ff.8', 16, '🌑🌕', { width: 9 })).toBe('-🌑🌕🌕🌕🌕🌕🌕🌕🌕.🌕');
    expect(convert('0.1', 10, 2, { precision: 'exact' })).toBe('0.0(0011)');
    expect(() => convert('12', 2, 10)).toThrow(
      expect.objectContaining({ code: 'INVALID_DIGIT', index: 1 }),
    );
  });
});

test('a browser bundle that requires it takes nothing of Node', async () => {
  writeFiles(app, { 'main.cjs': `report(require('radix-gmp').engineInfo().name)` });
  // Without the condition `module`, as in bundlers that know CommonJS alone.
  await withEsbuild({
    entryPoints: ['main.cjs'],
    platform: 'browser',
    conditions: [],
    outfile: 'required.js',
  });
  const report = vi.fn();
  new Function('report', files.readFileSync(join(app, 'required.js'), 'utf8'))(report);
  expect(report.mock.calls).toEqual([['js']]);
});

/** What a page that runs this script reports. */
async function inChromium(name, script) {
  const page = `<!doctype html><link rel="icon" href="data:,">
    <script>report = (body) => fetch('/report', { method: 'POST', body }); onerror = report;</script>
    <script type="module" src="/${script}"></script>`;
  const server = createServer(async (request, response) => {
    if (request.url === '/report')
      server.emit('report', Buffer.concat(await request.toArray()).toString());
    const isScript = request.url.endsWith('js');
    response.setHeader('content-type', `text/${isScript ? 'javascript' : 'html'}; charset=utf-8`);
    response.end(isScript ? files.readFileSync(join(app, request.url)) : page);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close());

  const quiet = [
    '--disable-gpu',
    '--disable-quic',
    '--no-first-run',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
  ];
  // As root, Chromium does not start with its sandbox.
  const sandbox = process.getuid() === 0 ? ['--no-sandbox'] : [];
  const profile = `--user-data-dir=${join(scratch, `profile ${name}`)}`;
  const browser = start('chromium', [
    '--headless',
    ...quiet,
    ...sandbox,
    profile,
    `http://127.0.0.1:${server.address().port}/`,
  ]);
  const [report] = await once(server, 'report', { signal: AbortSignal.timeout(120_000) });
  browser.child.kill();
  await browser.ended;
  return report;
}

test.each([
  ['as it is', '/node_modules/radix-gmp/dist/esm/js.mjs', async () => 'main.mjs'],
  [
    'through esbuild',
    'radix-gmp',
    async () => (await withEsbuild({ platform: 'browser', outfile: 'page.js' }), 'page.js'),
  ],
  [
    'through webpack',
    'radix-gmp',
    async () => (
      await withWebpack({
        target: 'web',
        performance: false,
        output: { path: app, filename: 'page.js' },
      }),
      'page.js'
    ),
  ],
])('a page in Chromium uses it %s', async (name, source, make) => {
  files.writeFileSync(join(app, 'main.mjs'), program(source));
  expect(outcome(await inChromium(name, await make()))).toEqual({ name: 'js' });
});

test('a minified page converts long numbers in Chromium', async () => {
  const { program: main, isRight } = longNumbers('radix-gmp');
  writeFiles(app, { 'main.mjs': main });
  await withEsbuild({ platform: 'browser', minify: true, outfile: 'page.js' });
  expect(isRight(await inChromium('long', 'page.js'))).toBe(true);
});
