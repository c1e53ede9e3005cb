// For `node --require`: a clock that gains CLOCK_STEP milliseconds, or one, each time it is read,
// and at no other time.
let now = 0;
performance.now = () => (now += Number(process.env.CLOCK_STEP ?? 1));
