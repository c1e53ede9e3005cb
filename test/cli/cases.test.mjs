import { expect, test } from 'vitest';

import { cases } from './cases.json';
import { cli } from '../support/process.mjs';

test.each(cases)('$name', ({ args, status = 0, stderrMentions = [], ...data }) => {
  const input = Buffer.from(data.inputHex ?? data.input ?? '', data.inputHex && 'hex');
  const words = Array.isArray(args) ? args : args.split(' ');
  const result = cli(words, { input, encoding: 'buffer' });
  const [stdout, stderr] = [Buffer.from(result.stdout), String(result.stderr)];
  expect(result.status).toBe(status);
  if (data.outputHex === undefined) expect(String(stdout)).toBe(data.output ?? '');
  else expect(stdout.toString('hex')).toBe(data.outputHex);
  for (const mention of stderrMentions)
    expect(stderr.toLowerCase()).toContain(mention.toLowerCase());
  // A usage error has a second line, which points to the help.
  expect(stderr.split('\n')).toHaveLength(status === 2 ? 3 : stderrMentions.length > 0 ? 2 : 1);
});
