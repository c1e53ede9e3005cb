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
  ['general/plan/a.ts', "import { a } from '../write/format.js';"],
  ['general/plan/a.ts', "import type { A } from '../write/format.js';"],
  ['general/plan/a.ts', "type A = import('../write/format.js').A;"],
  ['general/plan/a.ts', "export * from '../write/format.js';"],
  ['general/plan/a.ts', "await import('../write/format.js');"],
  ['general/write/a.ts', "import { a } from '../general-path.js';"],
  ['convert/bytes/a.ts', "import { a } from '../../io/streams/nulls.js';"],
  ['system/a.ts', "import { a } from '#active-engine';"],
  ['js.ts', "export * from './io/files/calls.js';"],
])('%s may not have %s', (file, code) => {
  expect(faultsIn(file, code)[0]).toMatch(/which is above it/);
});

test('an import may point down, and a new folder must be given a place', () => {
  expect(faultsIn('general/write/a.ts', "import { a } from '../plan/cut.js';")).toEqual([]);
  expect(faultsIn('utils/a.ts', '')).toEqual(['This file is in none of the layers.']);
});
