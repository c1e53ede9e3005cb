import { expect, test } from 'vitest';

import { cases } from './cases.json';
import { cli } from '../support/process.mjs';

test.each(cases)('$name', ({ args, input, output, status = 0, stderrMentions = [] }) => {
  const result = cli(args.split(' '), { input });
  expect(result).toMatchObject({ status, stdout: output ?? '' });
  for (const mention of stderrMentions) expect(result.stderr.toLowerCase()).toContain(mention);
  expect(result.stderr.split('\n')).toHaveLength(stderrMentions.length > 0 ? 2 : 1);
});
