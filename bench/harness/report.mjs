import { readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';

import * as radix from 'radix-gmp';
import { ROOT } from './places.mjs';

const PAGE = join(ROOT, 'docs/performance.md');
const HEADINGS = ['Work', 'Ours', 'Peer', 'Theirs', 'Figure', 'Target'];

function cells({ work, ours = '', peer = '', theirs = '', figure, target = '', met }) {
  return [work, ours, peer, theirs, figure, met === false ? `${target}: **missed**` : target];
}

export function line(row) {
  const widths = [58, 10, 20, 10, 20, 0];
  return cells(row)
    .map((cell, index) => cell.replaceAll('*', '').padEnd(widths[index]))
    .join(' ');
}

export function machine() {
  const { gmp, simd, threads } = radix.engineInfo();
  return `${cpus()[0].model}, ${threads} threads, vector level ${simd}, Node ${process.versions.node}, GMP ${gmp}.`;
}

/** Rewrites what stands between the page's markers of this name. */
export async function publish(name, text) {
  const section = new RegExp(`(<!-- ${name} -->)[^]*?(<!-- end -->)`);
  const page = readFileSync(PAGE, 'utf8');
  if (!section.test(page)) throw new Error(`docs/performance.md has no place for ${name}`);
  const changed = page.replace(section, (_, start, end) => `${start}\n\n${text}\n\n${end}`);
  writeFileSync(PAGE, await format(changed, { ...(await resolveConfig(PAGE)), filepath: PAGE }));
}

export function table(rows) {
  const lines = [HEADINGS, HEADINGS.map(() => '-'), ...rows.map(cells)];
  return lines.map((row) => `| ${row.join(' | ')} |`).join('\n');
}
