// The entry that runs anywhere. Every export is public API, and must stay.

export type { Bytes } from './convert/bytes/byte-input.js';
export {
  decode,
  decodeAsync,
  encode,
  encodeAsync,
  type DecodeOptions,
  type EncodeOptions,
} from './convert/bytes/encoding.js';
export { fromBytes, toBytes, type ByteOptions } from './convert/bytes/integer-bytes.js';
export type { TextColumn } from './convert/columns/column.js';
export type { WideColumn } from './convert/columns/integers.js';
export {
  formatColumn,
  parseColumn,
  type ColumnOptions,
  type IntegerColumn,
} from './convert/columns/calls.js';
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
} from './system/options.js';
export { sequence, type Sequence, type SequenceOptions } from './numbers/sequence/sequence.js';
export { DigitString, type Digit } from './numbers/digit-string/digit-string.js';
export type { EngineInfo } from './engine/engine.js';
export { engineInfo } from './engine/jobs/engine-info.js';
export type { AsyncOptions } from './foundation/runtime/async-control.js';
export { RadixError, type RadixErrorCode } from './foundation/errors/radix-error.js';
export { complement, type ComplementOptions } from './numbers/digit-string/complement.js';
export type { RadixNumberJSON } from './numbers/radix-number/operations/json.js';
export {
  RadixNumber,
  type NumberOptions,
  type Operand,
} from './numbers/radix-number/radix-number.js';
export type { IEEE754Fields, RealOptions } from './numbers/radix-number/state.js';
export { NumeralSystem, type System } from './convert/numeral-system.js';
export { systems } from './convert/presets.js';
export type { LayoutSpec, SystemSpec } from './system/spec.js';
export type { Convertible } from './general/read/read.js';
