// Times contestants in turn, round after round, and takes medians.
//
// A contestant has `time(repeats)`, which gives the seconds of one repeat, and `result()`.

const SAMPLE_SECONDS = 0.03;
const RACE_SECONDS = 1.5;

export function median(values, size = (value) => value) {
  return values.toSorted((a, b) => size(a) - size(b))[(values.length - 1) >> 1];
}

/** A contestant in this process. It takes the inputs in turn, and its result is the first's. */
export function timed(work, inputs = [undefined]) {
  let first;
  return {
    time(repeats) {
      const start = performance.now();
      for (let repeat = 0; repeat < repeats; repeat++) {
        const result = work(inputs[repeat % inputs.length]);
        // Reading a character flattens a rope, so that no work is left for later.
        if (typeof result === 'string') result.charCodeAt(0);
        if (repeat === 0) first = result;
      }
      return (performance.now() - start) / 1000 / repeats;
    },
    result: () => first,
  };
}

/** The same for work that gives a promise. Each call waits for the one before. */
export function timedAsync(work, inputs = [undefined]) {
  let first;
  return {
    async time(repeats) {
      const start = performance.now();
      for (let repeat = 0; repeat < repeats; repeat++) {
        const result = await work(inputs[repeat % inputs.length]);
        if (typeof result === 'string') result.charCodeAt(0);
        if (repeat === 0) first = result;
      }
      return (performance.now() - start) / 1000 / repeats;
    },
    result: () => first,
  };
}

/** Warms the contestant up, and finds how many repeats fill a sample. */
async function calibrate(contestant) {
  // The first call may load code or build tables, and says little about the rest.
  const first = await contestant.time(1);
  if (first > RACE_SECONDS) return { repeats: 1, seconds: first };
  for (let repeats = 1; ; repeats *= 4) {
    const seconds = await contestant.time(repeats);
    if (seconds * repeats * 2 > SAMPLE_SECONDS)
      return { repeats: Math.ceil(SAMPLE_SECONDS / seconds), seconds };
  }
}

/** The median seconds of each contestant. Their results must agree with the first's. */
export async function race(contestants, agree = (ours, theirs) => ours === theirs) {
  const runners = [];
  for (const contestant of contestants)
    runners.push({ contestant, samples: [], ...(await calibrate(contestant)) });
  const roundSeconds = runners.reduce((sum, { repeats, seconds }) => sum + repeats * seconds, 0);
  const rounds = Math.min(15, Math.max(3, Math.floor(RACE_SECONDS / roundSeconds) | 1));

  for (let round = 0; round < rounds; round++) {
    for (const { contestant, samples, repeats, seconds } of runners) {
      // A very slow contestant's first run stands as its only sample.
      if (seconds < 15) samples.push(await contestant.time(repeats));
      else samples.push(seconds);
    }
    const [ours, ...others] = contestants.map((contestant) => contestant.result());
    if (!others.every((theirs) => agree(ours, theirs))) throw new Error('The results differ');
  }
  return runners.map(({ samples }) => median(samples));
}
