// Output that is gzipped, and names of files that promise a format.

import { extname } from 'node:path';

import { quote } from '../errors/describe.js';
import { nodeModule } from '../runtime/host/node-modules.js';
import type { Sink } from '../streams/output/output-buffer.js';

const GZIP = ['.gz', '.gzip'];
const OTHER_FORMATS = '.zst .zstd .xz .bz2 .lz4 .br .zip .7z .tgz .xls .xlsx .parquet .arrow'.split(
  ' ',
);

/** What to say of a file whose name stands for a format that it will not have. */
export function falsePromiseOf(path = '', isPacked: boolean): string | undefined {
  const ending = extname(path).toLowerCase();
  if (GZIP.includes(ending) && !isPacked)
    return `${quote(path)} gets plain text. To pack it, use --gzip`;
  if (!OTHER_FORMATS.includes(ending)) return undefined;
  return `${quote(path)} gets ${isPacked ? 'gzipped' : 'plain'} text, not ${ending}. Only --gzip packs the output`;
}

/** Packs what `produce` writes. As with plain text, the lines before a failure are written too. */
export async function gzipped(sink: Sink, produce: (sink: Sink) => Promise<void>): Promise<void> {
  const gzip = nodeModule('zlib').createGzip({ chunkSize: 2 ** 16 });
  const drained = (async () => {
    for await (const packed of gzip) await sink(packed as Buffer);
  })();
  // A write must not wait for ever if the sink has failed.
  let interrupt: ((error: unknown) => void) | undefined;
  drained.catch((error: unknown) => interrupt?.(error));
  try {
    await produce(
      (output) =>
        new Promise((resolve, reject) => {
          interrupt = reject;
          gzip.write(output, (error) => (error ? reject(error) : resolve()));
        }),
    );
  } finally {
    gzip.end();
    await drained;
  }
}
