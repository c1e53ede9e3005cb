// Line breaks in UTF-8. LF, CRLF and CR all end a line.

export const LINE_FEED = 0x0a;
export const RETURN = 0x0d;

/** Where the first line break from `start` on is, or −1. */
export function lineEnd(bytes: Buffer, start: number): number {
  for (let index = start; index < bytes.length; index++)
    if (bytes[index] === LINE_FEED || bytes[index] === RETURN) return index;
  return -1;
}

export function afterBreak(bytes: Buffer, end: number): number {
  return end + (bytes[end] === RETURN && bytes[end + 1] === LINE_FEED ? 2 : 1);
}

/** The line breaks from `start` up to `end`. */
export function countBreaks(bytes: Buffer, start: number, end: number): number {
  let breaks = 0;
  for (let index = start; index < end; index++) {
    const byte = bytes[index];
    if (byte === LINE_FEED || (byte === RETURN && bytes[index + 1] !== LINE_FEED)) breaks++;
  }
  return breaks;
}

/** Where the last line starts, which is 0 if there is no line break. */
export function afterLastBreak(bytes: Buffer): number {
  const afterFeed = bytes.lastIndexOf(LINE_FEED) + 1;
  return afterFeed + bytes.subarray(afterFeed).lastIndexOf(RETURN) + 1;
}
