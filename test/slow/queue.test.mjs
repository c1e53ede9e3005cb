// The queue example, on a Redis server of its own.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';

import { ENDLESS_WORK, freePort, scratchFolder, start } from '../support/process.mjs';
import { randomText } from '../support/random.mjs';

test('every result is present and right, though two workers are killed in one job', async () => {
  const folder = scratchFolder();
  const port = await freePort();
  await start('redis-server', [
    '--bind',
    '127.0.0.1',
    '--port',
    port,
    '--save',
    '',
    '--dir',
    folder,
  ]).printed(/Ready to accept/);
  const env = { REDIS_HOST: '127.0.0.1', REDIS_PORT: port, LOCK_MS: '1500' };
  const node = (...parameters) => start(process.execPath, parameters, { env });

  const inputs = [1, 2, 3, 4, 5].map((seed) => ({
    path: join(folder, `number-${seed}`),
    text: randomText(4e6, undefined, seed),
  }));
  for (const { path, text } of inputs) writeFileSync(path, text);
  const produce = (some) =>
    node('examples/queue/producer.mjs', '10', '16', ...some.map(({ path }) => path));
  const producers = [produce(inputs.slice(0, 1))];

  for (let deaths = 0; deaths < 2; deaths++) {
    const victim = start(process.execPath, ['examples/queue/worker.mjs'], {
      env: { ...env, ...ENDLESS_WORK },
    });
    await victim.printed(/frozen in/);
    victim.child.kill('SIGKILL');
    await victim.ended;
  }
  expect(readdirSync(folder).sort()).toEqual(inputs.map(({ path }) => basename(path)));

  producers.push(produce(inputs.slice(1)));
  node('examples/queue/worker.mjs');
  for (const { ended } of producers) expect(await ended).toMatchObject({ status: 0, stderr: '' });
  for (const { path, text } of inputs)
    expect(BigInt(`0x${readFileSync(`${path}.16`, 'utf8')}`) === BigInt(text)).toBe(true);
});
