// From bytes as people save files to UTF-8: UTF-8 or UTF-16, with or without a byte-order mark.

import { argument } from '../../errors/arguments.js';
import { RadixError } from '../../errors/radix-error.js';

/** The longest byte-order mark. */
const SNIFFED_BYTES = 4;

export type Chunk = Uint8Array | string;

/** The standard name of an encoding that a caller gave. */
export function encodingFrom(label: unknown): string | undefined {
  if (label === undefined) return undefined;
  try {
    return new TextDecoder(argument.text('encoding', label).replace(/^utf16/i, 'utf-16')).encoding;
  } catch {
    throw argument.mismatch('encoding', 'a name such as utf-8, utf-16le or windows-1252', label);
  }
}

/** File formats that are not text, by their first bytes. */
const OTHER_FORMATS = new Map([
  ['504b0304', 'a ZIP archive, or a workbook such as .xlsx; unpack it, or save the sheet as CSV'],
  ['d0cf11e0', 'an .xls workbook; save the sheet as CSV'],
  ['28b52ffd', 'packed with zstd; unpack it first'],
  ['fd377a58', 'packed with xz; unpack it first'],
]);

function refuseOtherFormats(head: Buffer): void {
  const format = OTHER_FORMATS.get(head.toString('hex', 0, SNIFFED_BYTES));
  if (format) throw new RadixError('INVALID_NUMBER', `The input is ${format}`);
}

function markedEncoding(head: Buffer): string | undefined {
  const hex = head.toString('hex', 0, SNIFFED_BYTES);
  if (hex === 'fffe0000' || hex === '0000feff') {
    throw new RadixError('INVALID_NUMBER', 'The input is in UTF-32; save it as UTF-8 or UTF-16');
  }
  if (hex.startsWith('efbbbf')) return 'utf-8';
  if (hex.startsWith('fffe')) return 'utf-16le';
  return hex.startsWith('feff') ? 'utf-16be' : undefined;
}

/** Without a mark, a zero in every other byte still shows UTF-16. */
function guessedEncoding([first, second, third = first, fourth = second]: Buffer): string {
  if (first && third && second === 0 && fourth === 0) return 'utf-16le';
  return first === 0 && third === 0 && second && fourth ? 'utf-16be' : 'utf-8';
}

export const BYTE_ORDER_MARK = Buffer.from('\ufeff');
const NOTHING = Buffer.alloc(0);

const asBuffer = (bytes: Uint8Array): Buffer =>
  Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

/**
 * Gives UTF-8 without a byte-order mark. Input that is UTF-8 already is not copied or checked:
 * bytes that fit no character are reported later, with their line and column.
 */
export class Decoder {
  /**
   * The input's encoding, and whether it starts with a byte-order mark. Both are set once they are
   * known.
   */
  encoding = 'utf-8';
  hasMark = false;
  private head = NOTHING;
  private isSettled = false;
  /** Present only if the input is not UTF-8. */
  private transcoder: InstanceType<typeof TextDecoder> | undefined;
  /** Half a surrogate pair at the end of a string. */
  private heldUnit = '';
  private isAtStart = true;

  /** A byte-order mark overrules the `given` encoding. There is no guessing if U+0000 is a digit. */
  constructor(
    private readonly given: string | undefined,
    private readonly mayGuess: boolean,
    private readonly isExact: boolean,
  ) {}

  /** Takes the chunk in pieces of at most `size`, however it arrives. */
  *write(chunk: Chunk, size: number): Generator<Buffer, void> {
    if (typeof chunk === 'string' && this.head.length > 0) yield this.unmarked(this.settle());
    for (let start = 0; start < chunk.length; start += size) {
      yield this.unmarked(
        typeof chunk === 'string'
          ? this.encode(chunk.slice(start, start + size))
          : this.decode(asBuffer(chunk.subarray(start, start + size))),
      );
    }
  }

  end(): Buffer {
    const held = this.settle();
    return this.unmarked(Buffer.concat([held, Buffer.from(this.heldUnit + this.transcode())]));
  }

  private encode(piece: string): Buffer {
    const text = this.heldUnit + piece;
    this.heldUnit = /[\ud800-\udbff]/.test(piece.slice(-1)) ? piece.slice(-1) : '';
    return Buffer.from(text.slice(0, text.length - this.heldUnit.length));
  }

  private decode(bytes: Buffer): Buffer {
    if (this.isSettled) return this.transcoder ? Buffer.from(this.transcode(bytes)) : bytes;
    this.head = Buffer.concat([this.head, bytes]);
    // A short line that is typed must be answered at once. In UTF-16 a zero would come with it.
    const isTyped = this.head.length > 1 && this.head.at(-1) === 0x0a && !this.head.includes(0);
    return this.head.length >= SNIFFED_BYTES || isTyped ? this.settle() : NOTHING;
  }

  /** Decodes bytes of another encoding. A call without bytes marks the end of the input. */
  private transcode(bytes?: Buffer): string {
    try {
      return this.transcoder?.decode(bytes, { stream: bytes !== undefined }) ?? '';
    } catch (cause) {
      throw new RadixError('INVALID_NUMBER', `The input has bytes that are not ${this.encoding}`, {
        cause,
      });
    }
  }

  /** Settles the encoding, and decodes the bytes that were held back for that. */
  private settle(): Buffer {
    const { head } = this;
    if (head.length === 0) return NOTHING;
    if (this.mayGuess) refuseOtherFormats(head);
    const guess = this.mayGuess ? guessedEncoding(head) : 'utf-8';
    const encoding = markedEncoding(head) ?? this.given ?? guess;
    this.encoding = encoding;
    if (encoding !== 'utf-8')
      this.transcoder = new TextDecoder(encoding, { ignoreBOM: true, fatal: this.isExact });
    this.isSettled = true;
    this.head = NOTHING;
    return this.decode(head);
  }

  private unmarked(bytes: Buffer): Buffer {
    if (!this.isAtStart || bytes.length === 0) return bytes;
    this.isAtStart = false;
    const { length } = BYTE_ORDER_MARK;
    this.hasMark = bytes.subarray(0, length).equals(BYTE_ORDER_MARK);
    return this.hasMark ? bytes.subarray(length) : bytes;
  }
}
