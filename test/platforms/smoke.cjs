// A short run through all that depends on the platform, against BigInt. It prints what it ran on.
// The package is the one that is installed in the working folder.
'use strict';

const assert = require('node:assert');
const { once } = require('node:events');
const { createRequire } = require('node:module');
const { join } = require('node:path');
const { Worker, isMainThread, parentPort } = require('node:worker_threads');

const load = () => createRequire(join(process.cwd(), 'index.js'))('radix-gmp');

/** First, while no other thread holds the addon: it must outlive a worker that ends in mid-job. */
async function endWorker() {
  const worker = new Worker(__filename);
  await once(worker, 'message');
  await worker.terminate();
  await new Promise((resolve) => setTimeout(resolve, 300));
}

async function main() {
  await endWorker();
  const { convert, convertAsync, createConverter, engineInfo, RadixNumber } = load();
  const powers = [1n, 30n, 90n, 400n, 5000n, 150_000n].map((exponent) => 7n ** exponent);
  for (const power of powers) {
    assert(convert(String(power), 10, 36) === power.toString(36).toUpperCase());
    assert((await convertAsync(power.toString(3), 3, 10)) === String(power));
  }
  const values = Array.from({ length: 5000 }, (_, index) => 3n ** 80n + BigInt(index) ** 9n);
  assert.deepStrictEqual(
    createConverter(10, 16).convertMany(values.map(String)),
    values.map((value) => value.toString(16).toUpperCase()),
  );
  const third = `0.${'3'.repeat(5000)}`;
  assert.strictEqual(convert(third, 10, 2 ** 32, { precision: 1 }), '#0000000000.#1431655765');
  assert(RadixNumber.from(powers[4]).multiply(powers[5]).toBigInt() === 7n ** 155_000n);

  const binary = Object.keys(require.cache).find((path) => path.endsWith('.node'));
  const addon = require(binary);
  // These are C++ exceptions, on their way through the addon's own copy of the C++ library.
  assert.throws(() => addon.integer(1, 1, 1n, 0n), TypeError);
  assert.throws(() => addon.integer(1, 2, 3n, 1n << 40n), { code: 'LIMIT_EXCEEDED' });
  const { gmp, simd } = engineInfo();
  console.log(JSON.stringify({ binary: binary.split(/[\\/]/).slice(-2).join('/'), gmp, simd }));
}

if (isMainThread) {
  main();
} else {
  load().convertAsync('9'.repeat(3e6), 10, 36, { onProgress: () => parentPort.postMessage(0) });
}
