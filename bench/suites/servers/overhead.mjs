// The event loop's processor time for one request to examples/server.mjs, against an echo server's.
import { createConverter } from 'radix-gmp';

import { textIn } from '../../harness/conversions.mjs';
import { median, timed } from '../../harness/race.mjs';
import { count, speedUp } from '../../harness/rows.mjs';
import { ask, connection, startServer } from './http.mjs';
import { loopTime } from './loop-time.mjs';

const CONNECTIONS = 16;
const ROUNDS = 9;
/** V8 takes so many requests to compile a server's code. */
const WARM_UP_REQUESTS = 3000;
const ECHO = 'bench/suites/servers/echo.mjs';

/** The seconds of the server's loop for each of so many requests. */
async function serve({ server, port, request }, requests) {
  const targets = Array.from({ length: CONNECTIONS }, () => connection(port, 36));
  const before = loopTime(server.pid);
  let left = requests;
  const client = async (target) => {
    while (left-- > 0)
      if ((await ask(target, request)) !== 'right') throw new Error('An answer was wrong or lost');
    target.agent.destroy();
  };
  await Promise.all(targets.map(client));
  return (loopTime(server.pid) - before) / requests;
}

async function contestant(script, request, env) {
  const { server, port } = await startServer(script, { env });
  return { server, port, request, samples: [] };
}

async function measure(digits) {
  const text = textIn(10, digits);
  const echoed = { body: Buffer.from(text), status: 200 };
  const answer = Buffer.from(BigInt(text).toString(36).toUpperCase());
  const blocking = timed(createConverter(10, 36, { threads: 1 }).convert, [text]);
  blocking.time(10);
  const all = [
    await contestant('examples/server.mjs', { ...echoed, answer }),
    await contestant(ECHO, echoed),
    await contestant(ECHO, echoed, { BUSY_SECONDS: blocking.time(50), UV_THREADPOOL_SIZE: 2 }),
  ];
  try {
    for (const one of all) await serve(one, WARM_UP_REQUESTS);
    for (let round = 0; round < ROUNDS; round++)
      for (const one of all) one.samples.push(await serve(one, 2e8 / digits));
  } finally {
    for (const { server } of all) server.kill();
  }
  const [ours, echo, waiting] = all.map(({ samples }) => median(samples));
  return [
    speedUp(ours, 'an echo server', echo),
    { work: '… with both cores as busy', ...speedUp(ours, 'an echo that waits', waiting) },
  ];
}

export function* overhead() {
  for (const digits of [1e5, 1e6])
    yield [`The example's loop time for ${count(digits)} digits`, () => measure(digits)];
}
