// The scripts that one would write instead of using the command line, with their writes batched.
//   node readline.mjs BASE              a value a line
//   node readline.mjs csv | jsonl       one field of a table, to base 36
//   node readline.mjs json              the same in a document
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createInterface } from 'node:readline';

if (process.argv[2] === 'json') {
  const document = JSON.parse(readFileSync(0, 'utf8'));
  for (const { user } of document.result) user.id = BigInt(user.id).toString(36);
  writeFileSync(1, JSON.stringify(document));
  process.exit();
}

const base = Number(process.argv[2]);
let column;

const convert =
  {
    csv(line) {
      const cells = line.split(',');
      if (column === undefined) column = cells.indexOf('id');
      else cells[column] = BigInt(cells[column]).toString(36);
      return cells.join(',');
    },
    jsonl(line) {
      const record = JSON.parse(line);
      record.user.id = BigInt(record.user.id).toString(36);
      return JSON.stringify(record);
    },
  }[process.argv[2]] ?? ((line) => BigInt(line).toString(base));

let output = '';
const lines = createInterface({ input: process.stdin, crlfDelay: Infinity });
lines.on('line', (line) => {
  output += `${convert(line)}\n`;
  if (output.length < 2 ** 16) return;
  process.stdout.write(output);
  output = '';
});
await once(lines, 'close');
process.stdout.write(output);
