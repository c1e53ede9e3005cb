// Converts the files that producer.mjs queues. Run one on each machine.
//
// If a worker dies, its lock lapses and another takes the job. That is safe because an output file
// appears whole or not at all. The lock is renewed from the event loop, which a conversion leaves
// free.
import { UnrecoverableError, Worker } from 'bullmq';
import { convertFile, RadixError } from 'radix-gmp';

import { connection, QUEUE } from './settings.mjs';

const LOCK_MS = Number(process.env.LOCK_MS ?? 30_000);

async function convert(job) {
  const { input, output, from, to } = job.data;
  console.log(`started ${input}`);
  const onProgress = (fraction) =>
    job.updateProgress(Math.floor(100 * fraction)).catch(console.error);
  try {
    await convertFile(input, output, from, to, { onProgress });
  } catch (error) {
    // Bad data fails anywhere, but another machine may have more memory.
    const isFinal = error instanceof RadixError && error.code !== 'OUT_OF_MEMORY';
    throw isFinal ? new UnrecoverableError(error.message) : error;
  }
  console.log(`finished ${input}`);
  return output;
}

const worker = new Worker(QUEUE, convert, {
  connection,
  lockDuration: LOCK_MS,
  stalledInterval: LOCK_MS,
  // A lapsed lock does not count among a job's attempts. By default the second one fails the job.
  maxStalledCount: 5,
});
worker.on('error', console.error);
process.once('SIGTERM', () => worker.close());
