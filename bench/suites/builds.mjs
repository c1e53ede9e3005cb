import { execFileSync, fork } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';

import { RELEASE_FOLDER } from '../../scripts/release/tarball.mjs';
import { glibcNode } from '../../test/platforms/runtimes/glibc.mjs';
import { muslNode } from '../../test/platforms/runtimes/musl.mjs';
import { ROOT } from '../harness/places.mjs';
import { race } from '../harness/race.mjs';
import { slowDown } from '../harness/rows.mjs';

export const title =
  'The binaries of `npm run release`, by the fastest sample of several processes';

const RELEASED = join(RELEASE_FOLDER, 'package');
const WORK = [
  ['20 digits', 'whole', 20],
  ['1,000 digits', 'whole', 1e3],
  ['10,000 digits', 'whole', 1e4],
  ['100,000 digits', 'whole', 1e5],
  ['1M digits', 'whole', 1e6],
  ['10M digits', 'whole', 1e7],
  ['1M digits, AVX2 only', 'whole', 1e6, { RADIX_GMP_SIMD: 'avx2' }],
  ['1M digits, no vectors', 'whole', 1e6, { RADIX_GMP_SIMD: 'none' }],
  ['A fraction of 20 digits', 'fraction', 20],
  ['A fraction of 100,000 digits', 'fraction', 1e5],
  ['1M digits to emoji', 'emoji', 1e6],
  ['convertMany: 39 digits', 'batch', 39],
  ['parseBigInt, 100,000 digits', 'bigint', 1e5],
  ['A quotient of 2,000 digits', 'quotient', 2e3],
  ['A quotient of 100,000 digits', 'quotient', 1e5],
];

function inProcess({ folder, node }, [, kind, length, env]) {
  const child = fork(join(ROOT, 'bench/harness/build-runner.mjs'), [folder, kind, length], {
    execPath: node,
    env: { ...process.env, ...env },
  });
  let answer;
  let least = Infinity;
  return {
    async time(repeats) {
      child.send(repeats);
      [answer] = await once(child, 'message');
      least = Math.min(least, answer.seconds);
      return answer.seconds;
    },
    result: () => answer.digest,
    end: () => (child.kill(), least),
  };
}

async function* compare(label, ours, peer, theirs, most) {
  for (const work of WORK) {
    let [ourTime, theirTime] = [Infinity, Infinity];
    // A process may stay on a slower processor for all of its life, so a median would not do.
    for (let pair = 0; pair < 3; pair++) {
      const contestants = [ours, theirs].map((build) => inProcess(build, work));
      await race(contestants);
      ourTime = Math.min(ourTime, contestants[0].end());
      theirTime = Math.min(theirTime, contestants[1].end());
    }
    yield slowDown(`${label}: ${work[0]}`, ourTime, peer, theirTime, most);
  }
}

export async function* rows() {
  if (!existsSync(RELEASED)) return console.error('There are none yet.');
  yield* compare('Prebuilt', { folder: RELEASED }, 'compiled here', { folder: ROOT }, 1.1);

  const musl = await muslNode('x64');
  const version = execFileSync(musl, ['-p', 'process.versions.node'], { encoding: 'utf8' });
  const glibc = await glibcNode(version.split('.')[0]);
  yield* compare(
    'musl',
    { folder: RELEASED, node: musl },
    'glibc',
    { folder: RELEASED, node: glibc },
    1.2,
  );
}
