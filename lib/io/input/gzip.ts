// Decompresses input that is gzipped, and passes any other through.

import type { Gunzip } from 'node:zlib';

import { RadixError } from '../../foundation/errors/radix-error.js';
import type { Chunk } from './decoder.js';

/** No UTF-8 or UTF-16 number starts like this. */
const MAGIC = [0x1f, 0x8b];
const CHUNK_BYTES = 2 ** 18;

const damaged = (reason: string, cause?: unknown): RadixError =>
  new RadixError('INVALID_NUMBER', `The gzipped input is damaged: ${reason}`, { cause });

export class Gunzipper {
  private heldByte: Buffer | undefined;
  private gunzip: Gunzip | undefined;
  private gzipBytes = 0;
  /** The offset after the last nonzero byte. Tape and block tools pad a file with zeros. */
  private unpaddedBytes = 0;
  private failure: RadixError | undefined;
  private wake: (() => void) | undefined;

  constructor(private mayBeGzip: boolean) {}

  async *write(given: Chunk): AsyncGenerator<Chunk, void> {
    const chunk = this.mayBeGzip && given.length > 0 ? this.sniff(given) : given;
    const { gunzip } = this;
    if (!gunzip) {
      yield chunk;
      return;
    }
    const bytes = typeof chunk === 'string' ? Buffer.from(chunk) : chunk;
    const hasEnded = gunzip.bytesWritten < this.gzipBytes;
    const last = bytes.findLastIndex((byte) => byte !== 0);
    if (last >= 0) this.unpaddedBytes = this.gzipBytes + last + 1;
    this.gzipBytes += bytes.length;
    if (hasEnded) return;
    let isDone = false;
    gunzip.write(bytes, () => {
      isDone = true;
      this.wake?.();
    });
    yield* this.read(gunzip, () => isDone);
  }

  async *end(): AsyncGenerator<Chunk, void> {
    const { gunzip, heldByte } = this;
    if (heldByte) yield heldByte;
    if (!gunzip) return;
    yield* this.read(gunzip.end(), () => false);
    if (gunzip.bytesWritten < this.unpaddedBytes) throw damaged('other data follows its end');
  }

  /**
   * Holds the input back until it is known whether it is gzip, and then returns all of it so far.
   */
  private sniff(chunk: Chunk): Chunk {
    const { heldByte } = this;
    const head = heldByte ? Buffer.concat([heldByte, Buffer.from(chunk)]) : chunk;
    const isMagic =
      typeof head !== 'string' && MAGIC.every((byte, index) => (head[index] ?? byte) === byte);
    this.heldByte = isMagic && head.length < MAGIC.length ? Buffer.from(head) : undefined;
    if (this.heldByte) return new Uint8Array(0);
    this.mayBeGzip = false;
    if (isMagic) this.open();
    return head;
  }

  private open(): void {
    const { createGunzip } = process.getBuiltinModule('node:zlib');
    const wake = (): void => this.wake?.();
    this.gunzip = createGunzip({ chunkSize: CHUNK_BYTES }).on('readable', wake).on('end', wake);
    this.gunzip.on('error', (cause) => {
      this.failure = damaged(cause.message, cause);
      wake();
    });
  }

  private async *read(gunzip: Gunzip, isDone: () => boolean): AsyncGenerator<Buffer, void> {
    for (;;) {
      for (let data; (data = gunzip.read() as Buffer | null);) yield data;
      if (this.failure) throw this.failure;
      if (isDone() || gunzip.readableEnded) return;
      await new Promise<void>((resolve) => (this.wake = resolve));
    }
  }
}
