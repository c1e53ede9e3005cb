// The second process of threads.mjs. When asked, it converts on one thread and gives the time.
import { inputsIn, ours } from '../../harness/conversions.mjs';

const contestant = ours(inputsIn(10, Number(process.argv[2])), 10, 36, { threads: 1 });
process.on('message', (repeats) => process.send(contestant.time(repeats)));
process.send('ready');
