// The layers of lib/, and the ESLint rule that holds them. docs/architecture.md says what each is for.

import { createRequire } from 'node:module';
import { dirname, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const LIB = fileURLToPath(new URL('../lib', import.meta.url));
const { imports } = createRequire(import.meta.url)('../lib/package.json');

/**
 * From the lowest. A file belongs to the longest name that its path starts with. It imports, types
 * included, from its own layer and from those before it.
 */
const LAYERS = [
  'binary-folders.ts',
  'foundation/',
  'system/',
  'engine/',
  ...['read/', 'kinds/', 'plan/', 'write/', ''].map((step) => `general/${step}`),
  'short/',
  'convert/',
  'numbers/',
  'js.ts',
  'io/',
  'index.ts',
  'arrow/',
  'cli/',
];

function layerOf(file) {
  const path = relative(LIB, file).replaceAll(sep, '/').replace(/\.js$/, '.ts');
  return LAYERS.filter((layer) => path.startsWith(layer)).sort((a, b) => b.length - a.length)[0];
}

/** The files of lib/ that an import may load. A name with `#` stands for one in each build. */
function filesOf(name, importer) {
  if (name.startsWith('#')) return Object.values(imports[name]).map((file) => join(LIB, file));
  return name.startsWith('.') ? [join(dirname(importer), name)] : [];
}

export const importsPointDown = {
  create(context) {
    const own = layerOf(context.filename);
    const report = (node, message) => context.report({ node, message });
    if (!own) return { Program: (node) => report(node, 'This file is in none of the layers.') };
    return {
      'ImportDeclaration, ImportExpression, TSImportType, ExportAllDeclaration, ExportNamedDeclaration[source], CallExpression[callee.name="require"]'(
        node,
      ) {
        const source = node.source ?? node.argument?.literal ?? node.arguments[0];
        if (typeof source.value !== 'string') return;
        for (const layer of filesOf(source.value, context.filename).map(layerOf)) {
          if (LAYERS.indexOf(layer) > LAYERS.indexOf(own))
            report(source, `${own} may not import from ${layer}, which is above it.`);
        }
      },
    };
  },
};
