import { createRequire } from 'node:module';

import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const { imports } = createRequire(import.meta.url)('./lib/package.json');

// The layers of lib/, from the lowest. A file imports, types included, from its own layer and from
// those before it. docs/architecture.md says what each is for.
const LAYERS = [
  ['errors/', 'math/', 'binary-folders'],
  ['system/'],
  ['engine/'],
  ['text/'],
  ['kinds/', 'settings/'],
  ['numeral-system'],
  ['presets', 'short/'],
  ['columns/'],
  ['convert/', 'integers/'],
  ['bytes/', 'counters/', 'editing/'],
  ['number/', 'io/'],
  ['cli/', 'js', 'index'],
];
// Inside engine/, an implementation knows nothing of jobs, nor of which engine is active.
const ABOVE_ENGINES = ['job', 'run', 'active', 'active-js', 'info'];

const anyOf = (names) =>
  names.map((name) => (name.endsWith('/') ? name : `${name}\\.js$`)).join('|');

/** The names of lib/package.json that stand for a file in these folders, without their `#`. */
const conditionalIn = (folders) =>
  Object.entries(imports)
    .filter(([, file]) => folders.some((name) => (file.default ?? file).startsWith(`./${name}`)))
    .map(([name]) => name.slice(1));

function forbid(files, regex, conditional) {
  const message = 'Imports point down the layers that eslint.config.mjs lists.';
  return {
    files: [files],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: `${regex}|^#(?!(${conditional.join('|')})$)`, message }] },
      ],
    },
  };
}

function layerRules(name, level) {
  const above = anyOf(LAYERS.slice(level + 1).flat());
  const within = name === 'engine/' ? `|${anyOf(ABOVE_ENGINES)}` : '';
  const below = LAYERS.slice(0, level).flat();
  const allowed = conditionalIn([...below, name]);
  if (!name.endsWith('/')) return [forbid(`lib/${name}.ts`, `^\\./(${above})`, allowed)];
  return [
    forbid(`lib/${name}*.ts`, `^\\.\\./(${above})`, allowed),
    forbid(
      `lib/${name}*/*.ts`,
      `^\\.\\./(\\.\\./(${above})${within})`,
      within ? conditionalIn(below) : allowed,
    ),
  ];
}

const layers = LAYERS.slice(0, -1).flatMap((names, level) =>
  names.flatMap((name) => layerRules(name, level)),
);

export default defineConfig(
  { ignores: ['dist', 'build', 'out', 'prebuilds'] },
  js.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: { eqeqeq: 'error', 'prefer-const': 'error' },
  },
  {
    files: ['lib/**/*.{ts,mts}'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
    },
  },
  {
    files: ['lib/**/*-lazily.ts', 'lib/binary-folders.ts'],
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  { files: ['test/**/*.mts'], extends: [typescript.configs.recommended] },
  layers,
);
