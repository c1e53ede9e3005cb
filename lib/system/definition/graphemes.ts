// The user-perceived characters of a text.

import { BoundedCache } from '../../foundation/caches/bounded-cache.js';
import { isWide } from '../../foundation/caches/own-text.js';
import { systemField } from '../../foundation/errors/arguments.js';

/** Intl.Segmenter copies its whole input for each segment, so it gets a piece at a time. */
const PIECE_UNITS = 256;

const known = new BoundedCache<string, readonly string[]>(2 ** 17, ({ length }) => length + 64);

function newSegmenter(): Intl.Segmenter {
  // A Node that is built with small ICU has the class but not its data, and crashes in `segment`.
  // It knows no language but English.
  if ('Segmenter' in Intl && Intl.Segmenter.supportedLocalesOf('es').length > 0)
    return new Intl.Segmenter('en');
  throw systemField.error(
    'This runtime has no Intl.Segmenter to split these symbols; give them as an array',
  );
}

function splitInPieces(text: string, longest: number): string[] {
  const segmenter = newSegmenter();
  const graphemes: string[] = [];
  let start = 0;
  let size = PIECE_UNITS;
  while (start < text.length) {
    // A piece that ended inside a surrogate pair would show a break that is not there.
    const splitsPair = (text.codePointAt(start + size - 1) ?? 0) > 0xffff;
    const end = start + size + (splitsPair ? 1 : 0);
    const piece = Array.from(segmenter.segment(text.slice(start, end)), ({ segment }) => segment);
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
  // In Latin-1, the only grapheme of two characters is CR LF.
  if (!isWide(text)) return text.match(/\r\n|[^]/g) ?? [];
  return known.get(text) ?? known.add(text, splitInPieces(text, longest));
}
