import { request } from 'node:http';
import { connect } from 'node:net';
import { expect, test, vi } from 'vitest';

import { ENDLESS_WORK, start } from '../support/process.mjs';

// Under wine 8, `fetch` cannot connect to a port of its own machine.
const withFetch = test.skipIf(process.env.UNDER_WINE === '1');

async function serve(env) {
  const server = start(process.execPath, ['examples/server.mjs'], { env: { PORT: '0', ...env } });
  const [, port] = await server.printed(/port (\d+)/);
  const url = `http://127.0.0.1:${port}/convert?from=10&to=36`;
  const post = async (body) => {
    const response = await fetch(url, { method: 'POST', body });
    return [response.status, await response.text()];
  };
  return { ...server, url, post };
}

withFetch('the server converts, and refuses bad or large input', async () => {
  const { post } = await serve({ MAX_BYTES: '100', TIMEOUT_MS: '1e6' });
  expect(await post('1295')).toEqual([200, 'ZZ']);
  expect(await post('12x')).toEqual([400, expect.stringContaining("'x'")]);
  expect((await post('1'.repeat(101)))[0]).toBe(413);
  expect((await post('1e999'))[0]).toBe(413);
});

withFetch('it gives up on a slow conversion, and goes on serving', async () => {
  const { post } = await serve({ ...ENDLESS_WORK, TIMEOUT_MS: '300' });
  expect((await post('endless'))[0]).toBe(504);
  await vi.waitFor(async () => expect(await post('35')).toEqual([200, 'Z']), 60_000);
});

test('it stops converting when the client leaves', async () => {
  const { url, printed } = await serve({ ...ENDLESS_WORK, TIMEOUT_MS: '1e6' });
  const call = request(url, { method: 'POST' }).on('error', () => undefined);
  call.end('endless');
  await printed(/converting/);
  call.destroy();
  expect(await printed(/499 The client left/)).toHaveLength(1);
});

test('a client that sends all of a large body before it reads gets its 413', async () => {
  const { url } = await serve({ MAX_BYTES: '100', TIMEOUT_MS: '1e6' });
  const socket = connect(Number(new URL(url).port), '127.0.0.1').pause();
  const size = 2 ** 25;
  socket.write(`POST /convert HTTP/1.1\r\nhost: localhost\r\ncontent-length: ${size}\r\n\r\n`);
  await new Promise((resolve, reject) =>
    socket
      .on('error', reject)
      .write(Buffer.alloc(size, '7'), (error) => (error ? reject(error) : resolve())),
  );
  expect((await socket.toArray()).join('')).toMatch(/^HTTP\/1.1 413 .*at most 100 bytes$/s);
});
