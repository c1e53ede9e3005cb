// The event loop's processor time for one request to examples/server.mjs, against an echo server's.
import { textIn } from '../../harness/conversions.mjs';
import { race } from '../../harness/race.mjs';
import { cost, count } from '../../harness/rows.mjs';
import { ask, connection, startServer } from './http.mjs';
import { loopTime } from './loop-time.mjs';

const CONNECTIONS = 16;

/** A contestant whose time is that of the server's loop. */
function served({ server, port }, request, requests) {
  const targets = Array.from({ length: CONNECTIONS }, () => connection(port, 36));
  const outcomes = new Set();
  return {
    async time(repeats) {
      const before = loopTime(server.pid);
      let left = repeats * requests;
      const client = async (target) => {
        while (left-- > 0) outcomes.add(await ask(target, request));
      };
      await Promise.all(targets.map(client));
      return (loopTime(server.pid) - before) / repeats;
    },
    result: () => [...outcomes].join(),
  };
}

async function measure(digits) {
  const text = textIn(10, digits);
  const body = Buffer.from(text);
  const answer = Buffer.from(BigInt(text).toString(36).toUpperCase());
  const requests = Math.ceil(3e8 / digits);
  const example = await startServer('examples/server.mjs');
  const echo = await startServer('bench/suites/servers/echo.mjs');
  try {
    const contestants = [
      served(example, { body, status: 200, answer }, requests),
      served(echo, { body, status: 200 }, requests),
    ];
    const [ours, theirs] = await race(contestants, (a, b) => a === 'right' && b === 'right');
    return cost(ours / requests, 'an echo server', theirs / requests);
  } finally {
    for (const { server } of [example, echo]) server.kill();
  }
}

export function* overhead() {
  for (const digits of [1e5, 1e6])
    yield [`The example's loop time for ${count(digits)} digits`, () => measure(digits)];
}
