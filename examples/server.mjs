// An HTTP server that converts the body of a request.
//
//   node examples/server.mjs
//   curl --data 255 'localhost:8080/convert?from=10&to=16'
import { createServer } from 'node:http';
import { finished } from 'node:stream';

import { createConverter } from 'radix-gmp';

const PORT = Number(process.env.PORT ?? 8080);
const MAX_BYTES = Number(process.env.MAX_BYTES ?? 2 ** 20);
const TIMEOUT_MS = Number(process.env.TIMEOUT_MS ?? 5000);

// A short body can ask for a long result, so the result has limits too.
const LIMITS = { maxDigits: 8 * MAX_BYTES, maxExpansion: MAX_BYTES };
const STATUS_BY_CODE = { LIMIT_EXCEEDED: 413, OUT_OF_MEMORY: 503 };

const refusal = (status, message) => Object.assign(new Error(message), { status });

async function handle(request, response) {
  const stopper = new AbortController();
  const stop = (status, message) =>
    stopper.signal.aborted || stopper.abort(refusal(status, message));
  const timer = setTimeout(stop, TIMEOUT_MS, 504, 'That took too long');
  let size = 0;
  request.on('data', ({ length }) => {
    if ((size += length) > MAX_BYTES) stop(413, `The body must have at most ${MAX_BYTES} bytes`);
  });
  response.on('close', () => response.headersSent || stop(499, 'The client left'));
  response.setHeader('content-type', 'text/plain; charset=utf-8');
  try {
    const [path, query] = request.url.split('?');
    if (request.method !== 'POST' || path !== '/convert') throw refusal(404, 'POST to /convert');
    const { from = 10, to = 10 } = Object.fromEntries(new URLSearchParams(query));
    const converter = createConverter(Number(from), Number(to), LIMITS);
    response.end(await converter.convertUtf8Async(request, { signal: stopper.signal }));
  } catch (error) {
    refuse(error, request, response);
  } finally {
    clearTimeout(timer);
  }
}

function refuse({ status, code, message }, request, response) {
  status ??= STATUS_BY_CODE[code] ?? 400;
  console.log(status, message);
  response.writeHead(status, { 'content-length': Buffer.byteLength(message) }).write(message);
  // To close the connection now would cost a client that is still sending its answer.
  const timer = setTimeout(() => request.destroy(), TIMEOUT_MS);
  finished(request, () => {
    clearTimeout(timer);
    response.end();
  });
}

const server = createServer(handle).listen(PORT, '127.0.0.1', () => {
  console.log(`Listening on port ${server.address().port}`);
});
