// Measuring happens in a process of its own, which prints each row as a line of JSON.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';

/** Runs the script at this URL, and yields what it reports. */
export async function* rowsFrom(script, request, env) {
  const words = ['--expose-gc', fileURLToPath(script), JSON.stringify(request)];
  const child = spawn(process.execPath, words, {
    env: { ...process.env, RADIX_GMP_ENGINE: 'native', ...env },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const closed = once(child, 'close');
  for await (const line of createInterface({ input: child.stdout })) yield JSON.parse(line);
  const [status, signal] = await closed;
  if (status !== 0) throw new Error(`A measuring process ended with ${signal ?? status}`);
}

// The script's side.
export const request = () => JSON.parse(process.argv[2]);
export const report = (row) => console.log(JSON.stringify(row));
