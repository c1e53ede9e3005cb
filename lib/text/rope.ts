import type { Text } from './cursor.js';

/** Text in pieces, which is never joined into one string. */
export class Rope implements Text {
  length = 0;
  private readonly pieces: { readonly start: number; readonly text: string }[] = [];

  append(text: string): void {
    if (text === '') return;
    this.pieces.push({ start: this.length, text });
    this.length += text.length;
  }

  slice(start: number, end: number): string {
    let result = '';
    for (let index = this.pieceAt(start); ; index++) {
      const piece = this.pieces[index];
      if (!piece || piece.start >= end) return result;
      result += piece.text.slice(Math.max(0, start - piece.start), end - piece.start);
    }
  }

  /** The index of the last piece that starts at or before `offset`. */
  private pieceAt(offset: number): number {
    let low = 0;
    for (let high = this.pieces.length; high - low > 1;) {
      const middle = (low + high) >>> 1;
      if ((this.pieces[middle]?.start ?? 0) <= offset) low = middle;
      else high = middle;
    }
    return low;
  }
}
