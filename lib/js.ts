// The entry that runs anywhere. Everything here is public for good.

export type { Bytes } from './conversion/byte-input.js';
export {
  decode,
  decodeAsync,
  encode,
  encodeAsync,
  type DecodeOptions,
  type EncodeOptions,
} from './bytes/encoding.js';
export { fromBytes, toBytes, type ByteOptions } from './bytes/integer-bytes.js';
export type { TextColumn } from './bulk/columns/column.js';
export type { WideColumn } from './bulk/columns/integers.js';
export {
  formatColumn,
  parseColumn,
  type ColumnOptions,
  type IntegerColumn,
} from './convert/columns.js';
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
} from './options/options.js';
export { sequence, type Sequence, type SequenceOptions } from './digits/sequence/sequence.js';
export { DigitString, type Digit } from './digits/digit-string.js';
export type { EngineInfo } from './engine/engine.js';
export { engineInfo } from './jobs/engine-info.js';
export type { AsyncOptions } from './runtime/async-control.js';
export { RadixError, type RadixErrorCode } from './errors/radix-error.js';
export { complement, type ComplementOptions } from './digits/complement.js';
export type { RadixNumberJSON } from './number/operations/json.js';
export { RadixNumber, type NumberOptions, type Operand } from './number/radix-number.js';
export type { IEEE754Fields, RealOptions } from './number/state.js';
export { NumeralSystem, type System } from './numeral-system/numeral-system.js';
export { systems } from './numeral-system/presets.js';
export type { LayoutSpec, SystemSpec } from './system/spec.js';
export type { Convertible } from './read/read.js';
