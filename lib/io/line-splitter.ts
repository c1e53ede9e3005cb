/** Gathers text into whole lines. LF, CRLF and CR all end one. */
export class LineSplitter {
  private pending = '';
  private afterReturn = false;

  /** A line is cut off once it is longer than `maxLength`, so that it cannot fill the memory. */
  constructor(private readonly maxLength: number) {}

  /** The lines that this text completes, with LF between them. */
  write(text: string): string | undefined {
    if (text === '') return undefined;
    let rest = this.afterReturn && text.startsWith('\n') ? text.slice(1) : text;
    this.afterReturn = text.endsWith('\r');
    if (rest.includes('\r')) rest = rest.replace(/\r\n?/g, '\n');

    const end = rest.lastIndexOf('\n');
    if (end < 0) {
      if (!this.isOverlong) this.pending += rest;
      return undefined;
    }
    const lines = this.pending + rest.slice(0, end);
    this.pending = rest.slice(end + 1);
    return lines;
  }

  get isOverlong(): boolean {
    return this.pending.length > this.maxLength;
  }

  /** The last line, if it has no line break. */
  end(): string | undefined {
    const { pending } = this;
    this.pending = '';
    return pending === '' ? undefined : pending;
  }
}
