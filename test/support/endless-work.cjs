// For `node --require`: work that is still under way when a test wants it to be, on any machine.
const { writeSync } = require('node:fs');

const radix = require('radix-gmp');

const { convertFile, createConverter } = radix;

/** A conversion to base 3 is real conversions, one after another, until the signal stops one. */
radix.createConverter = (from, to, limits) => {
  const converter = createConverter(from, to, limits);
  const convertUtf8Async = async (_, options) => {
    writeSync(1, 'converting\n');
    for (;;) await converter.convertUtf8Async(Buffer.from('1e20000'), options);
  };
  return to === 3 ? { convertUtf8Async } : converter;
};

/** A file's conversion freezes at its first report of progress. */
radix.convertFile = (input, output, from, to, options) => {
  const onProgress = () => {
    writeSync(1, `frozen in ${input}\n`);
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
  };
  return convertFile(input, output, from, to, { ...options, onProgress });
};
