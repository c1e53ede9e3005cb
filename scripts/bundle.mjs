// Makes dist/ from lib/. Entries are bundled, since loading many small files slows start-up.
//
//   index.js, cli.js, js.js     CommonJS, which holds the one copy of each class in Node
//   *.number.js and so on       the parts of those that load late
//   *.shared.js                 all else that an entry loads at once, which its parts share
//   index.mjs, js.mjs           the same, for `import`
//   index.esm.mjs, esm/js.mjs   real ES modules, for bundlers and for pages that have none
//   index.shared.mjs            the part of index.esm.mjs that index.arrow.mjs needs too
//   browser/, browser.cjs       for browser bundles: a file for each module, so that unused ones drop out
//   arrow.js, arrow.mjs         the entry for Arrow, each on the build of apache-arrow of its own kind
//   index.arrow.js and .mjs     what that takes from the main entry: see `imports` in package.json
//   encodings.js, encodings.mjs the library for encodings other than UTF-8, which loads late
//   error.js, binary-folders.js small modules that the entries share
//   types/                      declarations, from tsc
//
// The builds differ by the conditions of the imports in lib/package.json.
import { execFileSync } from 'node:child_process';
import { chmodSync, copyFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { build } from 'rolldown';

const require = createRequire(import.meta.url);
const path = (name) => fileURLToPath(new URL(`../${name}`, import.meta.url));

/** One character beyond Latin-1 would make V8 hold all of a file at two bytes each, and read it slower. */
const inAscii = {
  name: 'in-ascii',
  generateBundle(_, files) {
    const escaped = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
    for (const file of Object.values(files))
      file.code = file.code.replace(/[\x80-\uffff]/g, escaped);
  },
};

/** Leaves out each of these source files, to be required from its own file in dist/. */
const requiredApart = (files) => ({
  name: 'required-apart',
  async resolveId(source, importer) {
    const file = importer && files[(await this.resolve(source, importer))?.id];
    return file ? { id: file, external: true } : null;
  },
});

/**
 * The one way to load code late. The source imports each of these modules as it does any other, and
 * gets stand-ins for its exports, which must all be functions. The first call of one requires the
 * module's own file in dist/, and puts the real functions in their place.
 */
const loadedLate = (files) => ({
  name: 'loaded-late',
  async resolveId(source, importer) {
    if (importer?.startsWith('\0late:')) return { id: source, external: true };
    const id = importer && (await this.resolve(source, importer))?.id;
    const part = Object.keys(files).find((file) => path(file) === id);
    return part ? `\0late:${part}` : null;
  },
  async load(id) {
    const [, source] = id.split('\0late:');
    if (!source) return null;
    const names = (await this.load({ id: path(source) })).exports.toSorted();
    return [
      `const load = () => ({ ${names} } = require('${files[source]}'));`,
      ...names.map((name) => `export let ${name} = (...given) => load().${name}(...given);`),
    ].join('\n');
  },
});

function bundle(input, { conditions = [], apart = {}, late = {}, ...output }) {
  return build({
    input,
    plugins: [loadedLate(late), requiredApart(apart), inAscii],
    cwd: path(''),
    platform: 'neutral',
    resolve: { conditionNames: conditions },
    external: /^(node:|apache-arrow$)/,
    // A constant that is inlined leaves its module as a bare import, which bundlers warn of.
    optimization: output.preserveModules ? { inlineConst: false } : {},
    makeAbsoluteExternalsRelative: false,
    output: { dir: 'dist', strict: true, esModule: true, comments: false, ...output },
  });
}

const ERROR = 'lib/foundation/errors/radix-error.ts';
const FOLDERS = 'lib/binary-folders.ts';
const FOLDERS_APART = { [path(FOLDERS)]: './binary-folders.js' };
const ARROW_CORE = 'lib/arrow/core.ts';
const ENCODINGS = 'lib/io/input/encodings.ts';
const ENCODINGS_LATE = { [ENCODINGS]: './encodings.js' };
/** All CommonJS entries throw the one class of error. */
const ALWAYS_APART = { ...FOLDERS_APART, [path(ERROR)]: './error.js' };

/**
 * What a program that only converts never loads. Conversions themselves must not load late, though
 * start-up would gain: by then a server may have lost the right to read these files.
 */
const PARTS = { number: 'lib/numbers/radix-number/operations/index.ts' };
const NODE_PARTS = {
  ...PARTS,
  streams: 'lib/io/streams/transform.ts',
  files: 'lib/io/files/convert-file.ts',
  arrow: ARROW_CORE,
};

/** Whether the entry imports a module, directly or not. */
function isLoadedWith(entry, id, graph, seen = new Set()) {
  const importers = graph.getModuleInfo(id).importers.filter((other) => !seen.has(other));
  for (const other of importers) seen.add(other);
  return importers.some((other) => other === entry || isLoadedWith(entry, other, graph, seen));
}

/** Puts all that an entry loads at once into the chunk `shared`. */
function sharedWith(entry) {
  const name = (id, graph) => (isLoadedWith(path(entry), id, graph) ? 'shared' : null);
  return { groups: [{ name, debugName: 'shared' }] };
}

/** A CommonJS entry, and a file for each part that it loads late. Each file costs 0.4 ms to load. */
function bundleInParts(entry, parts, conditions = []) {
  const input = { [entry]: `lib/${entry}.ts` };
  const late = { ...ENCODINGS_LATE };
  for (const [name, source] of Object.entries(parts)) {
    input[`${entry}.${name}`] = source;
    late[source] = `./${entry}.${name}.js`;
  }
  const chunkFileNames = `${entry}.[name].js`;
  return bundle(input, {
    format: 'cjs',
    conditions,
    apart: ALWAYS_APART,
    late,
    chunkFileNames,
    codeSplitting: sharedWith(input[entry]),
  });
}

rmSync(path('dist'), { recursive: true, force: true });
execFileSync(process.execPath, [require.resolve('typescript/bin/tsc')], {
  cwd: path(''),
  stdio: 'inherit',
});

await bundle({ error: ERROR, 'binary-folders': FOLDERS }, { format: 'cjs' });
// The library is an ES module, which Jest and Node before 20.19 cannot require. So it is bundled.
const licence = readFileSync(path('node_modules/@exodus/bytes/LICENSE'), 'utf8');
const postBanner = `/*! This file contains @exodus/bytes.\n\n${licence}*/`;
for (const [format, entryFileNames] of [
  ['cjs', 'encodings.js'],
  ['esm', 'encodings.mjs'],
])
  await bundle(ENCODINGS, { format, entryFileNames, conditions: ['node'], postBanner });
await bundle(
  { cli: 'lib/cli/main.ts' },
  { format: 'cjs', apart: ALWAYS_APART, late: ENCODINGS_LATE },
);
await bundleInParts('index', NODE_PARTS);
await bundleInParts('js', PARTS, ['without-node']);
await bundle(
  { 'index.esm': 'lib/index.ts', 'index.arrow': ARROW_CORE },
  {
    entryFileNames: '[name].mjs',
    chunkFileNames: 'index.[name].mjs',
    codeSplitting: sharedWith(ARROW_CORE),
    apart: { ...FOLDERS_APART, [path(ENCODINGS)]: './encodings.mjs' },
  },
);
await bundle('lib/js.ts', { entryFileNames: 'esm/js.mjs', conditions: ['without-node'] });
await bundle(['lib/js.ts', ARROW_CORE], {
  dir: 'dist/browser',
  entryFileNames: '[name].mjs',
  conditions: ['without-node', 'small'],
  preserveModules: true,
  preserveModulesRoot: 'lib',
});
for (const [format, entryFileNames] of [
  ['cjs', 'arrow.js'],
  ['esm', 'arrow.mjs'],
])
  await bundle('lib/arrow/index.ts', {
    format,
    entryFileNames,
    apart: { [path(ARROW_CORE)]: '#arrow-core' },
  });
writeFileSync(path('dist/types/arrow/index.d.mts'), "export * from './index.js';\n");
copyFileSync(path('lib/browser.cjs'), path('dist/browser.cjs'));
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
