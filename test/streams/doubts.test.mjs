// Values that stand for a null, and those that convert but were likely meant otherwise.
import { describe, expect, test } from 'vitest';

import { createConvertStream, createTableStream, formatColumn, systems } from '../../lib/index.js';
import { textsOf } from '../support/calls.mjs';
import { codeOf } from '../support/errors.mjs';
import { seeded } from '../support/random.mjs';
import { inAnyChunks, outcomeOf } from '../support/streams.mjs';

const { base58, base64url, uuid } = systems;

describe('nulls', () => {
  const nulls = ['\\N', 'NULL', '-1', '∅'];
  const outputOf = async (input, open, options) => {
    const { output, ...rest } = await inAnyChunks(input, () => open(36, 10, { nulls, ...options }));
    expect(rest).toEqual({ reports: [] });
    return Buffer.from(output, 'latin1').toString();
  };

  test('lines are copied, with the space and the quotes around them', async () => {
    const copied = '\\N\nNULL\n NULL\nNULL\u00a0\n"NULL"\n-1\n∅\n';
    expect(await outputOf(`Z\n${copied}null\nNULL0\n`, createConvertStream)).toBe(
      `35\n${copied}1112745\n40058820\n`,
    );
    expect(await outputOf('Z\nNULL\n', createConvertStream, { asText: true })).toBe(
      '"=""35"""\nNULL\n',
    );
  });

  test('cells are copied, in place or alone', async () => {
    const table = 'n,id\n1,Z\n2,NULL\n3,"\\N"\n4,\n';
    expect(await outputOf(table, createTableStream, { fields: ['id'] })).toBe(
      table.replace('Z', '35'),
    );
    expect(await outputOf(table, createConvertStream, { column: 2, skip: 1 })).toBe(
      'n,id\n35\nNULL\n\\N\n\n',
    );
    expect(await outputOf('[1,-1,"NULL","\\\\N"]', createTableStream, { fields: ['*'] })).toBe(
      '["1",-1,"NULL","\\\\N"]',
    );
  });

  test.each(['NULL', [5], ['a\nb'], new Array(65).fill('a')].map((given) => [given]))(
    '%j are none',
    (given) => {
      expect(codeOf(() => createConvertStream(10, 16, { nulls: given }))).toBe('INVALID_ARGUMENT');
    },
  );
});

describe('a warning', () => {
  const ordinary = '5k2xq9\n'.repeat(5000);
  const SLUG = 'ChssPU5fSmuMfZ4PGis8TQ\n';
  const reportsOf = async (input, from, to, options) => {
    const lines = await outcomeOf([Buffer.from(input)], createConvertStream(from, to, options));
    const table = await outcomeOf(
      [Buffer.from(input.replaceAll('\n', ',a_b\n'))],
      createTableStream(from, to, { fields: [1], ...options }),
    );
    expect(table).toMatchObject({ reports: lines.reports });
    expect(lines.error).toBeUndefined();
    return lines.reports;
  };

  test.each([
    [`${ordinary}NULL\nNULL\nNone\n`, 36, 10, /^Line 5001.*nulls: \['NULL'\]/],
    [`${ordinary}undefined\n`, base58, 10, /nulls: \['undefined'\]/],
    [`${ordinary}t3_5k2xq9\nt3_5k2xq8\n`, 36, 10, /^Line 5001.*prefix: 't3_'/],
    ['sk_live_4eC39HqL\n', 62, 10, /prefix: 'sk_live_'/],
    ['user_42\n', 36, 10, /prefix: 'user_'/],
    [SLUG, base64url, uuid, /systems.rfc4648Base64url/],
    [SLUG.repeat(100), base64url, uuid, /systems.rfc4648Base64url/],
  ])('comes once, and names the other way: case %#', async (input, from, to, message) => {
    expect(await reportsOf(input, from, to)).toEqual([expect.stringMatching(message)]);
  });

  test.each([
    ['NULL\n', 36, 10, { nulls: [] }],
    ['ZZZZ_ZZZZ\nA_000\n1_000000\n', 36, 10],
    ['dead_beefbeef\n', 16, 10],
    ['t3_5k2xq9\n', base64url, 10],
    ['t3_5k2xq9\n', { base: 36, ignore: '_' }, 10],
    [SLUG, base64url, 10],
    [`${SLUG}${SLUG.replace('Q', 'R')}${SLUG.repeat(20)}`, base64url, uuid],
  ])('does not come for %j', async (input, from, to, options) => {
    expect(await reportsOf(input, from, to, options)).toEqual([]);
  });

  test.each([[36], [base58], [62], [base64url]])(
    'does not come for random IDs: case %#',
    async (system) => {
      const next = seeded(1);
      for (const byteWidth of [4, 8, 16]) {
        const data = new Uint8Array(10_000 * byteWidth).map(() => next(256));
        const ids = textsOf(formatColumn({ data, byteWidth }, system));
        expect(await reportsOf(`${ids.join('\n')}\n`, system, uuid)).toEqual([]);
      }
    },
  );
});
