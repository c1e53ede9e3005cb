// Classes that Node's types or the DOM's declare. A program that has neither must still compile.

type InstanceOfGlobal<Name extends string> =
  typeof globalThis extends Record<Name, { prototype: infer Instance }> ? Instance : never;

/** An `AbortSignal`. */
export type Signal = InstanceOfGlobal<'AbortSignal'>;
/** A `URL`. */
export type FileUrl = InstanceOfGlobal<'URL'>;

/** As much of a web `ReadableStream` as is used here. Not every declaration of one is iterable. */
export interface WebStream {
  getReader(): {
    read(): Promise<{ done: boolean; value?: Uint8Array | undefined }>;
    cancel(): Promise<void>;
    releaseLock(): void;
  };
}
