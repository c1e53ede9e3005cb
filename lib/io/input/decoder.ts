// From chunks of input to UTF-8. The input is in UTF-8, unless its byte-order mark or the caller
// names another encoding.

import { argument } from '../../foundation/errors/arguments.js';
import { encodingNamed } from './encodings.js';
import { Transcoder } from './transcoder.js';

export type Chunk = Uint8Array | string;

/** The standard name of an encoding that a caller gave. */
export function encodingFrom(label: unknown): string | undefined {
  if (label === undefined) return undefined;
  const name = encodingNamed(argument.text('encoding', label).replace(/^utf16/i, 'utf-16'));
  if (name) return name;
  throw argument.mismatch('encoding', 'a name such as utf-8, utf-16le or windows-1252', label);
}

const MARKS = Object.entries({ efbbbf: 'utf-8', fffe: 'utf-16le', feff: 'utf-16be' });
const BYTE_ORDER_MARK = Buffer.from('\ufeff');
const NOTHING = Buffer.alloc(0);

/**
 * Gives UTF-8 without a byte-order mark. Input whose encoding is not named is not copied or
 * checked: malformed bytes are reported if they are in a value, and pass through elsewhere.
 */
export class Decoder {
  /** Set once the input is known to be in a named encoding. */
  transcoder: Transcoder | undefined;
  /** The byte-order mark that was taken off, in UTF-8, if there was one. */
  mark: Buffer = NOTHING;
  /** The first bytes, held back while they may be the start of a byte-order mark. */
  private head: Buffer | undefined = NOTHING;
  /** Half a surrogate pair at the end of a string. */
  private heldUnit = '';
  private isAtStart = true;

  /** A byte-order mark overrules the `given` encoding. `writesBack` is passed to `Transcoder`. */
  constructor(
    private readonly given: string | undefined,
    private readonly writesBack: boolean,
    private isMarkDigit: boolean,
  ) {}

  /** Yields a chunk as UTF-8, taking at most `size` of its bytes or UTF-16 units at a time. */
  *write(chunk: Chunk, size: number): Generator<Buffer, void> {
    if (typeof chunk === 'string') yield* this.settle();
    for (let start = 0; start < chunk.length; start += size) {
      if (typeof chunk === 'string')
        yield this.unmarked(this.encode(chunk.slice(start, start + size)));
      else yield* this.sniff(chunk.subarray(start, start + size));
    }
  }

  end(): Buffer {
    const rest = [...this.settle(), ...(this.transcoder?.toUtf8() ?? [])];
    return Buffer.concat([...rest, Buffer.from(this.heldUnit)]);
  }

  private encode(piece: string): Buffer {
    const text = this.heldUnit + piece;
    this.heldUnit = /[\ud800-\udbff]/.test(piece.slice(-1)) ? piece.slice(-1) : '';
    return Buffer.from(text.slice(0, text.length - this.heldUnit.length));
  }

  private *sniff(bytes: Uint8Array): Generator<Buffer, void> {
    if (!this.head)
      return yield* this.decode(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
    this.head = Buffer.concat([this.head, bytes]);
    const start = this.head.toString('hex', 0, 3);
    if (!MARKS.some(([mark]) => mark !== start && mark.startsWith(start))) yield* this.settle();
  }

  /** Settles the encoding, and decodes the bytes that were held back for that. */
  private *settle(): Generator<Buffer, void> {
    const { head, given } = this;
    if (!head?.length) return;
    const [, marked] = MARKS.find(([mark]) => head.toString('hex', 0, 3).startsWith(mark)) ?? [];
    const named = marked === 'utf-8' && !given ? undefined : (marked ?? given);
    if (named) this.transcoder = new Transcoder(named, this.writesBack);
    if (marked?.startsWith('utf-16')) this.isMarkDigit = false;
    this.head = undefined;
    yield* this.decode(head);
  }

  private *decode(bytes: Buffer): Generator<Buffer, void> {
    for (const piece of this.transcoder?.toUtf8(bytes) ?? [bytes]) yield this.unmarked(piece);
  }

  private unmarked(bytes: Buffer): Buffer {
    if (!this.isAtStart || bytes.length === 0) return bytes;
    this.isAtStart = false;
    if (!this.isMarkDigit && bytes.subarray(0, 3).equals(BYTE_ORDER_MARK))
      this.mark = BYTE_ORDER_MARK;
    return bytes.subarray(this.mark.length);
  }
}
