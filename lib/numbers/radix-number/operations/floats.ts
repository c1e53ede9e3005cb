// To and from IEEE 754's binary32 and binary64.

import { argument } from '../../../foundation/errors/arguments.js';
import { resolveSystem } from '../../../system/resolve.js';
import type { IEEE754Fields, State } from '../state.js';
import {
  absolute,
  exactFraction,
  fractionOf,
  leadingPlace,
  log2OfExact,
  roundedInteger,
} from './rational.js';
import { allowed, contextOf } from './reading.js';
import { hasMinus } from './special.js';

const FORMATS = {
  binary32: { exponentBits: 8, mantissaBits: 23 },
  binary64: { exponentBits: 11, mantissaBits: 52 },
};
type Format = (typeof FORMATS)[keyof typeof FORMATS];

/** Beyond 2^±this, a value overflows or underflows in every format. */
const OUT_OF_RANGE = 1100;

/** A float's bits after the sign bit. A carry out of the mantissa raises the exponent. */
function magnitudeBits(state: State, { exponentBits, mantissaBits }: Format): bigint {
  const { value } = state;
  const infinity = BigInt(2 ** exponentBits - 1) << BigInt(mantissaBits);
  if (Number.isNaN(value)) return infinity | (1n << BigInt(mantissaBits - 1));
  if (typeof value === 'number') return value === 0 ? 0n : infinity;
  const size = log2OfExact(value);
  if (Math.abs(size) > OUT_OF_RANGE) return size < 0 ? 0n : infinity;

  const context = { ...state.context, notation: resolveSystem(2) };
  const binary = exactFraction(fractionOf(absolute(value), context), context);
  const bias = 2 ** (exponentBits - 1) - 1;
  const place = Math.max(leadingPlace(binary, context), 1 - bias);
  const significand = roundedInteger(
    fractionOf({ ...binary, exponent: mantissaBits - place }, context),
    'halfEven',
    context,
  );
  const bits = (BigInt(place + bias - 1) << BigInt(mantissaBits)) + significand;
  return bits < infinity ? bits : infinity;
}

export function toIEEE754(state: State, name: unknown): IEEE754Fields {
  const format =
    FORMATS[argument.choice('The format', name, ['binary32', 'binary64']) ?? 'binary64'];
  const bits = magnitudeBits(state, format)
    .toString(2)
    .padStart(format.exponentBits + format.mantissaBits, '0');
  const sign = hasMinus(state.value) ? '1' : '0';
  return {
    sign,
    exponent: bits.slice(0, format.exponentBits),
    mantissa: bits.slice(format.exponentBits),
  };
}

export function numberOfFields(given: unknown): number {
  const names = ['sign', 'exponent', 'mantissa'];
  const fields = argument.fields('the fields', given, names);
  const text = names.map((name) => argument.text(name, fields[name]).slice(0, 64)).join(' ');
  if (!/^[01] ([01]{8} [01]{23}|[01]{11} [01]{52})$/.test(text)) {
    throw argument.error('The fields must have 1, 8 and 23 binary digits, or 1, 11 and 52');
  }
  const bits = text.replaceAll(' ', '');
  const view = new DataView(new ArrayBuffer(8));
  view.setBigUint64(0, BigInt(`0b${bits.padEnd(64, '0')}`));
  return bits.length === 32 ? view.getFloat32(0) : view.getFloat64(0);
}

export function toNumber(state: State): number {
  return numberOfFields(toIEEE754(state, 'binary64'));
}

export function fromNumber(value: unknown, system: unknown, options: unknown): State {
  if (typeof value !== 'number') throw argument.mismatch('The value', 'a number', value);
  const context = contextOf(system, options);
  if (value === 0 || !Number.isFinite(value)) return { value: allowed(value, context), context };
  let exponent = 0;
  let scaled = value;
  for (; !Number.isInteger(scaled); exponent--) scaled *= 2;
  return { value: { numerator: BigInt(scaled), denominator: 1n, base: 2, exponent }, context };
}
