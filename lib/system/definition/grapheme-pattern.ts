// The grapheme clusters of Unicode's Annex 29 as a regular expression, for where Intl.Segmenter is
// missing or unsafe. JavaScript lacks the annex's properties, so each is made of others.

const { raw } = String;

const PREPEND = raw`[\u0600-\u0605\u06dd\u070f\u0890\u0891\u08e2\u0d4e\u{110bd}\u{110cd}\u{111c2}\u{111c3}\u{113d1}\u{1193f}\u{11941}\u{11a3a}\u{11a84}-\u{11a89}\u{11d46}\u{11f02}]`;
const EXTEND = raw`[\p{Grapheme_Extend}\p{Emoji_Modifier}]`;
const JOINER = raw`\u200d`;
const STANDS_ALONE = raw`[\u102b\u102c\u1038\u1062-\u1064\u1067-\u106d\u1083\u1087-\u108c\u108f\u109a-\u109c\u1a61\u1a63\u1a64\uaa7b\uaa7d\u{11720}\u{11721}]`;
const SPACING_MARK = raw`(?!${STANDS_ALONE})[\p{Mc}\u0e33\u0eb3]`;
const ATTACHED = `(?:${EXTEND}|${JOINER}|${SPACING_MARK})`;
const CONTROL = raw`(?!${ATTACHED}|${PREPEND})(?:[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]|(?=\p{Cn})\p{Default_Ignorable_Code_Point})`;

const LEAD = raw`[\u1100-\u115f\ua960-\ua97c]`;
const VOWEL = raw`[\u1160-\u11a7\ud7b0-\ud7c6\u{16d63}\u{16d67}-\u{16d6a}]`;
const TAIL = raw`[\u11a8-\u11ff\ud7cb-\ud7fb]`;
const SYLLABLE = raw`[\uac00-\ud7a3]`;

const PICTURE = raw`\p{Extended_Pictographic}`;
const CONSONANT = raw`(?=\p{Lo})[\u0915-\u0939\u0958-\u095f\u0978-\u097f\u0995-\u09b9\u09dc-\u09df\u09f0\u09f1\u0a95-\u0ab9\u0af9\u0b15-\u0b39\u0b5c-\u0b5f\u0b71\u0c15-\u0c39\u0c58-\u0c5a\u0d15-\u0d3a]`;
const VIRAMA = raw`[\u094d\u09cd\u0acd\u0b4d\u0c4d\u0d4d]`;
const BESIDE_VIRAMA = raw`(?:(?!\u200c)${EXTEND}|${JOINER})`;

/** Every 28th syllable of Hangul has no tail yet, and so may take more vowels. */
function openSyllables(): string {
  const codes = Array.from({ length: 399 }, (_, index) => 0xac00 + 28 * index);
  return `[${String.fromCharCode(...codes)}]`;
}

export function graphemePattern(): RegExp {
  const cores = [
    `${LEAD}*(?:${VOWEL}+|${openSyllables()}${VOWEL}*|${SYLLABLE})${TAIL}*|${LEAD}+|${TAIL}+`,
    raw`\p{Regional_Indicator}{2}`,
    `${PICTURE}(?:${EXTEND}*${JOINER}${PICTURE})*`,
    `${CONSONANT}(?:(?=${BESIDE_VIRAMA}*${VIRAMA})${BESIDE_VIRAMA}+${CONSONANT})*`,
    `(?!${CONTROL})[^]`,
  ];
  return new RegExp(raw`\r\n|${PREPEND}*(?:${cores.join('|')})${ATTACHED}*|[^]`, 'gu');
}
