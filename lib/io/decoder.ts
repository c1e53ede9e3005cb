// From bytes to text, as people save files: UTF-8 or UTF-16, with or without a byte-order mark.

import { StringDecoder } from 'node:string_decoder';

import { argument } from '../errors/arguments.js';
import { RadixError } from '../errors/radix-error.js';

/** Input is decoded and converted in pieces of this size, however it arrives. */
const PIECE_BYTES = 2 ** 16;
/** The longest byte-order mark. */
const SNIFFED_BYTES = 4;

export type Chunk = Uint8Array | string;

interface Codec {
  write(bytes: Uint8Array): string;
  end(): string;
}

/** The standard name of an encoding that a caller gave. */
export function encodingFrom(label: unknown): string | undefined {
  if (label === undefined) return undefined;
  try {
    return new TextDecoder(argument.text('encoding', label).replace(/^utf16/i, 'utf-16')).encoding;
  } catch {
    throw argument.mismatch('encoding', 'a name such as utf-8, utf-16le or windows-1252', label);
  }
}

function codecFor(encoding: string): Codec {
  // The faster of the two, where it applies.
  if (encoding === 'utf-8') return new StringDecoder('utf8');
  const decoder = new TextDecoder(encoding, { ignoreBOM: true });
  return { write: (bytes) => decoder.decode(bytes, { stream: true }), end: () => decoder.decode() };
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

/** Bytes that fit no character become U+FFFD, which is then reported with its line and column. */
export class Decoder {
  private head = Buffer.alloc(0);
  private codec: Codec | undefined;
  private isAtStart = true;

  /** A byte-order mark overrules `encoding`. There is no guessing if U+0000 is a digit. */
  constructor(
    private readonly encoding: string | undefined,
    private readonly mayGuess: boolean,
  ) {}

  *write(chunk: Chunk): Generator<string, void> {
    for (let start = 0; start < chunk.length; start += PIECE_BYTES) {
      const end = start + PIECE_BYTES;
      yield this.unmarked(
        typeof chunk === 'string'
          ? this.release() + chunk.slice(start, end)
          : this.decode(chunk.subarray(start, end)),
      );
    }
  }

  end(): string {
    return this.unmarked(this.release() + (this.codec?.end() ?? ''));
  }

  private decode(bytes: Uint8Array): string {
    if (this.codec) return this.codec.write(bytes);
    this.head = Buffer.concat([this.head, bytes]);
    // A short line that is typed must be answered at once. In UTF-16 a zero would come with it.
    const isTyped = this.head.length > 1 && this.head.at(-1) === 0x0a && !this.head.includes(0);
    return this.head.length >= SNIFFED_BYTES || isTyped ? this.release() : '';
  }

  /** Settles the encoding, and decodes the bytes that were held back for that. */
  private release(): string {
    const { head } = this;
    if (this.codec || head.length === 0) return '';
    const guess = this.mayGuess ? guessedEncoding(head) : 'utf-8';
    this.codec = codecFor(markedEncoding(head) ?? this.encoding ?? guess);
    return this.codec.write(head);
  }

  private unmarked(text: string): string {
    if (!this.isAtStart || text === '') return text;
    this.isAtStart = false;
    return text.startsWith('\ufeff') ? text.slice(1) : text;
  }
}
