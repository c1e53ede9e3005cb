import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

import { inFreshProcess, peakBytes } from '../harness/child.mjs';
import { GMP, textIn } from '../harness/conversions.mjs';
import { SCRATCH } from '../harness/places.mjs';
import { count, duration, judged, megabytes } from '../harness/rows.mjs';
import { gmp } from '../peers/gmp.mjs';

export const title = 'Peak memory above an idle process, input and output included';

function measure(require, path) {
  const { convert } = require('./').createConverter(10, 36);
  convert('1');
  const idle = peakBytes();
  const text = require('node:fs').readFileSync(path, 'latin1');
  const timeOnce = () => {
    globalThis.gc();
    const start = performance.now();
    convert(text);
    return (performance.now() - start) / 1000;
  };
  timeOnce();
  const bytes = peakBytes() - idle;
  return { bytes, seconds: [timeOnce(), timeOnce(), timeOnce()].sort((a, b) => a - b)[1] };
}

export function* rows() {
  const path = join(SCRATCH, 'decimal');
  const measured = {};
  for (const length of [1e6, 1e7, 1.2e7, 1.8e7, 3.6e7, 7e7, 1e8, 1.2e8]) {
    const text = textIn(10, length);
    writeFileSync(path, text, 'latin1');
    const { bytes } = (measured[length] = inFreshProcess(measure, [path]));
    const row = {
      work: `${count(length)} decimal digits`,
      ours: megabytes(bytes),
      ...judged(bytes / length, ' bytes a digit', { most: length >= 1e7 ? 6 : undefined }),
    };
    if (length !== 1e7) {
      yield row;
      continue;
    }
    const peer = gmp('convert', text, 10, 36);
    peer.time(1);
    yield { ...row, peer: GMP, theirs: megabytes(peer.peakBytes) };
  }
  const [short, long] = [measured[1e7], measured[1e8]];
  const growth = (what, show, key, most) => ({
    work: `Growth of ${what}, 10M to 100M digits`,
    ours: `${show(short[key])} to ${show(long[key])}`,
    ...judged(long[key] / short[key], '×', { most }),
  });
  yield growth('memory', megabytes, 'bytes', 11);
  yield growth('time', duration, 'seconds', 14);
}
