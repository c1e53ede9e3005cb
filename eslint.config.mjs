import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

// The layers of lib/, from the lowest. A file imports, types included, from its own layer and from
// those before it. docs/architecture.md says what each is for.
const LAYERS = [
  ['errors/', 'math/'],
  ['system/'],
  ['engine/'],
  ['text/'],
  ['kinds/', 'settings/'],
  ['numeral-system'],
  ['presets', 'short/'],
  ['columns/'],
  ['convert/'],
  ['bytes/', 'counters/', 'editing/'],
  ['number/', 'io/'],
  ['cli/', 'js', 'index'],
];
// Inside engine/, an implementation knows nothing of jobs, nor of which engine is active.
const ABOVE_ENGINES = ['job', 'run', 'active', 'active-js', 'info'];

const anyOf = (names) =>
  names.map((name) => (name.endsWith('/') ? name : `${name}\\.js$`)).join('|');

function forbid(files, regex) {
  const message = 'Imports point down the layers that eslint.config.mjs lists.';
  return {
    files: [files],
    rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
  };
}

function layerRules(name, above) {
  if (!name.endsWith('/')) return [forbid(`lib/${name}.ts`, `^\\./(${above})`)];
  const within = name === 'engine/' ? `|${anyOf(ABOVE_ENGINES)}` : '';
  return [
    forbid(`lib/${name}*.ts`, `^\\.\\./(${above})`),
    forbid(`lib/${name}*/*.ts`, `^\\.\\./(\\.\\./(${above})${within})`),
  ];
}

const layers = LAYERS.slice(0, -1).flatMap((names, level) =>
  names.flatMap((name) => layerRules(name, anyOf(LAYERS.slice(level + 1).flat()))),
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
  layers,
);
