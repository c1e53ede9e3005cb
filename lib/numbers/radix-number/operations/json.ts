// The JSON form. Users store it, so every later release must read version 1 as it is here.

import { formatBigInt, parseBigInt } from '../../../convert/bigint.js';
import { argument } from '../../../foundation/errors/arguments.js';
import { MAX_BASE } from '../../../system/definition/standard-digits.js';
import { numberSystem } from '../../../system/resolve.js';
import { LIMIT_OPTIONS } from '../../../system/settings.js';
import { specOf } from '../../../system/spec-of.js';
import type { SystemSpec } from '../../../system/spec.js';
import type { Context, Scalar, State } from '../state.js';
import { checked } from './rational.js';
import { contextFrom } from './reading.js';
import { isSpecial } from './special.js';

/** A number as plain data. */
export interface RadixNumberJSON {
  /** The version of this form. */
  readonly radixNumber: 1;
  readonly system: SystemSpec;
  /** numerator ÷ denominator × base^exponent, with both integers in decimal; or a special value. */
  readonly value:
    | {
        readonly numerator: string;
        readonly denominator: string;
        readonly base: number;
        readonly exponent: number;
      }
    | 'NaN'
    | 'Infinity'
    | '-Infinity'
    | '-0';
  readonly specialValues?: true;
}

const SPECIALS = ['NaN', 'Infinity', '-Infinity', '-0'] as const;

function dataOf(value: Scalar): RadixNumberJSON['value'] {
  if (typeof value === 'number')
    return SPECIALS.find((name) => Object.is(Number(name), value)) ?? 'NaN';
  return {
    numerator: formatBigInt(value.numerator, 10),
    denominator: formatBigInt(value.denominator, 10),
    base: value.base,
    exponent: value.exponent + 0,
  };
}

export function toJSON({ value, context }: State): RadixNumberJSON {
  return {
    radixNumber: 1,
    system: specOf(context.notation),
    value: dataOf(value),
    ...(context.specialValues && { specialValues: true }),
  };
}

/** In a structured clone, the terms are `bigint`s and a special value is a `number`. */
function valueOfData(data: unknown, context: Context): Scalar {
  const special = isSpecial(data) ? dataOf(data) : data;
  if (typeof special === 'string' && context.specialValues)
    return Number(argument.choice('value', special, SPECIALS));
  const fields = argument.fields('value', argument.record('value', data), [
    'numerator',
    'denominator',
    'base',
    'exponent',
  ]);
  const integer = (name: string): bigint => {
    const term = fields[name];
    if (typeof term === 'bigint') return term;
    return parseBigInt(argument.text(name, term), 10, {
      strict: true,
      maxDigits: context.maxDigits,
    });
  };
  const [numerator, denominator] = [integer('numerator'), integer('denominator')];
  if (denominator <= 0n) throw argument.mismatch('denominator', 'positive', denominator);
  const base = argument.integer('base', fields.base, 2, MAX_BASE);
  return checked(
    {
      numerator,
      denominator,
      base,
      exponent: argument.integer('exponent', fields.exponent),
    },
    context,
  );
}

export function fromJSON(json: unknown, options: unknown): State {
  const form = argument.record('The JSON form, once parsed,', json);
  const { radixNumber, system, value, specialValues } =
    form.cloned === undefined ? form : argument.record('cloned', form.cloned);
  if (radixNumber !== 1)
    throw argument.mismatch(
      'radixNumber, the version of the form,',
      '1 for this release',
      radixNumber,
    );
  const context = contextFrom(numberSystem(system), {
    ...argument.options(options, LIMIT_OPTIONS),
    specialValues,
  });
  return { value: valueOfData(value, context), context };
}
