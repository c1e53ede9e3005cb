import { base58 } from '@scure/base';
import {
  createConverter,
  createConvertStream,
  formatColumn,
  parseColumn,
  systems,
} from 'radix-gmp';

import {
  columnOf,
  decimal,
  hex,
  integers64,
  several,
  uuid as anyUuid,
} from '../harness/inputs.mjs';
import { race, timed, timedAsync } from '../harness/race.mjs';
import { speedUp, versus } from '../harness/rows.mjs';

export const title = 'Values as people write them';

const [BATCH, LINES, KEYS] = [10_000, 500_000, 100_000];
const { base36Lower, rfc4648Base64url, uuid } = systems;

const same = (ours, theirs) => String(ours) === String(theirs);
const inBatch = (values, ...given) => timed(createConverter(...given).convertMany, [values]);

function inLines(values, ...given) {
  const input = Buffer.from(`${values.join('\n')}\n`);
  return timedAsync(async () =>
    createConvertStream(...given)
      .end(input)
      .toArray()
      .then(Buffer.concat),
  );
}

const WAYS = [
  ['convertMany', BATCH, inBatch],
  ['Lines', LINES, inLines],
];

const inBase36 = (digits) => (seed) => BigInt(decimal(digits)(seed)).toString(36);
const typed = { ...base36Lower, prefix: 't3_' };

/**
 * Each has a plain value with its conversion, and what differs in the harder work: how the value is
 * spelled, the conversion, and what takes the difference out of the results.
 */
const FORMS = {
  'a prefix, 6 digits': [inBase36(9), [36, 10], { spell: (id) => `t3_${id}`, given: [typed, 10] }],
  'a prefix, 13 digits': [
    inBase36(19),
    [36, 10],
    { spell: (id) => `t3_${id}`, given: [typed, 10] },
  ],
  'a prefix written, 19 digits': [
    decimal(19),
    [10, base36Lower],
    { given: [10, typed], added: /t3_/g },
  ],
  'a suffix, 16 digits': [
    hex(16),
    [16, 10],
    { spell: (id) => `${id}h`, given: [{ base: 16, suffix: 'h' }, 10] },
  ],
  'a suffix written, 19 digits': [
    decimal(19),
    [10, 16],
    { given: [10, { base: 16, suffix: 'h' }], added: /h/g },
  ],
  'a UUID in braces': [anyUuid, [uuid, 62], { spell: (id) => `{${id}}` }],
  'a UUID as a URN': [anyUuid, [uuid, 62], { spell: (id) => `urn:uuid:${id}` }],
  'a UUID as bare digits': [anyUuid, [uuid, 62], { spell: (id) => id.replaceAll('-', '') }],
  'wei in hex to ether': [
    (seed) => `0x1${hex(15)(seed)}1`,
    [16, 10],
    { given: [16, 10, { decimalShift: -18 }], added: /\./g },
  ],
};

async function againstPlain(
  count,
  contestant,
  [value, plain, { spell = String, given = plain, added = /^/ }],
) {
  const harder = several((seed) => spell(value(seed)), count);
  const contestants = [contestant(harder, ...given), contestant(several(value, count), ...plain)];
  const [ours, theirs] = await race(contestants, (one, other) =>
    same(String(one).replace(added, ''), other),
  );
  return speedUp(ours, 'the plain form', theirs);
}

function slugs(count, contestant) {
  const values = several((seed) => Buffer.from(hex(32)(seed), 'hex').toString('base64url'), count);
  const convert = (slug) => {
    const digits = Buffer.from(slug, 'base64url').toString('hex');
    const id = `${digits.slice(0, 8)}-${digits.slice(8, 12)}-${digits.slice(12, 16)}-${digits.slice(16, 20)}-${digits.slice(20)}`;
    // This flattens it, as ours are.
    id.charCodeAt(0);
    return id;
  };
  const agree = (ours, theirs) => same(String(ours).trim().split('\n'), theirs);
  return versus(
    contestant(values, rfc4648Base64url, uuid),
    'Buffer in a loop',
    timed(() => values.map(convert)),
    agree,
  );
}

function* keys() {
  const peer = '@scure/base in a loop';
  const [layout, options] = [{ byteWidth: 32 }, { bytes: true }];
  const prepare = () => {
    const data = Buffer.from(integers64(4 * KEYS).buffer);
    const each = Array.from({ length: KEYS }, (_, item) =>
      data.subarray(32 * item, 32 * item + 32),
    );
    return { data, each };
  };
  yield [
    'formatColumn, 100,000 × 32 bytes to base 58',
    () => {
      const { data, each } = prepare();
      const ours = timed(() => formatColumn({ data, ...layout }, systems.base58, options));
      const theirs = timed(() => each.map((key) => base58.encode(key)));
      return versus(ours, peer, theirs, (column, texts) =>
        same(Buffer.from(column.data), texts.join('')),
      );
    },
  ];
  yield [
    'parseColumn, 100,000 × 32 bytes from base 58',
    () => {
      const texts = prepare().each.map((key) => base58.encode(key));
      const ours = timed(
        (column) => parseColumn(column, systems.base58, layout, options),
        [columnOf(texts)],
      );
      const theirs = timed(() => texts.map((text) => base58.decode(text)));
      return versus(ours, peer, theirs, ({ data }, each) => Buffer.concat(each).equals(data));
    },
  ];
}

function* rows() {
  for (const [way, count, contestant] of WAYS) {
    for (const [name, form] of Object.entries(FORMS))
      yield [`${way}: ${name}`, () => againstPlain(count, contestant, form)];
    yield [`${way}: slugs to UUIDs`, () => slugs(count, contestant)];
  }
  yield* keys();
}

export const parts = [{ rows }];
