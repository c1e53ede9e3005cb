// The user-perceived characters of a text.

import { BoundedCache } from '../../foundation/caches/bounded-cache.js';
import { graphemePattern } from './grapheme-pattern.js';

/** Intl.Segmenter copies its whole input for each segment, so it gets a piece at a time. */
const PIECE_UNITS = 256;

const known = new BoundedCache<string, readonly string[]>(2 ** 17, ({ length }) => length + 64);

/**
 * A Node that is built with small ICU has the class but not its data, and crashes in `segment`. It
 * knows no language but English.
 */
function canSegment(): boolean {
  return 'Segmenter' in Intl && Intl.Segmenter.supportedLocalesOf('es').length > 0;
}

function splitter(): (piece: string) => string[] {
  if (!canSegment()) {
    const pattern = graphemePattern();
    return (piece) => piece.match(pattern) ?? [];
  }
  const segmenter = new Intl.Segmenter('en', { granularity: 'grapheme' });
  return (piece) => Array.from(segmenter.segment(piece), ({ segment }) => segment);
}

function splitInPieces(text: string, longest: number): string[] {
  const split = splitter();
  const graphemes: string[] = [];
  let start = 0;
  let size = PIECE_UNITS;
  while (start < text.length) {
    // A piece that ended inside a surrogate pair would show a break that is not there.
    const splitsPair = (text.codePointAt(start + size - 1) ?? 0) > 0xffff;
    const end = start + size + (splitsPair ? 1 : 0);
    const piece = split(text.slice(start, end));
    if (piece.length === 1 && size > longest) return [...graphemes, ...piece];
    // The last grapheme may go on in the next piece.
    if (end < text.length) piece.pop();
    size = piece.length === 0 ? 2 * size : PIECE_UNITS;
    for (const grapheme of piece) {
      graphemes.push(grapheme);
      start += grapheme.length;
    }
  }
  return graphemes;
}

/**
 * Splits text into graphemes. One that is longer than `longest` is cut short, and ends the list.
 */
export function graphemesOf(text: string, longest: number): readonly string[] {
  if (/^[ -~]*$/.test(text)) return text.split('');
  return known.get(text) ?? known.add(text, splitInPieces(text, longest));
}
