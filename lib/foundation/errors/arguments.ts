// Checks of what callers pass. Each names the parameter, what was expected and what came.

import { counted, describe, quote } from './describe.js';
import { didYouMean } from './nearest.js';
import { option, type Phrase } from './phrase.js';
import { worded, type RadixError, type RadixErrorCode } from './radix-error.js';

export type Fields = Readonly<Record<string, unknown>>;

const MAX_SAFE = Number.MAX_SAFE_INTEGER;

export class Checks {
  constructor(private readonly code: RadixErrorCode) {}

  error(...problem: Phrase[]): RadixError {
    return worded(this.code, { problem });
  }

  /** The error for a wrong value. If the value is close to a name in `known`, it suggests that. */
  mismatch(
    name: string,
    expected: string,
    value: unknown,
    known: readonly string[] = [],
  ): RadixError {
    const guess = didYouMean(value, known);
    return this.error(option(name), ` must be ${expected}, but is ${describe(value)}${guess}`);
  }

  integer(name: string, value: unknown, least = -MAX_SAFE, most = MAX_SAFE): number {
    if (typeof value === 'number' && Number.isInteger(value) && value >= least && value <= most) {
      return value;
    }
    if (most < MAX_SAFE) {
      throw this.mismatch(name, `an integer from ${least} to ${most}`, value);
    }
    const range = least > -MAX_SAFE ? ` of at least ${least}` : '';
    throw this.mismatch(name, `a safe integer${range}`, value);
  }

  optionalInteger(name: string, value: unknown, least?: number): number | undefined {
    return value === undefined ? undefined : this.integer(name, value, least);
  }

  flag(name: string, value: unknown): boolean | undefined {
    if (value === undefined || typeof value === 'boolean') return value;
    throw this.mismatch(name, 'true or false', value);
  }

  text(name: string, value: unknown): string {
    if (typeof value === 'string') return value;
    throw this.mismatch(name, 'a string', value);
  }

  bigint(name: string, value: unknown): bigint {
    if (typeof value === 'bigint') return value;
    throw this.mismatch(name, 'a bigint', value);
  }

  choice<T extends string>(name: string, value: unknown, choices: readonly T[]): T | undefined {
    const chosen = choices.find((choice) => choice === value);
    if (chosen !== undefined || value === undefined) return chosen;
    throw this.mismatch(name, `one of ${choices.join(', ')}`, value, choices);
  }

  /** Checks for an object that is not iterable, whatever its keys. */
  record(name: string, value: unknown): Fields {
    if (typeof value === 'object' && value !== null && !(Symbol.iterator in value)) {
      return value as Fields;
    }
    throw this.mismatch(name, 'a plain object', value);
  }

  /** Checks for an object whose keys are all in `known`. `undefined` counts as an empty object. */
  fields(name: string, value: unknown, known: readonly string[]): Fields {
    if (value === undefined) return {};
    const fields = this.record(name, value);
    const unknown = Object.keys(fields).find((key) => !known.includes(key));
    if (unknown === undefined) return fields;
    const help = didYouMean(unknown, known) || `; the choices are ${known.join(', ')}`;
    throw this.error(`${quote(unknown)} is unknown in ${name}${help}`);
  }

  options(value: unknown, known: readonly string[]): Fields {
    return this.fields('the options', value, known);
  }
}

export const argument = new Checks('INVALID_ARGUMENT');
export const systemField = new Checks('INVALID_SYSTEM');

type Method = (this: unknown, ...given: unknown[]) => unknown;

/** Refuses an argument beyond those that a function takes, which JavaScript would drop in silence. */
export function checkExtra(name: string, given: readonly unknown[], most: number): void {
  const extra = given.slice(most).find((value) => value !== undefined);
  if (extra === undefined) return;
  const taken = most === 0 ? 'no argument' : `at most ${counted(most, 'argument')}`;
  throw argument.error(`${name} takes ${taken}, but is also given ${describe(extra)}`);
}

/**
 * Wraps every method of a class in `checkExtra`, except those named in `variadic`. A method's
 * `length` gives its count of arguments, so none of its parameters may have a default value.
 */
export function refuseExtraArguments(type: object, variadic: readonly string[] = []): void {
  for (const owner of [type, Reflect.get(type, 'prototype')] as Record<string, Method>[]) {
    for (const [name, { value }] of Object.entries<TypedPropertyDescriptor<Method>>(
      Object.getOwnPropertyDescriptors(owner),
    )) {
      // JSON.stringify passes a key to toJSON.
      if (typeof value !== 'function' || ['constructor', 'toJSON', ...variadic].includes(name))
        continue;
      const { length } = value;
      owner[name] = function (...given) {
        if (given.length > length) checkExtra(name, given, length);
        return value.apply(this, given);
      };
    }
  }
}
