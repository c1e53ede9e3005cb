import type { System } from '../../convert/numeral-system.js';
import { argument, type Fields } from '../../foundation/errors/arguments.js';
import { checkDigits } from '../../foundation/errors/limits.js';
import type { Notation } from '../../system/notation.js';
import type { LimitOptions } from '../../system/options.js';
import { numberSystem } from '../../system/resolve.js';
import { LIMIT_OPTIONS, settingsFrom, type Settings } from '../../system/settings.js';
import { integerOf, type IntegerOperand } from '../digit-string/arithmetic.js';
import { Counter, type CountRange } from './counter.js';
import { rangeOf } from './ranges.js';

/** The options of {@link sequence}. A bound is a value, or text in the system. */
export interface SequenceOptions extends LimitOptions {
  /** The first value. Default 0. */
  readonly start?: IntegerOperand | undefined;
  /** The first value that is left out. By default there is no end. */
  readonly end?: IntegerOperand | undefined;
  /** Pads to this many digits. A bijective system leaves shorter values out. Default 1. */
  readonly minLength?: number | undefined;
  /** Leaves out the values that need more digits. */
  readonly maxLength?: number | undefined;
  /** Leaves out values with more than this many equal digits in a row, padding included. */
  readonly maxRun?: number | undefined;
}

/** Numerals in order. It can be iterated any number of times. */
export interface Sequence extends Iterable<string> {
  /** How many there are: a `bigint`, or `Infinity`. */
  readonly count: bigint | number;
}

function countRangeOf(fields: Fields, notation: Notation, settings: Settings): CountRange {
  const minLength = argument.optionalInteger('minLength', fields.minLength, 0) ?? 1;
  const maxLength = argument.optionalInteger('maxLength', fields.maxLength, Math.max(1, minLength));
  const maxRun = argument.optionalInteger('maxRun', fields.maxRun, 1) ?? Infinity;
  checkDigits('The length', maxLength ?? minLength, settings);
  checkDigits("The system's width", notation.width, settings);
  if (
    notation.width > 0 &&
    (minLength > notation.width || (maxLength ?? Infinity) < notation.width)
  ) {
    throw argument.error('The system has its own width; leave minLength and maxLength out');
  }

  const boundOf = (name: string): bigint | undefined =>
    fields[name] === undefined
      ? undefined
      : integerOf(name, fields[name], { ...settings, notation });
  let [start = 0n, end] = [boundOf('start'), boundOf('end')];
  // A tally is one run, and a complement or a layout has only so many values.
  const longest =
    notation.width > 0
      ? notation.width
      : Math.min(maxLength ?? Infinity, notation.kind === 'unary' ? maxRun : Infinity);
  if (longest < Infinity) {
    const { least, most } = rangeOf(notation, longest);
    if (start < least) start = least;
    if (end === undefined || end > most) end = most + 1n;
  }
  return { start, end, minLength, maxRun };
}

/**
 * Counts in any system, lazily.
 *
 * @example
 * [...sequence('ab', { minLength: 2, maxLength: 2 })]; // ['aa', 'ab', 'ba', 'bb']
 * sequence(10, { minLength: 4, maxLength: 4, maxRun: 1 }).count; // 7290n
 */
export function sequence(system: System, options?: SequenceOptions): Sequence {
  const notation = numberSystem(system);
  const fields = argument.options(options, [
    'start',
    'end',
    'minLength',
    'maxLength',
    'maxRun',
    ...LIMIT_OPTIONS,
  ]);
  const settings = settingsFrom(fields);
  const counter = new Counter(notation, countRangeOf(fields, notation, settings), settings);
  return {
    [Symbol.iterator]: () => counter.values(),
    get count() {
      return counter.count();
    },
  };
}
