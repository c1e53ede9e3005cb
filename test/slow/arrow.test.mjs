// The entry for Arrow as users get it, on the first and the last version that the package accepts.
import { existsSync } from 'node:fs';
import { join } from 'node:path';

import * as esbuild from 'esbuild';
import { beforeAll, describe, expect, test } from 'vitest';

import { ROOT } from '../support/process.mjs';
import { install, succeed, tarball, writeFiles } from './projects.mjs';

const MODULES = { arrow: 'apache-arrow', radix: 'radix-gmp', entry: 'radix-gmp/arrow' };
const heading = (line) => Object.entries(MODULES).map(line).join('\n');
const IMPORTS = heading(([name, source]) => `import * as ${name} from '${source}';`);
const REQUIRES = heading(([name, source]) => `const ${name} = require('${source}');`);

// Prototypes are compared, because later versions of Arrow make `instanceof` hold between its builds.
const PROGRAM = `
  const texts = arrow.vectorFromArray(['1', '255.5', null]).slice(1);
  const hex = entry.convertVector(texts, 10, radix.systems.hex);
  const tenths = entry.parseVector(hex, 16, new arrow.Decimal(1, 38));
  const table = arrow.tableFromIPC(arrow.tableToIPC(new arrow.Table({ hex, tenths })));
  let error;
  try { entry.parseVector(hex, 16, new arrow.Int8()); } catch (thrown) { error = thrown; }
  console.log(JSON.stringify([
    ...table.getChild('hex'),
    ...entry.convertVector(table.getChild('tenths'), 10, 10),
    Object.getPrototypeOf(hex) === arrow.Vector.prototype,
    error instanceof radix.RadixError,
    radix.engineInfo().name,
  ]));`;

test('the package installs without apache-arrow, and its main entry runs', () => {
  const cwd = install('without arrow', [tarball]);
  expect(existsSync(join(cwd, 'node_modules/apache-arrow'))).toBe(false);
  const script = `require('radix-gmp').convert('255', 10, 16)`;
  expect(succeed(process.execPath, ['-p', script], { cwd }).stdout).toBe('FF\n');
});

describe.each(['15.0.0', '21'])('with apache-arrow %s', (version) => {
  let cwd;

  beforeAll(() => {
    cwd = install(`arrow ${version}`, [tarball, `apache-arrow@${version}`]);
    writeFiles(cwd, { 'main.mjs': IMPORTS + PROGRAM, 'main.cjs': REQUIRES + PROGRAM });
  });

  const outcomeOf = (file) => JSON.parse(succeed(process.execPath, [file], { cwd }).stdout);
  const right = (engine) => ['FF.8', null, '255.5', null, true, true, engine];

  describe.each(['main.mjs', 'main.cjs'])("%s gets Arrow's own build and one radix-gmp", (file) => {
    test('in Node', () => {
      expect(outcomeOf(file)).toEqual(right('native'));
    });

    test.each([
      ['node', 'native'],
      ['browser', 'js'],
    ])('in a bundle for %s', async (platform, engine) => {
      const outfile = 'bundle.cjs';
      const { warnings } = await esbuild.build({
        absWorkingDir: cwd,
        entryPoints: [file],
        bundle: true,
        platform,
        outfile,
      });
      expect(warnings).toEqual([]);
      expect(outcomeOf(outfile)).toEqual(right(engine));
    });
  });

  test('the types resolve in both module systems, and catch a mistake', () => {
    const source = `${IMPORTS}
      const hex = entry.convertVector(arrow.vectorFromArray(['1']), 10, radix.systems.hex, { onError: 'null' });
      export const text: string | null = hex.get(0);
      export const integer: bigint | null = entry.parseVector(hex, 16, new arrow.Int64()).get(0);
      export const table = new arrow.Table({ hex });
      // @ts-expect-error: a float is not exact
      entry.parseVector(hex, 16, new arrow.Float64());`;
    writeFiles(cwd, { 'types.mts': source, 'types.cts': source });
    const flags = ['--noEmit', '--strict', '--skipLibCheck', '--module', 'nodenext'];
    const compiler = join(ROOT, 'node_modules/typescript/bin/tsc');
    succeed(process.execPath, [compiler, ...flags, 'types.mts', 'types.cts'], { cwd });
  });
});
