// The least that a server can do for a conversion: it gathers each body, and answers with as many
// bytes as the result in base 36 has. With BUSY_SECONDS, it first waits for so much work on another
// thread, which touches no memory.
import { pbkdf2, pbkdf2Sync } from 'node:crypto';
import { createServer } from 'node:http';

import { timed } from '../../harness/race.mjs';

const hashing = timed(() => pbkdf2Sync('', '', 1000, 32, 'sha256'));
const rounds = Math.ceil((1000 * Number(process.env.BUSY_SECONDS ?? 0)) / hashing.time(100));

const server = createServer((request, response) => {
  const chunks = [];
  request.on('data', (chunk) => chunks.push(chunk));
  request.on('end', () => {
    const body = Buffer.concat(chunks);
    const answer = () => response.end(body.subarray(0, body.length / Math.log10(36)));
    if (rounds > 0) pbkdf2('', '', rounds, 32, 'sha256', answer);
    else answer();
  });
}).listen(0, '127.0.0.1', () => console.log(`Listening on port ${server.address().port}`));
