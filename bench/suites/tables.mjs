import { appendFileSync, rmSync, writeFileSync } from 'node:fs';

import { seeded } from '../../test/support/random.mjs';
import { commandRows, INPUT } from '../harness/commands.mjs';
import { textIn } from '../harness/conversions.mjs';

export const title = 'Tables through the command line';

const [ROWS, BLOCK] = [5e6, 1e5];
const NAMES = ['Ann Lee', 'Bartholomew', 'Chiara Rossi', 'Dev', 'Émile Durand', 'Fatima al-Sayed'];
const CITIES = ['Oslo', 'San Francisco', 'Kraków', 'Ho Chi Minh City', 'Lima'];

function writeTable(header, length, spell) {
  const next = seeded(length);
  writeFileSync(INPUT, header);
  for (let start = 0; start < ROWS; start += BLOCK) {
    const rows = Array.from({ length: BLOCK }, (_, row) =>
      spell(
        NAMES[next(NAMES.length)],
        textIn(10, length, start + row),
        CITIES[next(CITIES.length)],
        next(1e5),
      ),
    );
    appendFileSync(INPUT, `${rows.join('\n')}\n`);
  }
}

export async function* rows() {
  for (const length of [19, 39]) {
    writeTable('name,id,city,total\n', length, (...cells) => cells.join(','));
    const work = `One field of four in 5M rows of CSV, ${length} digits`;
    yield* commandRows(
      work,
      '--field id --to base36Lower',
      'split, BigInt and join',
      'readline.mjs csv',
      5,
      1,
    );
  }
  writeTable('', 19, (name, id, city, total) =>
    JSON.stringify({ user: { name, id }, city, total }),
  );
  const work = 'One nested field in 5M JSON Lines, 19 digits';
  yield* commandRows(
    work,
    '--field user.id --to base36Lower',
    'JSON.parse and BigInt',
    'readline.mjs jsonl',
    3,
  );
  rmSync(INPUT);
}
