// The two promises: programs written against a release keep working, and what it stored still opens.
// Each record here was made by scripts/record-release.mjs, and never changes.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { describe, expect, test } from 'vitest';

import { cli, ROOT, run } from '../support/process.mjs';
import { flagsOf, namesIn, typesIn } from './surface.mjs';

const require = createRequire(import.meta.url);
const isNative = process.env.RADIX_GMP_ENGINE === 'native';
const records = readdirSync(new URL('.', import.meta.url))
  .filter((name) => name.endsWith('.json'))
  .map((name) => [name, JSON.parse(readFileSync(new URL(name, import.meta.url), 'utf8'))]);

const missing = (promised, present) => promised.filter((name) => !present.includes(name));

describe.each(records)('the built package keeps %s', (_, record) => {
  const { convert, decode, encode, RadixNumber, systems } = require(
    isNative ? 'radix-gmp' : 'radix-gmp/js',
  );

  test.each(Object.entries(record.names))(
    'the names of %s, required or imported',
    (entry, names) => {
      expect(missing(names, namesIn(require(entry)))).toEqual([]);
      const script = `console.log(Object.keys(await import('${entry}')).join())`;
      const imported = run(process.execPath, ['--input-type=module', '-e', script]).stdout.trim();
      expect(
        missing(
          names.filter((name) => /^\w+$/.test(name)),
          imported.split(','),
        ),
      ).toEqual([]);
    },
  );

  test.runIf(isNative)('its entries, types and options', () => {
    expect(missing(record.entries, Object.keys(require('radix-gmp/package.json').exports))).toEqual(
      [],
    );
    expect(missing(record.types, typesIn(ROOT))).toEqual([]);
  });

  test.runIf(isNative)('its flags', () => {
    expect(missing(record.flags, flagsOf(ROOT))).toEqual([]);
    // The help is shown only once all flags are understood.
    const all = record.flags.flatMap((flag) => flag.split(' '));
    expect([cli(all).status, cli([...all, '--no-such-flag']).status]).toEqual([0, 2]);
  });

  test.each(Object.entries(record.presets))('the texts of %s', (name, texts) => {
    for (const [value, text] of texts) {
      expect(convert(text, systems[name], 10, { precision: 'exact' })).toBe(value);
      expect(convert(value, 10, systems[name], { precision: 'exact' })).toBe(text);
    }
  });

  const encoded = Object.entries(record.bytes ?? {}).filter(([, texts]) => texts.length > 0);
  test.each(encoded)('bytes in %s', (name, texts) => {
    for (const [hex, text] of texts) {
      expect(Buffer.from(decode(text, systems[name])).toString('hex')).toBe(hex);
      expect(encode(Buffer.from(hex, 'hex'), systems[name])).toBe(text);
    }
  });

  test('its numbers in JSON', () => {
    for (const { json, text } of record.numbers) {
      const number = RadixNumber.fromJSON(json);
      expect([number.toString({ precision: 'exact' }), number.toJSON()]).toEqual([text, json]);
    }
  });
});
