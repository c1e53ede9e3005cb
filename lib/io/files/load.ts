// Reads all of an input into memory, unless memory runs out first.

import type { Blocks } from '../../convert/utf8/blocks.js';
import { fromIterable, gather, longestUtf8 } from '../../convert/utf8/source.js';
import type { Job } from '../../engine/jobs/job.js';
import type { Steps } from '../../foundation/runtime/steps.js';
import type { Notation } from '../../system/notation.js';
import type { Route } from '../../system/route.js';
import type { Chunk } from '../input/decoder.js';
import { decoderFor, gunzipperFor, type InputSettings } from '../input/settings.js';

export type Source = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/** Input that is not in UTF-8 is decoded this many bytes at a time. */
const PIECE_BYTES = 2 ** 18;

async function* inUtf8(
  input: Source,
  notation: Notation,
  given: InputSettings,
): AsyncGenerator<Uint8Array, void> {
  const [gunzipper, decoder] = [gunzipperFor(notation, given), decoderFor(notation, given)];
  async function* decoded(chunks: AsyncIterable<Chunk>): AsyncGenerator<Uint8Array, void> {
    for await (const chunk of chunks) yield* decoder.write(chunk, PIECE_BYTES);
  }
  for await (const chunk of input) yield* decoded(gunzipper.write(chunk));
  yield* decoded(gunzipper.end());
  yield decoder.end();
}

/** Loads the whole input as UTF-8, gunzipping it and decoding another encoding if need be. */
export function loadText(
  input: Source,
  route: Route,
  given: InputSettings,
  job: Job,
): Steps<Blocks> {
  return gather(fromIterable(inUtf8(input, route.source, given)), longestUtf8(route), job);
}
