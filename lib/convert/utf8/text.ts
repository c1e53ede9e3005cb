// Bytes of UTF-8 as text for the general path. They are decoded one window at a time, when that
// window is read, so no string is ever longer than a window.

import type { Steps } from '../../foundation/runtime/steps.js';
import { WINDOW_UNITS } from '../../general/read/cursor.js';
import { Rope } from '../../general/read/rope.js';
import type { Blocks } from './blocks.js';
import { encoded } from './output.js';

const REPLACEMENT = '\ufffd';

let decoder: InstanceType<typeof TextDecoder> | undefined;

/** Decodes UTF-8. Invalid bytes become U+FFFD. */
function decoded(bytes: Uint8Array): string {
  return (decoder ??= new TextDecoder('utf-8', { ignoreBOM: true })).decode(bytes);
}

/** The offset of the first invalid byte: the first U+FFFD in `text` that is not one in `bytes`. */
function faultIn(text: string, bytes: Uint8Array): number | undefined {
  let offset = 0;
  for (const part of text.split(REPLACEMENT).slice(0, -1)) {
    offset += encoded(part).length;
    if (bytes.subarray(offset, offset + 3).join() !== '239,191,189') return offset;
    offset += 3;
  }
  return undefined;
}

export class Utf8Text extends Rope {
  /** The offset of the first byte that is not UTF-8, if there is one. */
  fault: number | undefined;
  /** Where each window starts. */
  private readonly starts: (readonly [unit: number, byte: number])[] = [];

  static *of(blocks: Blocks): Steps<Utf8Text> {
    const text = new Utf8Text();
    for (let start = 0; start < blocks.size;) {
      if (start > 0) yield;
      start = text.addWindow(blocks, start);
    }
    return text;
  }

  /** The byte offset of the UTF-16 unit at `index`. The bytes before it must be valid UTF-8. */
  offsetOf(index: number): number {
    const [unit, byte] = this.starts.findLast(([start]) => start <= index) ?? [0, 0];
    return byte + encoded(this.slice(unit, index)).length;
  }

  /** Adds the window at byte `start`, and returns its end, which never splits a character. */
  private addWindow(blocks: Blocks, start: number): number {
    const ahead = blocks.slice(start, start + WINDOW_UNITS + 1);
    const continues = (index: number): boolean => (ahead[index] ?? 0) >> 6 === 2;
    const back = [0, 1, 2, 3].find((count) => !continues(WINDOW_UNITS - count)) ?? 0;
    const bytes = ahead.subarray(0, WINDOW_UNITS - back);
    const window = decoded(bytes);
    const fault = this.fault === undefined ? faultIn(window, bytes) : undefined;
    if (fault !== undefined) this.fault = start + fault;
    this.starts.push([this.length, start]);
    this.append(window.length, () => decoded(bytes));
    return start + bytes.length;
  }
}
