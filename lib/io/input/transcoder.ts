// Text in a named encoding, to UTF-8 and back. No character is ever replaced.

import { quote } from '../../foundation/errors/describe.js';
import { RadixError } from '../../foundation/errors/radix-error.js';
import { atLine, columnAfter } from '../hints/place.js';
import { decoderOf, encoderOf, isMultibyte } from './encodings.js';
import { countBreaks, LINE_FEED } from './line-breaks.js';

export class Transcoder {
  /** Decoders do not say where they fail, so `scout` goes first and `decode` finds the byte. */
  private readonly scout: (bytes?: Uint8Array) => string;
  private readonly decode: (bytes?: Uint8Array) => string;
  private readonly encode: (text: string) => Uint8Array;
  private line = 1;
  private column = 1;
  private afterReturn = false;
  private unwritten: Buffer[] = [];

  /** With `writesBack`, a character that could not be encoded again is a fault of the input. */
  constructor(
    private readonly encoding: string,
    private readonly writesBack: boolean,
  ) {
    [this.scout, this.decode] = [decoderOf(encoding), decoderOf(encoding)];
    this.encode = encoderOf(encoding);
  }

  /** Yields the bytes as UTF-8, up to any malformed ones, then throws. No `bytes` marks the end. */
  *toUtf8(bytes?: Uint8Array): Generator<Buffer, void> {
    let [text, isSound] = ['', true];
    try {
      this.checked(this.scout(bytes));
    } catch {
      isSound = false;
    }
    try {
      if (isSound || !bytes) text = this.decode(bytes);
      else for (const byte of bytes) text += this.checked(this.decode(Uint8Array.of(byte)));
    } catch (error) {
      yield this.counted(text);
      const malformed = new RadixError(
        'INVALID_NUMBER',
        `The input has bytes that are not ${this.encoding}`,
      );
      throw atLine(error instanceof RadixError ? error : malformed, this.line, this.column);
    }
    yield this.counted(text);
  }

  /**
   * Encodes UTF-8, but holds back what follows the last ASCII byte. That may be half a character,
   * or in ISO-2022-JP half of a run that must be encoded at once. No `bytes` marks the end.
   */
  fromUtf8(bytes?: Uint8Array): Uint8Array {
    const end = (bytes?.findLastIndex((byte) => byte < 0x80) ?? -1) + 1;
    const ready = bytes && end === 0 ? [] : this.unwritten.splice(0);
    if (bytes) this.unwritten.push(Buffer.from(bytes.subarray(end)));
    return this.encoded(
      Buffer.concat(bytes ? [...ready, bytes.subarray(0, end)] : ready).toString(),
    );
  }

  /** Refuses a result that would not read back, as `¥` in Shift JIS would not. */
  checkResult(result: string): void {
    if (decoderOf(this.encoding)(this.encoded(result)) !== result) throw this.unwritable(result);
  }

  private checked(text: string): string {
    if (this.writesBack && isMultibyte(this.encoding)) this.encoded(text);
    return text;
  }

  private encoded(text: string): Uint8Array {
    try {
      return this.encode(text);
    } catch {
      throw this.unwritable(text);
    }
  }

  private unwritable(text: string): RadixError {
    const problem = `${quote(text)} cannot be written in ${this.encoding}, which the table is in`;
    return new RadixError('UNREPRESENTABLE', `${problem}; save it as UTF-8`);
  }

  private counted(text: string): Buffer {
    const bytes = Buffer.from(text);
    this.line += countBreaks(
      bytes,
      Number(this.afterReturn && bytes[0] === LINE_FEED),
      bytes.length,
    );
    const lineStart = Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1;
    this.column = columnAfter(text.slice(lineStart), lineStart > 0 ? 0 : this.column - 1);
    if (text !== '') this.afterReturn = text.endsWith('\r');
    return bytes;
  }
}
