// The script that one would write instead of using the command line, with its writes batched.
import { once } from 'node:events';
import { createInterface } from 'node:readline';

let output = '';
const lines = createInterface({ input: process.stdin, crlfDelay: Infinity });
lines.on('line', (line) => {
  output += `${BigInt(line).toString(36)}\n`;
  if (output.length < 2 ** 16) return;
  process.stdout.write(output);
  output = '';
});
await once(lines, 'close');
process.stdout.write(output);
