// A table goes out in the encoding that it came in, and what is not converted keeps its very bytes.
// So a table is never decoded as a whole. It is scanned as ASCII, with the bytes of all other
// characters sealed: in UTF-16 or Shift JIS, one of those could pass for a quote or a separator.

import { quote } from '../../errors/describe.js';
import { RadixError } from '../../errors/radix-error.js';
import { decodedBy } from '../../hints/hints.js';

/**
 * A sealed byte takes two. The first is one that UTF-8 never has, with the top two bits and whether
 * the byte continues a character. The second has the other six bits.
 */
const SEAL = 0xf8;
const CONTINUES = 0x04;

/** Says of each byte in turn whether it is ASCII, starts another character, or continues one. */
type Classifier = (byte: number) => number;
const ASCII = 0;

const isWithin = (byte: number, least: number, most: number): boolean =>
  byte >= least && byte <= most;

/** For characters of one or two bytes. One of four bytes, as in GB 18030, passes as two pairs. */
function inPairs(isLead: (byte: number) => boolean, takesFigures = false): Classifier {
  let isOpen = false;
  return (byte) => {
    const continues = isOpen && (byte >= 0x40 || (takesFigures && isWithin(byte, 0x30, 0x39)));
    isOpen = !continues && isLead(byte);
    return continues ? SEAL | CONTINUES : byte < 0x80 ? ASCII : SEAL;
  };
}

/** For ISO-2022-JP. An escape of three bytes leaves ASCII, and `ESC ( B` or `ESC ( J` returns. */
function inShifts(): Classifier {
  let lastThree = 0;
  let isShifted = false;
  return (byte) => {
    lastThree = ((lastThree << 8) | byte) & 0xffffff;
    const isSealed = (isShifted = (isShifted || byte === 0x1b) && byte !== 0x0a && byte !== 0x0d);
    if (lastThree === 0x1b2842 || lastThree === 0x1b284a) isShifted = false;
    return isSealed || byte >= 0x80 ? SEAL : ASCII;
  };
}

function classifierOf(encoding: string): Classifier {
  if (encoding === 'iso-2022-jp') return inShifts();
  if (encoding === 'shift_jis')
    return inPairs((byte) => isWithin(byte, 0x81, 0x9f) || isWithin(byte, 0xe0, 0xfc));
  // In EUC-JP, 0x8F stands before a pair.
  if (encoding === 'euc-jp') return inPairs((byte) => byte === 0x8e || isWithin(byte, 0xa1, 0xfe));
  const hasPairs = /^(gb|big5|euc-kr)/.test(encoding);
  return inPairs((byte) => hasPairs && isWithin(byte, 0x81, 0xfe), encoding.startsWith('gb'));
}

/**
 * The runtime can decode a code page but not encode it. So this builds the reverse map by decoding
 * every sequence of one or two bytes.
 */
function sequencesOf(encoding: string): Map<string, readonly number[]> {
  const decoder = new TextDecoder(encoding);
  const sequences = new Map<string, readonly number[]>();
  const learn = (...bytes: number[]): boolean => {
    const text = decodedBy(decoder, Uint8Array.from(bytes));
    const isCharacter = Array.from(text).length === 1 && text !== '\ufffd';
    if (isCharacter && !sequences.has(text)) sequences.set(text, bytes);
    return isCharacter;
  };
  const leads = Array.from({ length: 256 }, (_, byte) => byte).filter((byte) => !learn(byte));
  for (const lead of leads) for (let trail = 0x40; trail < 0xff; trail++) learn(lead, trail);
  return sequences;
}

function putSealed(byte: number, seal: number, sealed: Buffer, size: number): number {
  sealed[size] = seal | (byte >> 6);
  sealed[size + 1] = 0x80 | (byte & 0x3f);
  return size + 2;
}

/** Seals a table, chunk by chunk. A call without bytes marks its end. */
export type Sealer = (bytes?: Uint8Array) => Buffer;

function sealerOfBytes(classify: Classifier): Sealer {
  return (bytes = new Uint8Array(0)) => {
    const sealed = Buffer.allocUnsafe(2 * bytes.length);
    let size = 0;
    for (let index = 0; index < bytes.length; index++) {
      const byte = bytes[index] ?? 0;
      const seal = classify(byte);
      if (seal === ASCII) sealed[size++] = byte;
      else size = putSealed(byte, seal, sealed, size);
    }
    return sealed.subarray(0, size);
  };
}

/** `low` is the place of the low byte in a unit of UTF-16. */
function sealerOfUnits(low: number): Sealer {
  let odd: Uint8Array = new Uint8Array(0);
  return (given) => {
    const bytes = given && odd.length === 0 ? given : Buffer.concat(given ? [odd, given] : [odd]);
    const sealed = Buffer.allocUnsafe(2 * bytes.length);
    let size = 0;
    for (let index = 0; index + 1 < bytes.length; index += 2) {
      const high = bytes[index + 1 - low] ?? 0;
      const byte = bytes[index + low] ?? 0;
      if (high === 0 && byte < 0x80) {
        sealed[size++] = byte;
        continue;
      }
      const seal = isWithin(high, 0xdc, 0xdf) ? SEAL | CONTINUES : SEAL;
      size = putSealed(bytes[index] ?? 0, seal, sealed, size);
      size = putSealed(bytes[index + 1] ?? 0, SEAL | CONTINUES, sealed, size);
    }
    odd = Uint8Array.from(bytes.subarray(bytes.length & ~1));
    if (!given) for (const byte of odd) size = putSealed(byte, SEAL, sealed, size);
    return sealed.subarray(0, size);
  };
}

/** How the bytes that are scanned stand for text. */
export interface Charset {
  readonly textOf: (bytes: Buffer) => string;
  readonly bytesOf: (text: string) => Buffer;
}

export const UTF8: Charset = {
  textOf: (bytes) => bytes.toString(),
  bytesOf: (text) => Buffer.from(text),
};

/** Whether a byte of UTF-8, or of sealed text, is the first of its character. */
export const startsCharacter = (byte: number): boolean =>
  byte < 0x80 || isWithin(byte, 0xc0, (SEAL | CONTINUES) - 1);

/** Any encoding but UTF-8. */
export class SealedCharset implements Charset {
  /** For UTF-16, the place of the low byte in a unit. Otherwise −1. */
  private readonly low: number;
  private readonly decoder: InstanceType<typeof TextDecoder>;
  private sequences: Map<string, readonly number[]> | undefined;

  constructor(private readonly encoding: string) {
    this.low = ['utf-16le', 'utf-16be'].indexOf(encoding);
    this.decoder = new TextDecoder(encoding, { ignoreBOM: true });
  }

  sealer(): Sealer {
    return this.low < 0 ? sealerOfBytes(classifierOf(this.encoding)) : sealerOfUnits(this.low);
  }

  /** Gives the bytes back as they came, wherever they are cut into chunks. */
  unsealer(): (sealed: Uint8Array) => Buffer {
    const { low } = this;
    const [unitBytes, place] = low < 0 ? [1, 0] : [2, low];
    let seal = 0;
    return (sealed) => {
      const bytes = Buffer.alloc(unitBytes * sealed.length);
      let size = 0;
      for (let index = 0; index < sealed.length; index++) {
        const byte = sealed[index] ?? 0;
        if (byte < 0x80) {
          bytes[size + place] = byte;
          size += unitBytes;
        } else if (byte >= SEAL) {
          seal = byte;
        } else {
          bytes[size++] = ((seal & 3) << 6) | (byte & 0x3f);
        }
      }
      return bytes.subarray(0, size);
    };
  }

  readonly textOf = (bytes: Buffer): string => decodedBy(this.decoder, this.unsealer()(bytes));

  readonly bytesOf = (text: string): Buffer => this.sealer()(this.encoded(text));

  private encoded(text: string): Buffer {
    const { encoding, low } = this;
    if (low === 0) return Buffer.from(text, 'utf16le');
    if (low === 1) return Buffer.from(text, 'utf16le').swap16();
    // Each byte is put in a string as one unit.
    const bytes = text.replace(/[^\0-\x7f]/gu, (character) => {
      const sequence = (this.sequences ??= sequencesOf(encoding)).get(character);
      if (sequence) return String.fromCharCode(...sequence);
      throw new RadixError(
        'UNREPRESENTABLE',
        `${quote(character)} cannot be written in ${encoding}, which the table is in; save it as UTF-8`,
      );
    });
    return Buffer.from(bytes, 'latin1');
  }
}
