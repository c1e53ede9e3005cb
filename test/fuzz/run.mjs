// Fuzzes the table reader, the column calls and the byte reader of the built package.
//   node test/fuzz/run.mjs SECONDS SEED     A failure names its own seed, to start from.
import { seeded } from '../support/random.mjs';
import { fuzzColumn } from './columns.mjs';
import { fuzzTable } from './tables.mjs';
import { fuzzUtf8 } from './utf8.mjs';

const [seconds, first] = process.argv.slice(2).map(Number);
let seed = first;
for (const end = performance.now() + 1000 * seconds; performance.now() < end; seed++) {
  try {
    await fuzzTable(seeded(seed));
    await fuzzColumn(seeded(seed));
    await fuzzUtf8(seed);
  } catch (error) {
    console.error(`Seed ${seed} fails`);
    throw error;
  }
}
console.log(`Done ${seed - first} tables, columns and texts`);
