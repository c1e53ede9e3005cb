// A worker thread that holds one build, and calls its contestants when asked.
//
// Two builds in one isolate would share hidden classes, which slows the second to be loaded by up
// to 70%. Here each has its own compiled code and its own heap.
import { createRequire } from 'node:module';
import { parentPort, workerData } from 'node:worker_threads';

const { folder, file } = workerData;
const { work } = await import(`./work/${file}.mjs`);
const rows = new Map(work(createRequire(import.meta.url)(folder), folder));
let contestant;

const calls = {
  titles: () => [...rows.keys()],
  enter: (title) => void (contestant = rows.get(title)()),
  time: (repeats) => contestant.time(repeats),
  result: () => contestant.result(),
};

parentPort.on('message', async ([call, parameter]) => {
  try {
    parentPort.postMessage({ value: await calls[call](parameter) });
  } catch (error) {
    parentPort.postMessage({ failure: `${error.message} (in ${folder})` });
  }
});
