// From bytes as people save files to UTF-8: UTF-8 or UTF-16, with or without a byte-order mark.

import { argument } from '../../errors/arguments.js';
import { RadixError } from '../../errors/radix-error.js';
import { SealedCharset } from './charsets.js';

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
const OTHER_FORMATS = Object.entries({
  'PK\x03\x04': 'a ZIP archive, or a workbook such as .xlsx; unpack it, or save the sheet as CSV',
  'PK\x05\x06': 'an empty ZIP archive',
  '\xd0\xcf\x11\xe0': 'an .xls workbook; save the sheet as CSV',
  '\x28\xb5\x2f\xfd': 'packed with zstd; unpack it first',
  '\xfd7zX': 'packed with xz; unpack it first',
  'BZh91AY&SY': 'packed with bzip2; unpack it first',
  '\x04\x22\x4d\x18': 'packed with lz4; unpack it first',
  '7z\xbc\xaf': 'a 7z archive; unpack it first',
  'PAR1\x15': 'a Parquet file; export it as CSV, or convert its columns in a program',
  'ARROW1\0': 'an Arrow file; export it as CSV, or convert its columns in a program',
  'Obj\x01': 'an Avro file; export it as JSON',
  'SQLite format 3\0': 'an SQLite database; export a table as CSV',
});

const startOf = (head: Buffer): string => head.toString('latin1', 0, 16);

function refuseOtherFormats(head: Buffer): void {
  const [, format] = OTHER_FORMATS.find(([magic]) => startOf(head).startsWith(magic)) ?? [];
  if (format) throw new RadixError('INVALID_NUMBER', `The input is ${format}`);
}

function showsFormat(head: Buffer): boolean {
  const isUndecided = OTHER_FORMATS.some(
    ([magic]) => magic.length > head.length && magic.startsWith(startOf(head)),
  );
  return head.length >= SNIFFED_BYTES && !isUndecided;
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

const BYTE_ORDER_MARK = Buffer.from('\ufeff');
const NOTHING = Buffer.alloc(0);

const asBuffer = (bytes: Uint8Array): Buffer =>
  Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

/**
 * Gives UTF-8 without a byte-order mark. Input that is UTF-8 already is not copied or checked:
 * bytes that fit no character are reported later, with their line and column.
 */
export class Decoder {
  /** Both are set once they are known. Only input that is sealed has a charset. */
  encoding = 'utf-8';
  charset: SealedCharset | undefined;
  /** The byte-order mark that was taken off, if there was one. */
  mark: Buffer = NOTHING;
  private possibleMark: Buffer = BYTE_ORDER_MARK;
  private head = NOTHING;
  private isSettled = false;
  /** Present only if the input is not UTF-8. A call without bytes marks the end of the input. */
  private transcode: ((bytes?: Buffer) => Buffer) | undefined;
  /** Half a surrogate pair at the end of a string. */
  private heldUnit = '';
  private isAtStart = true;

  /**
   * A byte-order mark overrules the `given` encoding. There is no guessing if U+0000 is a digit.
   * With `seals`, input in another encoding is sealed and not decoded.
   */
  constructor(
    private readonly given: string | undefined,
    private readonly mayGuess: boolean,
    private readonly seals: boolean,
    private readonly isMarkDigit: boolean,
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
    const rest = [held, this.bytesOf(this.heldUnit), this.transcode?.() ?? NOTHING];
    return this.unmarked(Buffer.concat(rest));
  }

  private encode(piece: string): Buffer {
    const text = this.heldUnit + piece;
    this.heldUnit = /[\ud800-\udbff]/.test(piece.slice(-1)) ? piece.slice(-1) : '';
    return this.bytesOf(text.slice(0, text.length - this.heldUnit.length));
  }

  private bytesOf(text: string): Buffer {
    return this.charset?.bytesOf(text) ?? Buffer.from(text);
  }

  private decode(bytes: Buffer): Buffer {
    if (this.isSettled) return this.transcode?.(bytes) ?? bytes;
    this.head = Buffer.concat([this.head, bytes]);
    // A short line that is typed must be answered at once. In UTF-16 a zero would come with it.
    const isTyped = this.head.length > 1 && this.head.at(-1) === 0x0a && !this.head.includes(0);
    return showsFormat(this.head) || isTyped ? this.settle() : NOTHING;
  }

  private transcoderOf(encoding: string): (bytes?: Buffer) => Buffer {
    if (this.seals) {
      this.charset = new SealedCharset(encoding);
      if (encoding.startsWith('utf-16')) this.possibleMark = this.charset.bytesOf('\ufeff');
      return this.charset.sealer();
    }
    const decoder = new TextDecoder(encoding, { ignoreBOM: true });
    return (bytes) => Buffer.from(decoder.decode(bytes, { stream: bytes !== undefined }));
  }

  /** Settles the encoding, and decodes the bytes that were held back for that. */
  private settle(): Buffer {
    const { head } = this;
    if (head.length === 0) return NOTHING;
    if (this.mayGuess) refuseOtherFormats(head);
    const guess = this.mayGuess ? guessedEncoding(head) : 'utf-8';
    const encoding = markedEncoding(head) ?? this.given ?? guess;
    this.encoding = encoding;
    if (encoding !== 'utf-8') this.transcode = this.transcoderOf(encoding);
    this.isSettled = true;
    this.head = NOTHING;
    return this.decode(head);
  }

  private unmarked(bytes: Buffer): Buffer {
    if (!this.isAtStart || bytes.length === 0) return bytes;
    this.isAtStart = false;
    if (this.isMarkDigit && this.encoding === 'utf-8') return bytes;
    const { possibleMark } = this;
    if (bytes.subarray(0, possibleMark.length).equals(possibleMark)) this.mark = possibleMark;
    return bytes.subarray(this.mark.length);
  }
}
