// A table goes out in the encoding that it came in.

import { StringDecoder } from 'node:string_decoder';

import { quote } from '../../errors/describe.js';
import { RadixError } from '../../errors/radix-error.js';
import type { Output } from './output-buffer.js';

/**
 * The runtime can decode a code page but not encode it. So this builds the reverse map by decoding
 * every sequence of one or two bytes.
 */
function sequencesOf(encoding: string): Map<string, readonly number[]> {
  const decoder = new TextDecoder(encoding);
  const sequences = new Map<string, readonly number[]>();
  const learn = (...bytes: number[]): boolean => {
    const text = decoder.decode(Uint8Array.from(bytes));
    const isCharacter = Array.from(text).length === 1 && text !== '\ufffd';
    if (isCharacter && !sequences.has(text)) sequences.set(text, bytes);
    return isCharacter;
  };
  const leads = Array.from({ length: 256 }, (_, byte) => byte).filter((byte) => !learn(byte));
  for (const lead of leads) for (let trail = 0x40; trail < 0xff; trail++) learn(lead, trail);
  return sequences;
}

export class Encoder {
  private readonly utf8 = new StringDecoder('utf8');
  private sequences: Map<string, readonly number[]> | undefined;

  /** Takes any encoding but UTF-8. */
  constructor(private readonly encoding: string) {}

  encode(output: Output): Buffer {
    const { encoding } = this;
    const text = typeof output === 'string' ? output : this.utf8.write(output);
    if (encoding === 'utf-16le') return Buffer.from(text, 'utf16le');
    if (encoding === 'utf-16be') return Buffer.from(text, 'utf16le').swap16();
    const sequences = (this.sequences ??= sequencesOf(encoding));
    // Each byte is put in a string as one unit.
    const bytes = text.replace(/[^\0-\x7f]/gu, (character) => {
      const sequence = sequences.get(character);
      if (sequence) return String.fromCharCode(...sequence);
      throw new RadixError(
        'UNREPRESENTABLE',
        `${quote(character)} cannot be written in ${encoding}, which the table is in; save it as UTF-8`,
      );
    });
    return Buffer.from(bytes, 'latin1');
  }
}
