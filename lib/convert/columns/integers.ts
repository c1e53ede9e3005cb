// Integers of one width, side by side: those of a typed array, or bytes as Apache Arrow has them.

import type { IntegerArray, IntegerPart } from '../../engine/short-calls.js';
import { argument, type Fields } from '../../foundation/errors/arguments.js';
import { count, counted } from '../../foundation/errors/describe.js';
import { RadixError } from '../../foundation/errors/radix-error.js';
import { isBytes, viewName } from '../../foundation/errors/realms.js';
import { IS_LITTLE_ENDIAN } from './offsets.js';

/** How each integer of a {@link WideColumn} is laid out. */
export interface IntegerLayout {
  /** The size of each integer in bytes. */
  readonly byteWidth: number;
  /** By default `'big'`, as in a UUID or a hash. Arrow's decimals are `'little'`. */
  readonly endian?: 'big' | 'little' | undefined;
  /** Whether the integers are in two's complement. By default they are unsigned. */
  readonly signed?: boolean | undefined;
}

/** Integers of any one width, as in Apache Arrow's `FixedSizeBinary`, `Decimal128` and `Decimal256`. */
export interface WideColumn extends IntegerLayout {
  /** The integers, one after another. */
  data: Uint8Array;
  /** A bitmap of the integers that are not null, as in a {@link TextColumn}. */
  validity?: Uint8Array | undefined;
}

type Layout = { readonly [Key in keyof IntegerLayout]-?: NonNullable<IntegerLayout[Key]> };

export const INTEGER_ARRAYS = ['Int32Array', 'Uint32Array', 'BigInt64Array', 'BigUint64Array'];
/** The largest `byteWidth`: half the size of V8's largest `bigint`. */
const MAX_WIDTH = 2 ** 26;

export function isIntegerArray(array: unknown): array is IntegerArray {
  return INTEGER_ARRAYS.includes(viewName(array));
}

/** A column may serve as a layout, so its other fields are allowed. */
export function checkedLayout(name: string, given: unknown): Layout {
  const known = ['byteWidth', 'endian', 'signed', 'data', 'validity'];
  const { byteWidth, endian, signed } = argument.fields(name, given, known);
  return {
    byteWidth: argument.integer('byteWidth', byteWidth, 1, MAX_WIDTH),
    endian: argument.choice('endian', endian, ['big', 'little']) ?? 'big',
    signed: argument.flag('signed', signed) ?? false,
  };
}

export class Integers {
  readonly length: number;
  private readonly view: DataView;
  private readonly isLittle: boolean;

  /** `type` names the typed array that holds the integers, such as `'Int32Array'`, if any does. */
  constructor(
    private readonly bytes: Uint8Array,
    readonly layout: Layout,
    private readonly type?: string,
  ) {
    this.length = bytes.length / layout.byteWidth;
    this.view = new DataView(
      bytes.length > 0 ? bytes.buffer : new ArrayBuffer(0),
      bytes.length && bytes.byteOffset,
    );
    this.isLittle = layout.endian === 'little';
  }

  static ofArray(array: IntegerArray): Integers {
    const { buffer, byteOffset, byteLength, BYTES_PER_ELEMENT: byteWidth } = array;
    const bytes =
      byteLength > 0 ? new Uint8Array(buffer, byteOffset, byteLength) : new Uint8Array(0);
    const type = viewName(array);
    const endian = IS_LITTLE_ENDIAN ? 'little' : 'big';
    return new Integers(bytes, { byteWidth, endian, signed: !type.includes('Uint') }, type);
  }

  static from(given: unknown): Integers {
    if (isIntegerArray(given)) return Integers.ofArray(given);
    if (typeof given !== 'object' || given === null || Symbol.iterator in given) {
      const choices = `one of ${INTEGER_ARRAYS.join(', ')}, or an object with data and byteWidth`;
      throw argument.mismatch('The integers', choices, given);
    }
    const layout = checkedLayout('the column', given);
    const { data } = given as Fields;
    if (!isBytes(data)) throw argument.mismatch("The column's data", 'a Uint8Array', data);
    if (data.length % layout.byteWidth === 0) return new Integers(data, layout);
    throw argument.error(
      `The column's data has ${counted(data.length, 'byte')}, which is no multiple of its byteWidth, ${count(layout.byteWidth)}`,
    );
  }

  part(start: number, end: number): IntegerPart {
    const { byteWidth, signed } = this.layout;
    const bytes = this.bytes.subarray(start * byteWidth, end * byteWidth);
    return [bytes, byteWidth, signed, !this.isLittle];
  }

  /** The bytes of one integer, as they stand. */
  bytesOf(item: number): Uint8Array {
    return this.part(item, item + 1)[0];
  }

  get(item: number): bigint {
    const { byteWidth, signed } = this.layout;
    const natural = this.read(item * byteWidth, byteWidth);
    return signed ? BigInt.asIntN(8 * byteWidth, natural) : natural;
  }

  /** Returns the value if it fits the layout, and otherwise throws `OVERFLOW`. */
  admit(value: bigint): bigint {
    const { byteWidth, signed } = this.layout;
    const kept = signed
      ? BigInt.asIntN(8 * byteWidth, value)
      : BigInt.asUintN(8 * byteWidth, value);
    if (kept === value) return value;
    const name = this.type
      ? `a ${this.type}`
      : counted(byteWidth, signed ? 'signed byte' : 'unsigned byte');
    throw new RadixError('OVERFLOW', `The value is outside the range of ${name}`);
  }

  set(item: number, value: bigint): void {
    const { byteWidth } = this.layout;
    this.write(item * byteWidth, byteWidth, value);
  }

  /** Splits an integer whose size has no `DataView` method into a low part and a high part. */
  private halves(start: number, size: number): [lowSize: number, low: number, high: number] {
    const lowSize = 2 ** (31 - Math.clz32(size - 1));
    return this.isLittle
      ? [lowSize, start, start + lowSize]
      : [lowSize, start + size - lowSize, start];
  }

  private read(start: number, size: number): bigint {
    const { view, isLittle } = this;
    if (size === 8) return view.getBigUint64(start, isLittle);
    if (size === 4) return BigInt(view.getUint32(start, isLittle));
    if (size === 1) return BigInt(view.getUint8(start));
    const [lowSize, low, high] = this.halves(start, size);
    return (this.read(high, size - lowSize) << BigInt(8 * lowSize)) | this.read(low, lowSize);
  }

  /** Writes the value's lowest bytes in two's complement. */
  private write(start: number, size: number, value: bigint): void {
    const { view, isLittle } = this;
    if (size === 8) view.setBigUint64(start, value, isLittle);
    else if (size === 4) view.setUint32(start, Number(value), isLittle);
    else if (size === 1) view.setUint8(start, Number(value));
    else {
      const [lowSize, low, high] = this.halves(start, size);
      this.write(low, lowSize, BigInt.asUintN(8 * lowSize, value));
      this.write(high, size - lowSize, value >> BigInt(8 * lowSize));
    }
  }
}
