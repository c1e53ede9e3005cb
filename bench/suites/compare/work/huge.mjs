// The longest numbers. A transform's length rises in steps, so each is tried at three sizes.
import { decimal, hex } from '../../../harness/inputs.mjs';
import { count } from '../../../harness/rows.mjs';
import { calling } from '../contestants.mjs';

/** Of about so many decimal digits. V8 reads hex in linear time. */
const bigint = (length) => (seed) => BigInt(`0x${hex(Math.round(length / Math.log10(16)))(seed)}`);

export function* work({ createConverter, formatBigInt, parseBigInt }) {
  for (const [name, call, value, lengths] of [
    ['decimal to base 36', createConverter(10, 36).convert, decimal, [1e7, 1e8]],
    ['hex to decimal', createConverter(16, 10).convert, hex, [1e7, 1e8]],
    ['parseBigInt', (text) => parseBigInt(text, 10), decimal, [1e6, 1e8]],
    ['formatBigInt', (value) => formatBigInt(value, 10), bigint, [1e8]],
  ]) {
    for (const length of lengths) {
      for (const scale of [0.8, 1, 1.2]) {
        const title = `huge ${name}, ${count(length)} digits × ${scale}`;
        yield [title, () => calling(call, [value(Math.round(scale * length))(0)])];
      }
    }
  }
}
