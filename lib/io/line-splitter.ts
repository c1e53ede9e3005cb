// Cuts UTF-8 into lines. LF, CRLF and CR all end one.

import { StringDecoder } from 'node:string_decoder';

const [LINE_FEED, RETURN] = [0x0a, 0x0d];

export interface Lines {
  /** A line that began in earlier bytes. */
  readonly first: string | undefined;
  /** The whole lines after it, with their line breaks. */
  readonly rest: Buffer;
}

const isBreak = (byte: number): boolean => byte === LINE_FEED || byte === RETURN;

export class LineSplitter {
  private readonly decoder = new StringDecoder('utf8');
  /** The start of a line whose end has not come yet. */
  private pending: string | undefined;
  private afterReturn = false;

  /** A line is cut off once it is longer than `maxLength`, so that it cannot fill the memory. */
  constructor(private readonly maxLength: number) {}

  /** The lines that these bytes complete. */
  write(bytes: Buffer): Lines {
    let start = this.afterReturn && bytes[0] === LINE_FEED ? 1 : 0;
    if (bytes.length > 0) this.afterReturn = bytes.at(-1) === RETURN;
    const lastFeed = bytes.lastIndexOf(LINE_FEED);
    const end = Math.max(start, lastFeed + 2 + bytes.subarray(lastFeed + 1).lastIndexOf(RETURN));
    let first;
    if (this.pending !== undefined && end > start) {
      const stop = bytes.findIndex(isBreak);
      this.keep(bytes.subarray(0, stop));
      first = this.end();
      start = stop + (bytes[stop] === RETURN && bytes[stop + 1] === LINE_FEED ? 2 : 1);
    }
    if (end < bytes.length) this.keep(bytes.subarray(end));
    return { first, rest: bytes.subarray(start, end) };
  }

  private keep(bytes: Buffer): void {
    if (!this.isOverlong) this.pending = (this.pending ?? '') + this.decoder.write(bytes);
  }

  get isOverlong(): boolean {
    return (this.pending?.length ?? 0) > this.maxLength;
  }

  /** The line that has no line break yet, if there is one. */
  end(): string | undefined {
    const line = this.pending?.concat(this.decoder.end());
    this.pending = undefined;
    return line;
  }
}
