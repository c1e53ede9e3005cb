// Queues one job for each file, and waits until all are done. The result of FILE is FILE.TO.
//
//   node examples/queue/producer.mjs FROM TO FILE...
//
// Jobs carry paths, not numbers, so the workers must see the same files.
import { resolve } from 'node:path';

import { Queue, QueueEvents } from 'bullmq';

import { connection, QUEUE } from './settings.mjs';

const [from, to, ...files] = process.argv.slice(2);
const queue = new Queue(QUEUE, { connection });
const events = new QueueEvents(QUEUE, { connection });
await events.waitUntilReady();

async function convertElsewhere(file) {
  const data = {
    input: resolve(file),
    output: resolve(`${file}.${to}`),
    from: Number(from),
    to: Number(to),
  };
  const job = await queue.add('convert', data, {
    attempts: 3,
    backoff: { type: 'exponential', delay: 1000 },
  });
  try {
    console.log(`done ${await job.waitUntilFinished(events)}`);
  } catch (error) {
    console.error(`failed ${file}: ${error.message}`);
    process.exitCode = 1;
  }
  await job.remove();
}

await Promise.all(files.map(convertElsewhere));
await Promise.all([events.close(), queue.close()]);
