// An HTTP server that converts the body of a request.
//
//   node --v8-pool-size=1 examples/server.mjs
//   curl --data 255 'localhost:8080/convert?from=10&to=16'
//
// The flag suits two processors, where V8's usual four threads for collecting garbage would crowd
// out the event loop. PORT, MAX_BYTES and TIMEOUT_MS change its settings.
import { isAscii } from 'node:buffer';
import { createServer } from 'node:http';
import { finished } from 'node:stream';

import { convertAsync, RadixError } from 'radix-gmp';

const PORT = Number(process.env.PORT ?? 8080);
const MAX_BYTES = Number(process.env.MAX_BYTES ?? 1e6);
const TIMEOUT_MS = Number(process.env.TIMEOUT_MS ?? 5000);

// A short body can ask for a long result, so the result has limits too.
const LIMITS = { maxDigits: 8 * MAX_BYTES, maxExpansion: MAX_BYTES };
const STATUS_BY_CODE = { LIMIT_EXCEEDED: 413, OUT_OF_MEMORY: 503 };
// Longer bodies take turns, so that short requests get through between their chunks.
const SHORT_BYTES = 16_384;

class Refusal extends Error {
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

const paused = [];

function resumeNext() {
  paused.shift().resume();
  if (paused.length > 0) setImmediate(resumeNext);
}

/** Node would read all that has come on every connection before it did anything else. */
function pace(request) {
  if (paused.push(request.pause()) === 1) setImmediate(resumeNext);
}

/** Latin-1 is decoded several times as fast. */
const textOf = (bytes) => bytes.toString(isAscii(bytes) ? 'latin1' : 'utf8');

/** The size is checked as the body arrives. What comes after a refusal is read and dropped. */
function readBody(request, signal) {
  return new Promise((resolve, reject) => {
    let chunks = [];
    let size = 0;
    const stop = (reason) => {
      chunks = undefined;
      reject(reason);
    };
    signal.addEventListener('abort', () => stop(signal.reason));
    request.on('data', (chunk) => {
      if ((size += chunk.length) > SHORT_BYTES) pace(request);
      if (size <= MAX_BYTES) chunks?.push(chunk);
      else if (chunks) stop(new Refusal(413, `The body must have at most ${MAX_BYTES} bytes`));
    });
    request.on('end', () => chunks && resolve(textOf(Buffer.concat(chunks.splice(0)))));
  });
}

async function answer(request, signal) {
  const [path, query] = request.url.split('?');
  if (request.method !== 'POST' || path !== '/convert') throw new Refusal(404, 'POST to /convert');
  const base = (name) => Number(new URLSearchParams(query).get(name) ?? 10);
  return convertAsync(await readBody(request, signal), base('from'), base('to'), {
    ...LIMITS,
    signal,
  });
}

function refuse(error, request, response) {
  const status =
    error instanceof RadixError ? (STATUS_BY_CODE[error.code] ?? 400) : (error.status ?? 500);
  console.log(status, error.message);
  const body = status === 500 ? '' : error.message;
  if (!request.complete) response.setHeader('connection', 'close');
  response.writeHead(status, { 'content-length': Buffer.byteLength(body) }).write(body);
  // The answer is whole now. Its end may close the connection, which would cost a client that is
  // still sending the answer, so that waits for the rest of the request.
  const timer = setTimeout(() => request.destroy(), TIMEOUT_MS);
  finished(request.resume(), () => {
    clearTimeout(timer);
    response.end();
  });
}

async function handle(request, response) {
  const stopper = new AbortController();
  const timer = setTimeout(() => stopper.abort(new Refusal(504, 'That took too long')), TIMEOUT_MS);
  response.on('close', () => {
    if (!response.writableEnded) stopper.abort(new Refusal(499, 'The client left'));
  });
  response.setHeader('content-type', 'text/plain; charset=utf-8');
  try {
    response.end(await answer(request, stopper.signal));
  } catch (error) {
    refuse(error, request, response);
  } finally {
    clearTimeout(timer);
  }
}

const server = createServer(handle).listen(PORT, '127.0.0.1', () => {
  console.log(`Listening on port ${server.address().port}`);
});
