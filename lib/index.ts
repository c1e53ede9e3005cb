// The entry for Node. Every export is public API, and must stay.

export * from './js.js';
export { convertFile, type FileOptions } from './io/files/calls.js';
export {
  createConvertStream,
  createTableStream,
  type StreamOptions,
  type FieldOptions,
  type TableOptions,
} from './io/streams/calls.js';
