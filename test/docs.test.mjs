// Each page's first example is run as it stands, and every later line of the form `expression; // result`.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';

import * as radix from '../lib/index.js';
import { ROOT, run } from './support/process.mjs';

const RESULT = /^([\w[].*); \/\/ (['[\d-].*|true|false)$/gm;
const pages = ['README.md', ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`)]
  .filter((page) => page.endsWith('.md'))
  .map((page) => {
    const text = readFileSync(join(ROOT, page), 'utf8');
    // The README begins with the commands of a clone.
    const fence = page === 'README.md' ? /^```(js)\n([^]*?)^```/m : /^```(js|sh)\n([^]*?)^```/m;
    const [block, language, code] = fence.exec(text);
    return { page, language, code, rest: text.replace(block, '') };
  });
const examples = pages
  .flatMap(({ rest }) => [...rest.matchAll(RESULT)])
  .map(([, expression, result]) => [expression, result]);

test.each(pages.filter(({ language }) => language === 'js'))(
  '$page opens with a program that runs',
  ({ code }) => {
    const checked = code.replace(RESULT, 'assert.deepStrictEqual($1, $2);');
    const script = `import assert from 'node:assert';\n${checked}`;
    expect(run(process.execPath, ['--input-type=module', '-e', script])).toMatchObject({
      status: 0,
      stderr: '',
    });
  },
);

const evaluate = (code) =>
  new Function(...Object.keys(radix), `return ${code}`)(...Object.values(radix));

test('the docs have examples', () => {
  expect(examples.length).toBeGreaterThan(15);
});

test.each(examples)('%s gives %s', (expression, result) => {
  expect(evaluate(expression)).toEqual(evaluate(result));
});

test('every file and folder that the architecture page names exists', () => {
  const { rest } = pages.find(({ page }) => page === 'docs/architecture.md');
  const paths = [...rest.matchAll(/`([\w./-]+(?:\/|\.(?:ts|mjs|h|cpp|txt)))`/g)].map(
    ([, path]) => path,
  );
  const folders = ['', 'lib', 'lib/general', 'native', 'native/core'];
  const exists = (path) => folders.some((folder) => existsSync(join(ROOT, folder, path)));
  expect(paths.length).toBeGreaterThan(50);
  expect(paths.filter((path) => path !== 'dist/' && !exists(path))).toEqual([]);
});
