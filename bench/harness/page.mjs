// Puts figures on docs/performance.md, between markers that bear the name of their table.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';

import { ROOT } from './places.mjs';
import { cells } from './rows.mjs';

const PAGE = join(ROOT, 'docs/performance.md');
const HEADINGS = ['Work', 'Ours', 'Peer', 'Theirs', 'Figure'];

export function table(rows) {
  const lines = [HEADINGS, HEADINGS.map(() => '-'), ...rows.map(cells)];
  return lines.map((line) => `| ${line.join(' | ')} |`).join('\n');
}

/** Rewrites what stands between the markers of this name. */
export async function publish(name, text) {
  const section = new RegExp(`(<!-- ${name} -->)[^]*?(<!-- end -->)`);
  const page = readFileSync(PAGE, 'utf8');
  if (!section.test(page)) throw new Error(`docs/performance.md has no place for ${name}`);
  const changed = page.replace(section, (_, start, end) => `${start}\n\n${text}\n\n${end}`);
  writeFileSync(PAGE, await format(changed, { ...(await resolveConfig(PAGE)), filepath: PAGE }));
}
