// The entry that runs anywhere. Everything here is public for good.

export { formatBigInt, parseBigInt, type ParseOptions } from './convert/bigint.js';
export {
  convert,
  convertAsync,
  createConverter,
  type BatchOptions,
  type Converter,
} from './convert/converter.js';
export { convertDigits } from './convert/digit-arrays.js';
export type {
  ConvertOptions,
  LimitOptions,
  ReadOptions,
  RoundingMode,
  WriteOptions,
} from './convert/options.js';
export type { EngineInfo } from './engine/engine.js';
export { engineInfo } from './engine/info.js';
export type { AsyncOptions } from './engine/watch.js';
export { RadixError, type RadixErrorCode } from './errors/radix-error.js';
export { NumeralSystem, type System } from './numeral-system.js';
export { systems } from './presets.js';
export type { SystemSpec } from './system/spec.js';
export type { Convertible } from './text/read.js';
