// An HTTP server that converts the body of a request.
//
//   node examples/server.mjs
//   curl --data 255 'localhost:8080/convert?from=10&to=16'
import { createServer } from 'node:http';
import { finished } from 'node:stream';

import { createConverter, RadixError } from 'radix-gmp';

const PORT = Number(process.env.PORT ?? 8080);
const MAX_BYTES = Number(process.env.MAX_BYTES ?? 2 ** 20);
const TIMEOUT_MS = Number(process.env.TIMEOUT_MS ?? 5000);

// A short body can ask for a long result, so the result has limits too.
const LIMITS = { maxDigits: 8 * MAX_BYTES, maxExpansion: MAX_BYTES };
const STATUS_BY_CODE = { LIMIT_EXCEEDED: 413, OUT_OF_MEMORY: 503 };

const NOT_FOUND = { status: 404, message: 'POST to /convert' };
const TOO_LARGE = { status: 413, message: `The body must have at most ${MAX_BYTES} bytes` };
const TOO_SLOW = { status: 504, message: 'That took too long' };
const GONE = { status: 499, message: 'The client left' };

// A signal is slow to make, so each connection has one for all its requests.
const stoppers = new WeakMap();

const server = createServer(async (request, response) => {
  const stopper = stoppers.get(request.socket);
  const timer = setTimeout(() => stopper.abort(TOO_SLOW), TIMEOUT_MS);
  let size = 0;
  request.on('data', ({ length }) => (size += length) > MAX_BYTES && stopper.abort(TOO_LARGE));
  try {
    const [path, query] = request.url.split('?');
    if (request.method !== 'POST' || path !== '/convert') throw NOT_FOUND;
    const bases = new URLSearchParams(query);
    const converter = createConverter(+(bases.get('from') ?? 10), +(bases.get('to') ?? 10), LIMITS);
    const result = await converter.convertUtf8Async(request, { signal: stopper.signal });
    response.setHeader('content-type', 'text/plain; charset=utf-8').end(result);
  } catch (error) {
    refuse(error, request, response);
  } finally {
    clearTimeout(timer);
  }
});

function refuse(error, request, response) {
  const status = error instanceof RadixError ? (STATUS_BY_CODE[error.code] ?? 400) : error.status;
  console.log(status ?? 500, error.message);
  const body = status ? error.message : '';
  if (!request.readableEnded || stoppers.get(request.socket).signal.aborted)
    response.setHeader('connection', 'close');
  response.writeHead(status ?? 500, { 'content-length': Buffer.byteLength(body) }).write(body);
  // A client that is still sending would lose the answer if the connection closed now.
  const timer = setTimeout(() => request.destroy(), TIMEOUT_MS);
  finished(request, () => {
    clearTimeout(timer);
    response.end();
  });
}

server.on('connection', (socket) => {
  const stopper = new AbortController();
  stoppers.set(socket, stopper);
  socket.on('close', () => stopper.abort(GONE));
});

server.listen(PORT, '127.0.0.1', () => console.log(`Listening on port ${server.address().port}`));
