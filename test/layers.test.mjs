import { resolve } from 'node:path';
import { Linter } from 'eslint';
import typescript from 'typescript-eslint';
import { expect, test } from 'vitest';

import { importsPointDown } from '../scripts/layers.mjs';

const config = {
  files: ['**/*.ts'],
  languageOptions: { parser: typescript.parser },
  plugins: { layers: { rules: { importsPointDown } } },
  rules: { 'layers/importsPointDown': 'error' },
};

const faultsIn = (file, code) =>
  new Linter().verify(code, config, resolve('lib', file)).map(({ message }) => message);

test.each([
  ['plan/a.ts', "import { a } from '../write/format.js';"],
  ['plan/a.ts', "import type { A } from '../write/format.js';"],
  ['plan/a.ts', "type A = import('../write/format.js').A;"],
  ['plan/a.ts', "export * from '../write/format.js';"],
  ['plan/a.ts', "await import('../write/format.js');"],
  ['streams/csv/a.ts', "import { a } from '../tables/writers.js';"],
  ['engine/native/loading/a.ts', "import { a } from '../../../jobs/job.js';"],
  ['engine/js/a.ts', "import { a } from '#active-engine';"],
])('%s may not have %s', (file, code) => {
  expect(faultsIn(file, code)[0]).toMatch(/which is above it/);
});

test('an import may point down, and a new folder must be given a place', () => {
  expect(faultsIn('write/a.ts', "import { a } from '../plan/cut.js';")).toEqual([]);
  expect(faultsIn('utils/a.ts', '')).toEqual(['This file is in none of the layers.']);
});
