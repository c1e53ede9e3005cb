// The entry for Node. Everything here is public for good.

export * from './js.js';
export {
  convertFile,
  createConvertStream,
  createTableStream,
  type FileOptions,
  type StreamOptions,
  type TableOptions,
} from './io/calls.js';
