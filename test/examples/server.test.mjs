import { request } from 'node:http';
import { connect } from 'node:net';
import { expect, test, vi } from 'vitest';

import { ENDLESS_WORK, start } from '../support/process.mjs';

// Under wine 8, `fetch` cannot connect to a port of its own machine.
const withFetch = test.skipIf(process.env.UNDER_WINE === '1');

async function serve(env) {
  const server = start(process.execPath, ['examples/server.mjs'], { env: { PORT: '0', ...env } });
  const [, port] = await server.printed(/port (\d+)/);
  const urlFor = (base) => `http://127.0.0.1:${port}/convert?from=10&to=${base}`;
  const post = async (body, base = 36) => {
    const response = await fetch(urlFor(base), { method: 'POST', body, duplex: 'half' });
    return [response.status, await response.text()];
  };
  return { ...server, port: Number(port), urlFor, post };
}

withFetch('the server converts, and refuses bad or large input', async () => {
  const { post } = await serve({ MAX_BYTES: '100', TIMEOUT_MS: '1e6' });
  expect(await post('1295')).toEqual([200, 'ZZ']);
  expect(await post('12x')).toEqual([400, expect.stringContaining("'x'")]);
  expect((await post('1'.repeat(101)))[0]).toBe(413);
  expect((await post(new Blob(['1'.repeat(101)]).stream()))[0]).toBe(413);
  expect((await post('1e999'))[0]).toBe(413);
  expect(await post(Uint8Array.of(49, 255))).toEqual([400, 'The text is not UTF-8']);
  expect((await post('1'.repeat(101), 0))[0]).toBe(400);
  for (let again = 0; again < 5; again++) expect(await post('35')).toEqual([200, 'Z']);
});

withFetch('it gives up on a slow conversion, and goes on serving', async () => {
  const { post } = await serve({ ...ENDLESS_WORK, TIMEOUT_MS: '300' });
  expect((await post('1', 3))[0]).toBe(504);
  await vi.waitFor(async () => expect(await post('35')).toEqual([200, 'Z']), 60_000);
});

test('it stops converting when the client leaves', async () => {
  const { urlFor, printed } = await serve({ ...ENDLESS_WORK, TIMEOUT_MS: '1e6' });
  const call = request(urlFor(3), { method: 'POST' }).on('error', () => undefined);
  call.end('1');
  await printed(/converting/);
  call.destroy();
  expect(await printed(/499 The client left/)).toHaveLength(1);
});

test.each([
  ['stalls', '300', () => undefined, /504 That took too long/],
  ['leaves', '1e6', (socket) => socket.destroy(), /499 The client left/],
])('half a body is not converted if its client %s', async (_, timeout, then, expected) => {
  const { port, printed } = await serve({ TIMEOUT_MS: timeout });
  const socket = connect(port, '127.0.0.1').on('error', () => undefined);
  const head = 'POST /convert HTTP/1.1\r\nhost: localhost\r\ncontent-length: 4\r\n\r\n';
  socket.write(`${head}25`, () => then(socket));
  expect(await printed(expected)).toHaveLength(1);
});

test('a client that sends all of a large body before it reads gets its 413', async () => {
  const { port } = await serve({ MAX_BYTES: '100', TIMEOUT_MS: '1e6' });
  const socket = connect(port, '127.0.0.1').pause();
  const size = 2 ** 25;
  socket.write(`POST /convert HTTP/1.1\r\nhost: localhost\r\ncontent-length: ${size}\r\n\r\n`);
  await new Promise((resolve, reject) =>
    socket
      .on('error', reject)
      .write(Buffer.alloc(size, '7'), (error) => (error ? reject(error) : resolve())),
  );
  expect((await socket.toArray()).join('')).toMatch(/^HTTP\/1.1 413 .*at most 100 bytes$/s);
});
