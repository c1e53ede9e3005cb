// Bytes of UTF-8 as text for the general path. A window is decoded when it is read, so no string is
// ever longer than that.

import type { Steps } from '../../foundation/runtime/steps.js';
import { WINDOW_UNITS } from '../../general/read/cursor.js';
import { Rope } from '../../general/read/rope.js';
import type { Blocks } from './blocks.js';
import { encoded } from './output.js';

const REPLACEMENT = '\ufffd';

let decoder: InstanceType<typeof TextDecoder> | undefined;

/** What is not UTF-8 becomes U+FFFD. */
function decoded(bytes: Uint8Array): string {
  return (decoder ??= new TextDecoder('utf-8', { ignoreBOM: true })).decode(bytes);
}

/** The offset of the first bytes that were decoded as U+FFFD, and do not spell it. */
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

  /** The offset in bytes of the unit at `index`. No fault may come before it. */
  offsetOf(index: number): number {
    const [unit, byte] = this.starts.findLast(([start]) => start <= index) ?? [0, 0];
    return byte + encoded(this.slice(unit, index)).length;
  }

  /** Returns where the window ends, which is before a character. */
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
