// The longest numbers, and large files. A transform's length rises in steps, so each number is
// tried at three sizes.
import { command, writeLines } from '../../../harness/commands.mjs';
import { CSV_HEADER, csvRecord, decimal, hex } from '../../../harness/inputs.mjs';
import { count } from '../../../harness/rows.mjs';
import { calling } from '../contestants.mjs';

/** Of about so many decimal digits. V8 reads hex in linear time. */
const bigint = (length) => (seed) => BigInt(`0x${hex(Math.round(length / Math.log10(16)))(seed)}`);

export function* work({ createConverter, formatBigInt, parseBigInt }, folder) {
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
  for (const [name, flags, input] of [
    ['10M lines of 39 digits', '--to 36', { lines: 1e7, line: decimal(39) }],
    [
      '10M lines of 0x and 32 hex digits',
      '--from 16',
      { lines: 1e7, line: (seed) => `0x${hex(32)(seed)}` },
    ],
    [
      'one field in 5M rows of CSV',
      '--field id --to 36',
      { lines: 5e6, line: csvRecord, header: CSV_HEADER },
    ],
  ]) {
    const measure = () => {
      const contestant = command(`node "${folder}/dist/cli.js" ${flags}`, writeLines(input));
      contestant.time();
      return contestant;
    };
    yield [`huge file, ${name}`, measure];
  }
}
