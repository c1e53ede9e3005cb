// Servers on the loopback address, and their clients.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { Agent, request } from 'node:http';
import { join } from 'node:path';

import { ROOT } from '../../harness/places.mjs';

/** The example's own limit is 5 s, so an answer that takes this long is lost. */
export const PATIENCE_MS = 10_000;

export async function startServer(script, { execArgv = [], env } = {}) {
  const server = fork(join(ROOT, script), {
    execArgv,
    env: { ...process.env, PORT: '0', ...env },
    stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
  });
  const [greeting] = await once(server.stdout, 'data');
  server.stdout.resume();
  return { server, port: Number(/port (\d+)/.exec(greeting)[1]) };
}

/** The options of requests that share one connection. */
export function connection(port, base) {
  const [path, agent] = [`/convert?from=10&to=${base}`, new Agent({ keepAlive: true })];
  return { host: '127.0.0.1', port, path, method: 'POST', agent, timeout: PATIENCE_MS };
}

/** Gives 'right', 'wrong' or 'lost'. */
export function ask(target, { body, status, answer, leavesAfter }) {
  return new Promise((resolve) => {
    const sent = request(target, (response) => {
      const chunks = [];
      response.on('data', (chunk) => chunks.push(chunk)).on('error', () => resolve('lost'));
      response.on('end', () => {
        const isRight =
          response.statusCode === status && (answer?.equals(Buffer.concat(chunks)) ?? true);
        resolve(isRight ? 'right' : 'wrong');
      });
    });
    sent.on('error', () => resolve('lost')).on('timeout', () => sent.destroy());
    sent.end(body);
    if (leavesAfter === undefined) return;
    setTimeout(() => {
      resolve('right');
      sent.destroy();
    }, leavesAfter);
  });
}
