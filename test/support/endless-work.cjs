// For `node --require`: work that is still under way when a test wants it to be, on any machine.
const { writeSync } = require('node:fs');

const radix = require('radix-gmp');

const { convertAsync, convertFile } = radix;

/** The value 'endless' is real conversions, one after another, until the signal stops one. */
radix.convertAsync = async (value, from, to, options) => {
  if (value !== 'endless') return convertAsync(value, from, to, options);
  writeSync(1, 'converting\n');
  for (;;) await convertAsync('1e20000', from, to, options);
};

/** A file's conversion freezes at its first report of progress. */
radix.convertFile = (input, output, from, to, options) => {
  const onProgress = () => {
    writeSync(1, `frozen in ${input}\n`);
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
  };
  return convertFile(input, output, from, to, { ...options, onProgress });
};
