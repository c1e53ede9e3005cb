import { request } from 'node:http';
import { expect, test } from 'vitest';

import { start } from '../support/process.mjs';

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

test('the server converts, and refuses bad or large input', async () => {
  const { post } = await serve({ MAX_BYTES: '100' });
  expect(await post('1295')).toEqual([200, 'ZZ']);
  expect(await post('12x')).toEqual([400, expect.stringContaining("'x'")]);
  expect((await post('1'.repeat(101)))[0]).toBe(413);
  expect((await post('1e999'))[0]).toBe(413);
});

test('it gives up on a slow conversion, and goes on serving', async () => {
  const { post } = await serve({ MAX_BYTES: '4e7', TIMEOUT_MS: '300' });
  expect((await post(process.env.RADIX_GMP_ENGINE === 'js' ? '1e3000000' : '1e40000000'))[0]).toBe(
    504,
  );
  expect(await post('35')).toEqual([200, 'Z']);
});

test('it stops converting when the client leaves', async () => {
  const { url, printed } = await serve({ MAX_BYTES: '4e7', TIMEOUT_MS: '1e5' });
  const call = request(url, { method: 'POST' }).on('error', () => undefined);
  call.end(process.env.RADIX_GMP_ENGINE === 'js' ? '1e3000000' : '1e40000000', () =>
    setTimeout(() => call.destroy(), 100),
  );
  expect(await printed(/499 The client left/)).toHaveLength(1);
});
