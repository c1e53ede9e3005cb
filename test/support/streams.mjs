import { Readable } from 'node:stream';
import { expect } from 'vitest';

import { createTableStream } from '../../lib/index.js';

export const bytewise = (input) => Array.from(Buffer.from(input), (byte) => Buffer.of(byte));

export const table = (options, from = 10, to = 16) =>
  createTableStream(from, to, { fields: ['id'], ...options });

/** All that a stream gives: its bytes as Latin-1, the messages of its events, and its error. */
export async function outcomeOf(chunks, stream) {
  const outcome = { output: '', reports: [] };
  for (const event of ['lineError', 'warning'])
    stream.on(event, ({ message }) => outcome.reports.push(message));
  try {
    for await (const data of Readable.from(chunks).pipe(stream))
      outcome.output += data.toString('latin1');
  } catch ({ code, message }) {
    outcome.error = `${code} ${message}`;
  }
  return outcome;
}

/** The outcome must be the same in one chunk and byte by byte. */
export async function inAnyChunks(input, open) {
  const whole = await outcomeOf([Buffer.from(input)], open());
  expect(await outcomeOf(bytewise(input), open())).toEqual(whole);
  return whole;
}
