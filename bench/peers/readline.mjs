// The script that one would write instead of using the command line, with its writes batched.
//   node readline.mjs BASE [WIDTH]
import { once } from 'node:events';
import { createInterface } from 'node:readline';

const [base, width] = process.argv.slice(2).map(Number);
let output = '';
const lines = createInterface({ input: process.stdin, crlfDelay: Infinity });
lines.on('line', (line) => {
  const digits = BigInt(line).toString(base);
  output += `${width ? digits.padStart(width, '0') : digits}\n`;
  if (output.length < 2 ** 16) return;
  process.stdout.write(output);
  output = '';
});
await once(lines, 'close');
process.stdout.write(output);
