import type { Text } from './cursor.js';

interface Piece {
  readonly start: number;
  readonly load: () => string;
}

/** Text in pieces that are made when they are read, and never joined into one string. */
export class Rope implements Text {
  length = 0;
  private readonly pieces: Piece[] = [];
  private loaded: { readonly piece: Piece; readonly text: string } | undefined;

  append(length: number, load: () => string): void {
    if (length === 0) return;
    this.pieces.push({ start: this.length, load });
    this.length += length;
  }

  slice(start: number, end: number): string {
    let result = '';
    for (let index = this.pieceAt(start); ; index++) {
      const piece = this.pieces[index];
      if (!piece || piece.start >= end) return result;
      if (this.loaded?.piece !== piece) this.loaded = { piece, text: piece.load() };
      result += this.loaded.text.slice(Math.max(0, start - piece.start), end - piece.start);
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
