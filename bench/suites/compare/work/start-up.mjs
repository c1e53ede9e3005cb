// Fresh processes. Only the command line's time includes starting Node.
import { inFreshProcess } from '../../../harness/child.mjs';
import { running } from '../contestants.mjs';

function load(require, folder, length) {
  const text = '7'.repeat(length);
  const start = performance.now();
  const { convert } = require(folder);
  const result = length > 0 ? convert(text, 10, 36) : '';
  return { seconds: (performance.now() - start) / 1000, result };
}

const loading = (...parameters) => ({
  time: () => inFreshProcess(load, parameters).seconds,
  result: () => inFreshProcess(load, parameters).result,
});

export function* work({ engineInfo }, folder) {
  yield ['start-up, require', () => loading(folder, 0)];
  yield ['start-up, require and one short integer', () => loading(folder, 20)];
  yield ['start-up, require and 100,000 digits', () => loading(folder, 1e5)];
  if (engineInfo().name !== 'js')
    yield ['start-up, require and 1M digits', () => loading(folder, 1e6)];
  yield ['start-up, the command line on one value', () => running(folder, 'ff --from 16 --to 2')];
}
