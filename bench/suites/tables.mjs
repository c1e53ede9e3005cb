// What each feature of tables costs, beside the same table without it.
import { rmSync } from 'node:fs';

import { CLI, command, shell, withLines } from '../harness/commands.mjs';
import { csvRecord, decimal } from '../harness/inputs.mjs';
import { race } from '../harness/race.mjs';
import { duration, rounded } from '../harness/rows.mjs';

export const title = 'Tables';

const ROWS = 5e6;

/** `reference` is another way to the output of `ours`. The figure is our time ÷ the other's. */
async function beside(ours, name, other, reference) {
  const checksum = shell(`${reference} | cksum`);
  const [time, otherTime] = await race([ours, other], (result) => result === checksum);
  const figure = `${rounded(time / otherTime)}×`;
  return { ours: duration(time), peer: name, theirs: duration(otherTime), figure };
}

function fourConversions() {
  const line = (seed) => [0, 1, 2, 3].map((column) => decimal(19)(4 * seed + column)).join(',');
  const parts = ['a --to 36', 'b --to 62', 'c --to base58', 'd --from 16'].map(
    (part) => `--field ${part}`,
  );
  return withLines({ header: 'a,b,c,d\n', line, lines: ROWS }, (path) =>
    beside(
      command(`${CLI} ${parts.join(' --next ')}`, path),
      'one conversion',
      command(`${CLI} --field a --field b --field c --field d --to 36`, path),
      `cat "${path}" ${parts.map((part) => `| ${CLI} ${part}`).join(' ')}`,
    ),
  );
}

/** Races a table that `change` has rewritten against the table itself. */
function rewritten(input, change, flags, name) {
  const line = `${CLI} --field id --to base36Lower`;
  return withLines({ ...input, lines: ROWS }, async (path) => {
    const changed = `${path}.changed`;
    shell(`${change} < "${path}" > "${changed}" && sync "${changed}"`);
    try {
      const ours = command(`${line} ${flags}`, changed);
      return await beside(ours, name, command(line, path), `${line} < "${path}" | ${change}`);
    } finally {
      rmSync(changed);
    }
  });
}

/** Every tenth row has a mark, at the start of a cell or at its end. */
const MARKED = {
  header: 'name\tid\tcity\ttotal\n',
  line(seed) {
    const [name, id, city, total] = csvRecord(seed).split(',');
    const marked = { 0: `~${city}`, 10: `~${city}`, 20: `${city}~` }[seed % 30];
    return [name, id, marked ?? city, total].join('\t');
  },
};

const named = (name) => ({
  header: 'name,id,city,total\n',
  line: (seed) =>
    csvRecord(seed)
      .replace(/^[^,]*/, name)
      .replace('ó', 'o'),
});

const ENCODINGS = [
  ['UTF-16', 'Zoë', 'UTF-16', ''],
  ['windows-1252', 'Zoë', 'CP1252', '--encoding windows-1252'],
  ['Shift JIS', '山田', 'SJIS', '--encoding shift_jis'],
];

function* rows() {
  yield ['Four fields with four conversions, 5M rows', fourConversions];
  yield [
    'TSV with stray quotes in a tenth of 5M rows',
    () => rewritten(MARKED, `tr '~' '"'`, '', 'no quotes'),
  ];
  for (const [name, word, label, flags] of ENCODINGS) {
    const change = `iconv -f UTF-8 -t ${label}`;
    yield [`5M rows of CSV in ${name}`, () => rewritten(named(word), change, flags, 'UTF-8')];
  }
}

export const parts = [{ rows }];
