// Intl.Segmenter copies its whole input for each segment, so it gets a piece at a time.
const PIECE_UNITS = 256;

/** The user-perceived characters of `text`. One longer than `longest` ends the list, cut short. */
export function graphemesOf(text: string, longest: number): string[] {
  if (/^[ -~]*$/.test(text)) return text.split('');
  const segmenter = new Intl.Segmenter('en', { granularity: 'grapheme' });
  const graphemes: string[] = [];
  let start = 0;
  let size = PIECE_UNITS;
  while (start < text.length) {
    // A piece that ended inside a surrogate pair would show a break that is not there.
    const splitsPair = (text.codePointAt(start + size - 1) ?? 0) > 0xffff;
    const end = start + size + (splitsPair ? 1 : 0);
    const piece = Array.from(segmenter.segment(text.slice(start, end)), (part) => part.segment);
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
