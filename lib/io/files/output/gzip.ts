// Gzips output, and checks the extension of an output file's name.

import { extname } from 'node:path';

import { argument } from '../../../foundation/errors/arguments.js';
import { quote } from '../../../foundation/errors/describe.js';
import type { Sink } from '../../output/output-buffer.js';

const GZIP = ['.gz', '.gzip'];
const OTHER_FORMATS =
  /^\.(zstd?|xz|bz2|lz4|br|zip|7z|tar|tgz|xls[xmb]?|ods|parquet|arrow|feather|avro)$/;

/** Whether an output's extension asks for gzip. Throws for a format such as `.zip` or `.xlsx`. */
export function asksForGzip(path = ''): boolean {
  const ending = extname(path).toLowerCase();
  if (!OTHER_FORMATS.test(ending)) return GZIP.includes(ending);
  throw argument.error(
    `${quote(path)} would get text, and not ${ending}; give it an ending such as .csv, .txt or .gz`,
  );
}

/** Compresses what `produce` writes. As with plain text, the lines before a failure are written too. */
export async function gzipped(sink: Sink, produce: (sink: Sink) => Promise<void>): Promise<void> {
  const gzip = process.getBuiltinModule('node:zlib').createGzip({ chunkSize: 2 ** 16 });
  const drained = (async () => {
    for await (const chunk of gzip) await sink(chunk as Buffer);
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
