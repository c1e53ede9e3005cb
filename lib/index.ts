// The entry for Node. Everything here is public for good.

export * from './js.js';
export { convertFile, type FileOptions } from './files/calls.js';
export {
  createConvertStream,
  createTableStream,
  type StreamOptions,
  type FieldOptions,
  type TableOptions,
} from './streams/calls.js';
