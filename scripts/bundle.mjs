// Makes dist/ from lib/. Entries are bundled, since loading many small files slows start-up.
//
//   index.js, cli.js, js.js     CommonJS, which holds the one copy of each class in Node
//   *.shared.js, *.number.js    the bulk of an entry, and RadixNumber's work, loaded on first use
//   index.mjs, js.mjs           the same, for `import`
//   esm/index.mjs, esm/js.mjs   real ES modules, for bundlers and browsers
//   types/                      declarations, from tsc
import { execFileSync } from 'node:child_process';
import { chmodSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { build } from 'rolldown';

const require = createRequire(import.meta.url);
const path = (name) => fileURLToPath(new URL(`../${name}`, import.meta.url));

/** Builds with another source file in the place of one. */
const swap = (name, other) => ({
  name: 'swap',
  load: (id) => (id === path(name) ? `export * from ${JSON.stringify(path(other))};` : null),
});

/** Leaves a module out, to be required from a file of its own. */
const requireApart = (name, file) => ({
  name: 'require-apart',
  async resolveId(source, importer) {
    const resolved = importer && (await this.resolve(source, importer));
    return resolved?.id === path(name) ? { id: file, external: true } : null;
  },
});

function bundle(input, format, output, plugins = []) {
  const options = {
    input,
    plugins,
    cwd: path(''),
    platform: 'neutral',
    external: /^node:/,
    makeAbsoluteExternalsRelative: false,
  };
  return build({
    ...options,
    output: { format, dir: 'dist', strict: true, esModule: true, comments: false, ...output },
  });
}

const pureJs = swap('lib/engine/active.ts', 'lib/engine/active-js.ts');
const sharedError = requireApart('lib/errors/radix-error.ts', './error.js');

/** An entry whose RadixNumber requires its operations when they are first needed. */
function bundleLazily(entry, plugins) {
  const file = `./${entry}.number.js`;
  const lazy = {
    name: 'lazy-operations',
    resolveId: (source) => (source === file ? { id: file, external: true } : null),
    load: (id) =>
      id === path('lib/number/load.ts')
        ? `let all; export const operations = () => (all ??= require('${file}'));`
        : null,
  };
  const input = {
    [entry]: `lib/${entry}.ts`,
    [`${entry}.number`]: 'lib/number/operations/index.ts',
  };
  return bundle(input, 'cjs', { chunkFileNames: `${entry}.shared.js` }, [lazy, ...plugins]);
}

rmSync(path('dist'), { recursive: true, force: true });
execFileSync(process.execPath, [require.resolve('typescript/bin/tsc')], {
  cwd: path(''),
  stdio: 'inherit',
});

await bundle({ error: 'lib/errors/radix-error.ts' }, 'cjs');
await bundleLazily('js', [pureJs, sharedError]);
await bundle({ cli: 'lib/cli/main.ts' }, 'cjs', {}, [sharedError]);
await bundleLazily('index', [sharedError]);
await bundle({ js: 'lib/js.ts' }, 'esm', { entryFileNames: 'esm/js.mjs' }, [pureJs]);
await bundle({ index: 'lib/index.ts' }, 'esm', { entryFileNames: 'esm/index.mjs' });
chmodSync(path('dist/cli.js'), 0o755);

for (const entry of ['index', 'js']) {
  // Through a tiny file, because Node searches all of an imported CommonJS file for its exports.
  const names = Object.keys(require(path(`dist/${entry}.js`))).join(', ');
  writeFileSync(path(`dist/${entry}.link.js`), `exports.all = require('./${entry}.js');\n`);
  writeFileSync(
    path(`dist/${entry}.mjs`),
    `import link from './${entry}.link.js';\n\nexport const { ${names} } = link.all;\n`,
  );
  writeFileSync(path(`dist/types/${entry}.d.mts`), `export * from './${entry}.js';\n`);
}
