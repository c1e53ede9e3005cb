// Puts figures on docs/performance.md, between markers that bear the name of their table.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';

import { ROOT } from './places.mjs';

const PAGE = join(ROOT, 'docs/performance.md');

/** The page's tables. Each has some suites, with a pattern for the work and peer of their rows. */
const TABLES = {
  integers: {
    integers: /GMP from C$|V8 BigInt$|^(20|1,000|1M) digits gmp-wasm|^(20|1,000) digits bignumber/,
  },
  conditions: {
    sizes: /\b1M digits, one thread/,
    cold: /./,
    avx2: /\b1M/,
    tree: /\b1M/,
    fallback: /\b(20|1M) digits/,
  },
  bigint: { bigint: /\b(20|1,000|100,000|10M) digits/ },
  bases: {
    sizes: /\b1M digits GMP/,
    alphabets: /GMP|Emoji/,
    fractions: / (20|1,000|1M) digits at/,
  },
  many: {
    batches: /^convertMany: (39 digits|A UUID.*|39 digits to hex, prefix|A bigint.*) V8|Column, 1M/,
    bytes: /\b(32|1,024) bytes/,
    lines: /^10M lines of (39 digits|0x and 32 hex digits) readline/,
    tables: /^One .*19 digits/,
  },
  numbers: { numbers: /^(Sum|Product|ln|sin)/ },
  functions: { functions: /./ },
  builds: { builds: /./ },
  resources: { memory: /^(1M|10M|100M) decimal/, soak: /stall|percentile/ },
};

/** Rewrites what stands between the markers of this name. */
export async function publish(name, text) {
  const section = new RegExp(`(<!-- ${name} -->)[^]*?(<!-- end -->)`);
  const page = readFileSync(PAGE, 'utf8');
  if (!section.test(page)) throw new Error(`docs/performance.md has no place for ${name}`);
  const changed = page.replace(section, (_, start, end) => `${start}\n\n${text}\n\n${end}`);
  writeFileSync(PAGE, await format(changed, { ...(await resolveConfig(PAGE)), filepath: PAGE }));
}

function table(rows) {
  const cells = rows.map(({ work, ours = '', peer = '', theirs = '', figure }) => [
    work,
    ours,
    peer,
    theirs,
    figure,
  ]);
  const lines = [['Work', 'Ours', 'Peer', 'Theirs', 'Figure'], Array(5).fill('-'), ...cells];
  return lines.map((row) => `| ${row.join(' | ')} |`).join('\n');
}

/** Writes each table whose suites have all been run. `measured` has the rows of each suite. */
export async function publishTables(measured) {
  for (const [name, suites] of Object.entries(TABLES)) {
    if (!Object.keys(suites).every((suite) => suite in measured)) continue;
    const rows = Object.entries(suites).flatMap(([suite, pattern]) =>
      measured[suite].filter(({ work, peer }) => pattern.test(`${work} ${peer}`)),
    );
    await publish(name, table(rows));
  }
}
