// Compiled against the built declarations, and never run.
import type { Transform } from 'node:stream';
import * as radix from 'radix-gmp';

const layout: radix.LayoutSpec = { groups: [4, 4], symbol: '-' };
const spec: radix.SystemSpec = { base: 16, layout };
const system: radix.System = radix.NumeralSystem.from(spec);
const rounding: radix.RoundingMode = 'halfEven';
const limits: radix.LimitOptions = { maxDigits: 100 };
const reading: radix.ReadOptions = { ...limits, strict: true };
const writing: radix.WriteOptions = { precision: 'exact', rounding };
const options: radix.ConvertOptions = { ...reading, ...writing };
const control: radix.AsyncOptions = { signal: AbortSignal.timeout(5) };

const held: radix.NumberOptions = { specialValues: true };
const real: radix.RealOptions = { significantDigits: 5 };
export const fromOperand = (x: radix.Operand): radix.RadixNumber =>
  radix.RadixNumber.from(x, 10, held);
const number = fromOperand(2n).gcd(4, '6').hypot(1, real);
export const parts: [radix.RadixNumber, radix.RadixNumber] = number.quotientAndRemainder(2);
export const forms: [radix.RadixNumberJSON, radix.IEEE754Fields] = [
  number.toJSON(),
  number.toIEEE754(),
];
// @ts-expect-error: it may give nothing
export const tried: radix.RadixNumber = radix.RadixNumber.tryFrom('x');

const digit: radix.Digit = 'A';
const digits = radix.DigitString.from(number).with(0, digit).add(number);
const values: radix.Convertible[] = ['1', 1, 1n, [1], number, digits];
const converter: radix.Converter = radix.createConverter(10, system, options);
const batch: radix.BatchOptions<'collect'> = { onError: 'collect' };
export const results: (string | radix.RadixError)[] = converter.convertMany(values, batch);
export const plain: string[] = converter.convertMany(values);
export const untyped: string[] = converter.convertMany(JSON.parse('[]'));
export const parsed: string[] = converter.convertMany([JSON.parse('1')]);
export const nullable: (string | null)[] = converter.convertMany(['1', 2n, null]);
export const optional: (string | radix.RadixError | undefined)[] = await converter.convertManyAsync(
  new Set([1, undefined]),
  batch,
);
// @ts-expect-error: a null stays null
export const dense: string[] = converter.convertMany(['1', null]);
export const code: radix.RadixErrorCode = new radix.RadixError('DOMAIN', '').code;
export const info: radix.EngineInfo = radix.engineInfo();

const order: radix.ByteOptions = { endian: 'little' };
const bytes: radix.Bytes = radix.toBytes(digits, order);
const encoding: radix.EncodeOptions = { width: 22 };
const decoding: radix.DecodeOptions = { length: 16 };
const parsing: radix.ParseOptions = { rounding };
const complementing: radix.ComplementOptions = { diminished: true };
const counting: radix.SequenceOptions = { maxLength: 2 };
const counter: radix.Sequence = radix.sequence(2, counting);
export const texts: string[] = [
  radix.convert(digits, 10, radix.systems.hex),
  await radix.convertAsync('1', 10, 2, control),
  radix.encode(bytes, 58, encoding),
  await radix.encodeAsync(bytes, 58),
  radix.formatBigInt(radix.parseBigInt('1', 10, parsing) + radix.fromBytes(bytes), 2),
  radix.complement('1', 10, complementing),
  radix.convertDigits([1], 10, 2).join(),
  ...counter,
];

const nulls: radix.ColumnOptions = { onError: 'null' };
const column: radix.TextColumn = radix.formatColumn(Int32Array.of(1), 10, nulls);
export const integers: radix.IntegerColumn<Int32Array> = radix.parseColumn(column, 10, Int32Array);
export const blob = new Blob([
  radix.toBytes(1n),
  radix.decode('1', 58, decoding),
  await radix.decodeAsync('1', 58),
]);

const { convertUtf8, convertUtf8Async } = radix.createConverter(10, 2);
export const answer = async ({ body }: Request, piped: Transform): Promise<Response[]> => [
  new Response(convertUtf8(new Uint8Array(1))),
  new Response(await convertUtf8Async(body ?? piped, control)),
];

const lines: radix.StreamOptions = { skip: 1, signal: control.signal };
const field: radix.FieldOptions = { field: 'wei', from: 'hex', decimalShift: -18 };
const table: radix.TableOptions = { fields: ['id', field], quote: false };
const file: radix.FileOptions = { counters: true };
export const streams: Transform[] = [
  radix.createConvertStream(10, 2, lines),
  radix.createTableStream(10, 2, table),
];
// @ts-expect-error: with Node's types, a stream is not `any`
export const misused: string = radix.createConvertStream(10, 2);
await radix.convertFile(new URL('file:///in'), 'out', 10, 2, file);

const wide: radix.WideColumn = radix.parseColumn(column, 10, { byteWidth: 16, signed: true });
const large = { data: column.data, offsets: BigInt64Array.of(0n, 1n) };
const { convertColumn } = radix.createConverter(10, 16);
export const ends: [number, bigint] = [
  convertColumn(column).offsets[1]!,
  convertColumn(large).offsets[1]!,
];
export const blobs = new Blob([radix.formatColumn(wide, 10).data, convertColumn(large).data]);
radix
  .createTableStream(10, 2, { fields: ['*'], format: 'json', optional: true })
  .on('lineError', (error) => {
    const line: number = error.line;
    // @ts-expect-error: the error is not `any`
    const text: string = error.line;
    return [line, text];
  })
  .on('data', () => undefined);
