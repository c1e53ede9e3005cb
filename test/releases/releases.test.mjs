// The two promises: what a release stored opens for good, and its names stay until the changelog
// retires them.
// Each record here was made by scripts/record-release.mjs, and never changes.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';

import { cli, ROOT, run } from '../support/process.mjs';
import { flagsOf, namesIn, typesIn } from './surface.mjs';

const require = createRequire(import.meta.url);
const isNative = process.env.RADIX_GMP_ENGINE === 'native';
const records = readdirSync(new URL('.', import.meta.url))
  .filter((name) => name.endsWith('.json'))
  .map((name) => [name, JSON.parse(readFileSync(new URL(name, import.meta.url), 'utf8'))]);

const changelog = readFileSync(join(ROOT, 'CHANGELOG.md'), 'utf8');
/** The names that a line of the changelog opens with, as in "- `a` and `b` are gone". */
const retired = (changelog.match(/^- `.*?` (?:is|are) gone/gm) ?? []).flatMap((line) =>
  line.split('`'),
);
const missing = (promised, present) =>
  promised.filter((name) => !present.includes(name) && !retired.includes(name));

/** The changelog's upgrade steps: what opens the numbers of a preset, and what opens its bytes. */
const FOR_NUMBERS = { base64: 'base64Number', base64url: 'base64urlNumber' };
const FOR_BYTES = { ...FOR_NUMBERS, hex: '0123456789ABCDEF', hexLower: '0123456789abcdef' };

describe.each(records)('the built package keeps %s', (_, record) => {
  const { convert, decode, encode, RadixNumber } = require(isNative ? 'radix-gmp' : 'radix-gmp/js');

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
    const system = FOR_NUMBERS[name] ?? name;
    for (const [value, text] of texts) {
      expect(convert(text, system, 10, { precision: 'exact' })).toBe(value);
      expect(convert(value, 10, system, { precision: 'exact' })).toBe(text);
    }
  });

  const encoded = Object.entries(record.bytes ?? {}).filter(([, texts]) => texts.length > 0);
  test.each(encoded)('bytes in %s', (name, texts) => {
    const system = FOR_BYTES[name] ?? name;
    for (const [hex, text] of texts) {
      expect(Buffer.from(decode(text, system)).toString('hex')).toBe(hex);
      expect(encode(Buffer.from(hex, 'hex'), system)).toBe(text);
    }
  });

  test.each(encoded.filter(([name]) => name in FOR_BYTES))(
    'bytes in %s, in a shell',
    (name, texts) => {
      const flag = name in FOR_NUMBERS ? '--from' : '--from-digits';
      for (const [hex, text] of texts) {
        const { stdout } = cli(['--decode', flag, FOR_BYTES[name]], {
          input: Buffer.from(text),
          encoding: 'hex',
        });
        expect(stdout).toBe(hex);
      }
    },
  );

  test('its numbers in JSON', () => {
    for (const { json, text } of record.numbers) {
      const number = RadixNumber.fromJSON(json);
      expect([number.toString({ precision: 'exact' }), number.toJSON()]).toEqual([text, json]);
    }
  });
});
