// Deployments that take along only the files that they find a use for. Each runs away from the project.
import { cpSync, mkdirSync, readdirSync, renameSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';

import { freePort, start } from '../support/process.mjs';
import {
  install,
  JOB,
  NATIVE,
  outcome,
  program,
  runProgram,
  scratch,
  succeed,
  tarball,
  writeFiles,
} from './projects.mjs';

// It reaches the parts that load at first use, too.
const REQUIRING = `const { convertAsync, createConvertStream, engineInfo, RadixNumber } = require('radix-gmp');
  createConvertStream(10, 16).destroy();
  RadixNumber.from(2).sqrt();
  ${JOB}.then(console.log);`;

function expectOwnGmp(folder) {
  const names = readdirSync(folder, { recursive: true }).map((path) => basename(path));
  expect(names).toEqual(expect.arrayContaining(['libgmp.so.10', 'GMP-SOURCE.txt']));
}

describe.each(['main.mjs', 'main.cjs'])('%s is native', (entry) => {
  let cwd;

  beforeAll(() => {
    cwd = install(`traced ${entry}`, [tarball, '@vercel/nft@1.11.23', '@vercel/ncc@0.45.0']);
    writeFiles(cwd, { 'main.mjs': program(), 'main.cjs': REQUIRING });
  });

  test('after @vercel/nft', async () => {
    const { nodeFileTrace } = createRequire(join(cwd, entry))('@vercel/nft');
    const { fileList } = await nodeFileTrace([join(cwd, entry)], { base: cwd });
    const deployed = join(scratch, `nft ${entry}`);
    for (const file of fileList) cpSync(join(cwd, file), join(deployed, file));
    expectOwnGmp(deployed);
    expect(runProgram(deployed, undefined, entry)).toEqual(NATIVE);
  });

  test('after ncc', () => {
    const deployed = join(scratch, `ncc ${entry}`);
    succeed('npx', ['ncc', 'build', entry, '--out', deployed], { cwd });
    expectOwnGmp(deployed);
    expect(runProgram(deployed, undefined, entry.replace('main', 'index'))).toEqual(NATIVE);
  });
});

test('the standalone output of Next.js is native, with its one line', async () => {
  const cwd = install('next', [tarball, 'next@16.5.2', 'react@19', 'react-dom@19']);
  writeFiles(cwd, {
    'next.config.mjs': `export default { output: 'standalone', serverExternalPackages: ['radix-gmp'] };`,
    'app/pi/route.js': `import { convertAsync, engineInfo } from 'radix-gmp';
      export const GET = async () => new Response(await ${JOB});`,
  });
  succeed('npx', ['next', 'build'], {
    cwd,
    env: { NEXT_TELEMETRY_DISABLED: '1', NODE_ENV: 'production' },
  });
  const deployed = join(scratch, 'next deployed');
  mkdirSync(deployed);
  renameSync(join(cwd, '.next/standalone'), deployed);
  expectOwnGmp(deployed);

  const env = { HOSTNAME: '127.0.0.1', PORT: String(await freePort()), RADIX_GMP_ENGINE: '' };
  await start(process.execPath, ['server.js'], { cwd: deployed, env }).printed(/Ready/);
  const response = await fetch(`http://127.0.0.1:${env.PORT}/pi`);
  expect(outcome(await response.text())).toEqual(NATIVE);
});
