// Global classes from Node's types or the DOM's. A program that has neither must still compile.

type InstanceOfGlobal<Name extends string> =
  typeof globalThis extends Record<Name, { prototype: infer Instance }> ? Instance : never;

/** An `AbortSignal`. */
export type Signal = InstanceOfGlobal<'AbortSignal'>;
/** A `URL`. */
export type FileUrl = InstanceOfGlobal<'URL'>;

/** The part of a web `ReadableStream` that is used here. Not all its typings are async iterable. */
export interface WebStream {
  getReader(): {
    read(): Promise<{ done: boolean; value?: Uint8Array | undefined }>;
    cancel(): Promise<void>;
    releaseLock(): void;
  };
}
