// Each function takes a seeded generator.

const TOKENS = [
  '"',
  '""',
  ',',
  ';',
  '\t',
  '\n',
  '\r',
  '\r\n',
  ' ',
  '{',
  '}',
  '[',
  '\\',
  ':',
  '.',
  '-',
  'e9',
  '\0',
  '=',
  "'",
  'é',
  '\ufeff',
  '\\u00',
  'null',
];

export const pick = (next, choices) => choices[next(choices.length)];

export const some = (next, most, make) =>
  Array.from({ length: 1 + next(most) }, (_, index) => make(index));

/** Of up to a few digits or a few words, or now and then many. */
export function anyInteger(next) {
  return BigInt(some(next, pick(next, [3, 10, 20, 20, 45, 400]), () => next(10)).join(''));
}

/** With a few stretches replaced: by nothing, a mark, any byte or another stretch. */
export function damaged(next, bytes) {
  return some(next, 4, () => 0).reduce((before) => {
    const [start, other] = [next(before.length + 1), next(before.length + 1)];
    const inserted = pick(next, [
      [],
      pick(next, TOKENS),
      pick(next, TOKENS),
      [next(256)],
      before.subarray(other, other + 9),
    ]);
    return Buffer.concat([
      before.subarray(0, start),
      Buffer.from(inserted),
      before.subarray(start + next(3)),
    ]);
  }, bytes);
}
