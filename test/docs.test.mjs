// Every line of the form `expression; // result` in the docs is run.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';

import * as radix from '../lib/index.js';
import { ROOT } from './support/process.mjs';

const pages = ['README.md', ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`)];
const examples = pages
  .filter((page) => page.endsWith('.md'))
  .flatMap((page) => [
    ...readFileSync(join(ROOT, page), 'utf8').matchAll(
      /^([\w[].*); \/\/ (['[\d-].*|true|false)$/gm,
    ),
  ])
  .map(([, expression, result]) => [expression, result]);

const evaluate = (code) =>
  new Function(...Object.keys(radix), `return ${code}`)(...Object.values(radix));

test('the docs have examples', () => {
  expect(examples.length).toBeGreaterThan(15);
});

test.each(examples)('%s gives %s', (expression, result) => {
  expect(evaluate(expression)).toEqual(evaluate(result));
});
