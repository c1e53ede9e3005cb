import { expect, test } from 'vitest';

import { graphemePattern } from '../../lib/system/definition/grapheme-pattern.js';
import { seeded } from '../support/random.mjs';

const segmenter = new Intl.Segmenter('en');
const pattern = graphemePattern();

// One or more of each class of Annex 29, all in Unicode since version 11.
const SAMPLES = [
  ...'a1 \r\n\t\u00ad\u200b\u2028\u0301\u200c\u200d\ufe0f\u20e3\u0600\u0903\u0e33\u102b',
  ...'\u1100\u1161\u11a8가각कषि\u094d\u093cあ\u3099漢👍🏽❤👨🇳🇴🏴\u{e0067}\u{e007f}',
  '\ud800',
];

test('the pattern splits text as Intl.Segmenter does', () => {
  const next = seeded(1);
  for (let round = 0; round < 20_000; round++) {
    const few = Array.from({ length: 4 }, () => SAMPLES[next(SAMPLES.length)]);
    const text = Array.from({ length: 7 }, () => few[next(4)]).join('');
    expect(text.match(pattern)).toEqual(
      Array.from(segmenter.segment(text), ({ segment }) => segment),
    );
  }
});
