// Makes dist/ from lib/. Entries are bundled, since loading many small files slows start-up.
//
//   index.js, cli.js, js.js     CommonJS, which holds the one copy of each class in Node
//   *.number.js, index.io.js    the work of RadixNumber, and of streams and files, loaded on first use
//   *.shared.js                 the bulk of an entry, which those share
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

/** One character beyond Latin-1 would make V8 hold all of a file at two bytes each, and read it slower. */
const inAscii = {
  name: 'in-ascii',
  generateBundle(_, files) {
    const escaped = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
    for (const file of Object.values(files))
      file.code = file.code.replace(/[\x80-\uffff]/g, escaped);
  },
};

function bundle(input, format, output, plugins = []) {
  const options = {
    input,
    plugins: [...plugins, inAscii],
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

/** The module that gives a part of the package, by this function, and the module that is the part. */
const NUMBER = {
  name: 'number',
  loader: 'lib/number/load.ts',
  getter: 'operations',
  work: 'lib/number/operations/index.ts',
};
const IO = { name: 'io', loader: 'lib/io/load-work.ts', getter: 'work', work: 'lib/io/work.ts' };

/** An entry that requires these parts when they are first needed. */
function bundleLazily(entry, parts, plugins) {
  const loaders = parts.map(({ name, loader, getter }) => {
    const file = `./${entry}.${name}.js`;
    return {
      name: `lazy-${name}`,
      resolveId: (source) => (source === file ? { id: file, external: true } : null),
      load: (id) =>
        id === path(loader)
          ? `let all; export const ${getter} = () => (all ??= require('${file}'));`
          : null,
    };
  });
  const input = Object.fromEntries([
    [entry, `lib/${entry}.ts`],
    ...parts.map(({ name, work }) => [`${entry}.${name}`, work]),
  ]);
  return bundle(input, 'cjs', { chunkFileNames: `${entry}.shared.js` }, [...loaders, ...plugins]);
}

rmSync(path('dist'), { recursive: true, force: true });
execFileSync(process.execPath, [require.resolve('typescript/bin/tsc')], {
  cwd: path(''),
  stdio: 'inherit',
});

await bundle({ error: 'lib/errors/radix-error.ts' }, 'cjs');
await bundleLazily('js', [NUMBER], [pureJs, sharedError]);
await bundle({ cli: 'lib/cli/main.ts' }, 'cjs', {}, [sharedError]);
await bundleLazily('index', [NUMBER, IO], [sharedError]);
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
