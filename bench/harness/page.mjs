// Puts figures on docs/performance.md. The page chooses its own rows and columns.
//
// A table stands between `<!-- SUITE -->` and `<!-- end -->`. The first cell of each line names a
// row of that suite, and the headings say what goes in the other cells. So to show another row, add
// a line with its name.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';

import { ROOT } from './places.mjs';

const PAGE = join(ROOT, 'docs/performance.md');
/** The field under each heading. Any other heading names a peer, and gets the figure against it. */
const FIELDS = {
  Ours: 'ours',
  Peer: 'peer',
  Theirs: 'theirs',
  'Times as fast': 'figure',
  Figure: 'figure',
};

function cellsOf(line) {
  const cells = line.split('|').slice(1, -1);
  return cells.map((cell) => cell.trim());
}

/** `rows` are those of one name: one for each peer. */
function cellUnder(heading, rows) {
  if (heading in FIELDS) return rows[0]?.[FIELDS[heading]];
  return rows.find(({ peer }) => peer === heading)?.figure;
}

/** What was not measured is left blank, so that no old figure passes for a new one. */
function refreshed(table, rows) {
  const [head, rule, ...lines] = table.split('\n');
  const [, ...headings] = cellsOf(head);
  const fresh = lines.map((line) => {
    const [name] = cellsOf(line);
    const named = rows.filter(({ work }) => work === name);
    if (named.length === 0) console.error(`The page lists "${name}", which was not measured.`);
    return `| ${[name, ...headings.map((heading) => cellUnder(heading, named))].join(' | ')} |`;
  });
  return [head, rule, ...fresh].join('\n');
}

/** Changes what stands between each pair of markers of this name. */
async function rewrite(name, change) {
  const sections = new RegExp(`(?<=<!-- ${name} -->)[^]*?(?=<!-- end -->)`, 'g');
  const page = readFileSync(PAGE, 'utf8');
  if (!page.match(sections)) throw new Error(`docs/performance.md has no place for ${name}`);
  const changed = page.replace(sections, (text) => `\n\n${change(text.trim())}\n\n`);
  writeFileSync(PAGE, await format(changed, { ...(await resolveConfig(PAGE)), filepath: PAGE }));
}

export const publishRows = (suite, rows) => rewrite(suite, (table) => refreshed(table, rows));
export const publishMachine = (description) => rewrite('machine', () => description);
