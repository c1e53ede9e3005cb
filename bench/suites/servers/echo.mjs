// The least that a server can do for a conversion: it gathers each body, and answers with as many
// bytes as the result in base 36 has.
import { createServer } from 'node:http';

const server = createServer((request, response) => {
  const chunks = [];
  request.on('data', (chunk) => chunks.push(chunk));
  request.on('end', () => {
    const body = Buffer.concat(chunks);
    response.end(body.subarray(0, body.length / Math.log10(36)));
  });
}).listen(0, '127.0.0.1', () => console.log(`Listening on port ${server.address().port}`));
