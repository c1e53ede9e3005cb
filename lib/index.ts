// The entry for Node. Everything here is public for good.

export * from './js.js';
export { convertFile, type FileOptions } from './io/file.js';
export {
  createConvertStream,
  createTableStream,
  type StreamOptions,
  type TableOptions,
} from './io/stream.js';
