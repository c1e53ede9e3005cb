// examples/server.mjs on the loopback address, under a mix of good, bad and abandoned requests.
import { once } from 'node:events';
import { getPriority, setPriority } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

import { textIn } from '../../harness/conversions.mjs';
import { ROOT } from '../../harness/places.mjs';
import { median } from '../../harness/race.mjs';
import { count, megabytes, rounded } from '../../harness/rows.mjs';
import { ask, connection, PATIENCE_MS, startServer } from './http.mjs';

const CLIENTS = 100;
const WARM_UP_SECONDS = 10;
const SECONDS = 60;

/** The answer is BigInt's. */
function good(digits, seed) {
  const text = textIn(10, digits, seed);
  const answer = Buffer.from(BigInt(text).toString(16).toUpperCase());
  return { body: Buffer.from(text), status: 200, answer };
}

/** A hundred requests, in an order that spreads each kind out. */
function mix() {
  const some = (times, kind, make) =>
    Array.from({ length: times }, (_, index) => ({ kind, ...make(index) }));
  const all = [
    ...some(70, 'short', (seed) => good(5 + seed, seed)),
    ...some(10, 'long', (seed) => good([2e4, 1e5, 3e5, 9e5][seed % 4], seed)),
    ...some(10, 'malformed', (seed) => ({
      body: Buffer.from(`${textIn(10, seed % 2 ? 20 : 2e5, seed)}x`),
      status: 400,
    })),
    ...some(4, 'oversized', (seed) => ({
      body: seed % 2 ? Buffer.alloc(seed * 2e6, '7') : Buffer.from('1e99999999'),
      status: 413,
    })),
    ...some(6, 'abandoned', (seed) => ({ ...good(9e5, seed), leavesAfter: 4 * seed })),
  ];
  return all.map((_, index) => all[(37 * index) % all.length]);
}

async function load(server, port, requests) {
  const until = performance.now() + 1000 * (WARM_UP_SECONDS + SECONDS);
  const outcomes = { right: 0, wrong: 0, lost: 0 };
  const shortTimes = [];
  const reports = [];
  let isWarm = false;

  async function client(first) {
    const target = connection(port, 16);
    for (let index = first; performance.now() < until; index++) {
      const [next, start] = [requests[index % requests.length], performance.now()];
      outcomes[await ask(target, next)]++;
      if (isWarm && next.kind === 'short') shortTimes.push(performance.now() - start);
    }
    target.agent.destroy();
  }

  async function watch() {
    for (let second = 1; second <= WARM_UP_SECONDS + SECONDS; second++) {
      await sleep(until - 1000 * (WARM_UP_SECONDS + SECONDS - second) - performance.now());
      server.send('report');
      const [report] = await once(server, 'message', { signal: AbortSignal.timeout(PATIENCE_MS) });
      if (isWarm) reports.push(report);
      isWarm = second >= WARM_UP_SECONDS;
    }
  }

  await Promise.all([watch(), ...Array.from({ length: CLIENTS }, (_, first) => client(first))]);
  return { outcomes, shortTimes: shortTimes.sort((a, b) => a - b), reports };
}

export async function soak() {
  const requests = mix();
  const { server, port } = await startServer('examples/server.mjs', {
    execArgv: ['--require', join(ROOT, 'bench/suites/servers/watch.cjs')],
  });
  // The clients stand for other machines, which would take no processor from the server.
  setPriority(Math.min(19, getPriority() + 10));
  const { outcomes, shortTimes, reports } = await load(server, port, requests).finally(() =>
    server.kill(),
  );
  const { right, wrong, lost } = outcomes;
  if (wrong > 0) throw new Error(`The server gave ${wrong} wrong answers`);
  const [early, late] = [reports.slice(0, SECONDS / 3), reports.slice(-SECONDS / 3)].map((part) =>
    megabytes(median(part.map(({ resident }) => resident))),
  );
  const stall = Math.max(...reports.map(({ longestStall }) => longestStall));
  const slow = shortTimes[Math.floor(0.99 * shortTimes.length)];
  return [
    { work: 'Soak: answers lost', figure: `${lost} of ${count(right + lost)}` },
    { work: 'Soak: memory, from the first third to the last', figure: `${early} to ${late}` },
    { work: 'Soak: longest event-loop stall', figure: `${rounded(stall)} ms` },
    { work: 'Soak: a short request, 99th percentile', figure: `${rounded(slow)} ms` },
  ];
}
