// The entry for Apache Arrow. Every export is public API, and must stay.

import { DataType, LargeUtf8, makeData, Utf8, Vector } from 'apache-arrow';
import type { Data, Decimal, FixedSizeBinary, Int } from 'apache-arrow';
import type { ParseOptions } from '../convert/bigint.js';
import type { ColumnOptions } from '../convert/columns/calls.js';
import type { TextColumn } from '../convert/columns/column.js';
import type { WideColumn } from '../convert/columns/integers.js';
import type { System } from '../convert/numeral-system.js';
import type { OffsetArray } from '../engine/short-calls.js';
import type { ConvertOptions } from '../system/options.js';
import type { Route } from '../system/route.js';
import { chunkOf, integersOf, textsOf } from './chunks.js';
import * as core from './core.js';
import { withPrecision } from './precision.js';
import { isSame, isText, layoutOf, nameOf, valueTypeOf } from './types.js';

const { argument, RadixError } = core;

const NUMBERS = 'integers, decimals or fixed-size binaries';

/** The type of a vector's values. `instanceof` would refuse a vector of Arrow's other build. */
function checkedVector(vector: unknown): DataType {
  const { type, data } = Object(vector) as Partial<Vector<DataType>>;
  if (!type || !Array.isArray(data))
    throw argument.mismatch('The vector', 'a Vector of apache-arrow', vector);
  const values = valueTypeOf(type);
  const fits = (chunk?: Partial<Data> | null): boolean =>
    isSame(chunk?.type, type) &&
    (!chunk?.dictionary || isSame(chunk.dictionary.type as DataType, values));
  if (data.every(fits)) return values;
  throw argument.error(`All chunks of the vector must have its type, ${nameOf(type)}`);
}

/** Makes a chunk of the result from each chunk, and counts an error's `item` over all of them. */
function mapChunks<T extends DataType>(
  vector: Vector<DataType>,
  type: T,
  map: (chunk: Data) => TextColumn<OffsetArray> | WideColumn,
): Vector<T> {
  // Arrow makes no vector without a chunk.
  const chunks = vector.data.length > 0 ? vector.data : [makeData({ type: vector.type })];
  const results: Data<T>[] = [];
  try {
    for (const chunk of chunks) results.push(chunkOf(map(chunk), type, chunk.length));
  } catch (error) {
    if (!(error instanceof RadixError) || error.item === undefined) throw error;
    const row = results.reduce((sum, { length }) => sum + length, error.item);
    throw core.atItem(
      new RadixError(error.code, error.message.replace(/^Item \d+: /, ''), error),
      row,
    );
  }
  return new Vector(results);
}

/** The `decimalShift` of a route, moved up or down by the scale of the type that it reads or writes. */
function shiftFor(route: Route, type: DataType, direction: 1 | -1): number {
  if (core.spellsBytes(route) && !DataType.isFixedSizeBinary(type))
    throw argument.error(
      `${nameOf(type)} holds numbers, so it cannot have bytes: true or a packed system. For bytes, use a FixedSizeBinary`,
    );
  const scale = DataType.isDecimal(type) ? argument.integer("The type's scale", type.scale) : 0;
  return route.settings.decimalShift + direction * scale;
}

function chunkConverter(
  type: DataType,
  from: System,
  to: System,
  given: unknown,
): (chunk: Data) => TextColumn<OffsetArray> {
  const layout = layoutOf(type);
  if (!layout && !isText(type))
    throw argument.error(`The vector must hold text, ${NUMBERS}, but holds ${nameOf(type)}`);
  const known = [...(layout ? core.WRITE_OPTIONS : core.CONVERT_OPTIONS), 'onError'];
  const { onError, ...options }: ColumnOptions = argument.options(given, known);
  if (!layout) {
    const { convertColumn } = core.createConverter(from, to, options);
    return (chunk) => convertColumn(textsOf(chunk), { onError });
  }
  if (!core.NumeralSystem.from(from).equals(10))
    throw argument.error(
      `${nameOf(type)} holds numbers and not text, so from must be 10, as in convertVector(ids, 10, 'uuid')`,
    );
  const decimalShift = shiftFor(core.toFormat.get(to, options), type, -1);
  return (chunk) =>
    core.formatColumn(integersOf(chunk, layout), to, { ...options, decimalShift, onError });
}

/**
 * Writes each value of a vector as text in the system `to`. The vector holds text, integers,
 * decimals or fixed-size binaries, or is a dictionary of those. Unless it holds text, `from` is 10.
 * A null stays null. The result is `LargeUtf8` if the values are, and otherwise `Utf8`.
 *
 * @example
 * convertVector(vectorFromArray(['255', null]), 10, 16); // holds 'FF' and null
 * convertVector(table.getChild('id'), 10, 'uuid'); // from a FixedSizeBinary(16)
 */
export function convertVector(
  vector: Vector<DataType>,
  from: System,
  to: System,
  options?: ConvertOptions & ColumnOptions,
): Vector<Utf8 | LargeUtf8> {
  const source = checkedVector(vector);
  const convert = chunkConverter(source, from, to, options);
  return mapChunks(vector, DataType.isLargeUtf8(source) ? new LargeUtf8() : new Utf8(), convert);
}

/**
 * Reads each value of a vector of text, or of a dictionary of text, into the given type. A null
 * stays null. A value that does not fit the type or its precision is `OVERFLOW`. One with more
 * places than its scale is `INEXACT`, unless `rounding` is given.
 *
 * @example
 * parseVector(vectorFromArray(['FF', null]), 16, new Uint8()); // holds 255 and null
 * parseVector(prices, 10, new Decimal(2, 38));
 */
export function parseVector<T extends Int | Decimal | FixedSizeBinary>(
  vector: Vector<DataType>,
  system: System,
  type: T,
  options?: ParseOptions & ColumnOptions,
): Vector<T> {
  const source = checkedVector(vector);
  if (!isText(source))
    throw argument.error(`The vector must hold text, but holds ${nameOf(source)}`);
  // Arrow cannot read a vector whose type is of its other build.
  if (!(type instanceof DataType))
    throw argument.mismatch(
      'The type',
      'one such as new Int64(), from an apache-arrow that is imported or required as this entry is',
      type,
    );
  const layout = layoutOf(type);
  if (!layout) throw argument.error(`The type must hold ${NUMBERS}, but is ${nameOf(type)}`);
  const { onError, ...rest }: ColumnOptions = argument.options(options, [
    ...core.PARSE_OPTIONS,
    'onError',
  ]);
  const decimalShift = shiftFor(core.toParse.get(system, rest), type, 1);
  const parse = (chunk: Data): WideColumn =>
    core.parseColumn(textsOf(chunk), system, layout, { ...rest, decimalShift, onError });
  return mapChunks(
    vector,
    type,
    DataType.isDecimal(type) ? withPrecision(parse, type, onError === 'null') : parse,
  );
}
