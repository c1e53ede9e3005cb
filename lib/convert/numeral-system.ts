import { digitAt } from '../engine/digits.js';
import type { Job } from '../engine/jobs/job.js';
import { runJob } from '../engine/jobs/run.js';
import { argument, refuseExtraArguments } from '../foundation/errors/arguments.js';
import { count } from '../foundation/errors/describe.js';
import { checkArrayLength } from '../foundation/errors/limits.js';
import { RadixError, unlessRefused, invalidNumber } from '../foundation/errors/radix-error.js';
import { admitToHeap, SLOT_BYTES, HEADER_BYTES } from '../foundation/memory/heap.js';
import type { Steps } from '../foundation/runtime/steps.js';
import { decodeKind } from '../general/kinds/decode.js';
import { checkedItem } from '../general/read/array.js';
import { readDigitsOnly } from '../general/read/digits-only.js';
import { readText } from '../general/read/syntax.js';
import { wholeNumber, type Written } from '../general/read/written.js';
import { nominalBase } from '../system/definition/kind.js';
import { systemNamed } from '../system/names.js';
import type { Notation } from '../system/notation.js';
import { PRESET_SPECS, type PresetName } from '../system/preset-specs.js';
import { NOTATION, resolveSystem, SPEC } from '../system/resolve.js';
import { DEFAULT_SETTINGS } from '../system/settings.js';
import { specOf } from '../system/spec-of.js';
import type { SystemLiteral, SystemSpec } from '../system/spec.js';

/**
 * A numeral system in any of its forms: a base, a preset's name, a string or an array of digits, an
 * object of fields, or a `NumeralSystem`.
 */
// A plain `string` in the union would swallow the names, and an editor could not complete them.
export type System = PresetName | (string & {}) | Exclude<SystemLiteral, string> | NumeralSystem;

const MAX_LISTED_DIGITS = 2 ** 20;
const NOT_A_NUMBER = ['INVALID_DIGIT', 'INVALID_NUMBER', 'OVERFLOW'];

const presets: Partial<Record<PresetName, NumeralSystem>> = {};

/** Exposes a system's fields as an own property, which `structuredClone` and spreading copy. */
const CLONED = {
  enumerable: true,
  get(this: NumeralSystem): SystemSpec {
    return this[SPEC];
  },
};

/** Everything that decides how a system reads and writes. */
function identity(notation: Notation): string {
  const { definition, marks } = notation;
  const hasCase = notation.hasSymbol((text) => /\p{Cased}/u.test(text));
  const ignoreCase = definition.ignoreCase && hasCase;
  return JSON.stringify({ ...definition, ...marks, ignoreCase, isBare: undefined });
}

/** Reads `text` in a notation, with the default options. */
function* readIn(notation: Notation, text: string, job: Job): Steps<Written> {
  const { packedBits: bits } = notation;
  if (bits === 0) return yield* readText(text, notation, DEFAULT_SETTINGS, job);
  return wholeNumber(
    yield* readDigitsOnly(text, notation, { isLenient: true, takesSpellings: true, bits }, job),
  );
}

function symbolsOf(
  length: number,
  valueAt: (index: number) => number,
  notation: Notation,
): string[] {
  // Where digits are spelled as their decimal values, `symbolOf` allocates a string for each.
  admitToHeap(length * (SLOT_BYTES + (notation.numeralWidth > 0 ? 2 * HEADER_BYTES : 0)));
  return Array.from({ length }, (_, index) => notation.symbolOf(valueAt(index)));
}

/**
 * A checked numeral system. Any call that takes a system accepts it, and it is compiled only once.
 * It may be posted to a worker, or spread among fields: `{ ...systems.uuid, prefix: 'user_' }`.
 *
 * @example
 * const dna = NumeralSystem.from('ACGT');
 * dna.base; // 4
 * dna.split('GATTACA').length; // 7
 */
export class NumeralSystem {
  #source: SystemLiteral | undefined;
  #notation: Notation | undefined;
  #digits: readonly string[] | undefined;

  private constructor(source: SystemLiteral | undefined, notation?: Notation) {
    this.#source = source;
    this.#notation = notation;
    Object.freeze(Object.defineProperty(this, 'cloned', CLONED));
  }

  /** Checks a system, and throws `INVALID_SYSTEM` if it is not sound. */
  static from(system: System): NumeralSystem {
    return system instanceof NumeralSystem ? system : NumeralSystem.of(resolveSystem(system));
  }

  /**
   * The preset with this name, or the base that the text spells in decimal. For a system that comes
   * from a setting, a URL or a command line.
   *
   * @example
   * NumeralSystem.named('16').base; // 16
   * NumeralSystem.named('base58') === systems.base58; // true
   */
  static named(text: string): NumeralSystem {
    const named = systemNamed(argument.text('The name', text), 'The name');
    return typeof named === 'number' ? NumeralSystem.from(named) : NumeralSystem.preset(named);
  }

  /** @internal */
  static of(notation: Notation): NumeralSystem {
    return new NumeralSystem(undefined, notation);
  }

  /** @internal A system that is known to be sound, and is compiled on first use. */
  static preset(name: PresetName): NumeralSystem {
    return (presets[name] ??= new NumeralSystem(PRESET_SPECS[name]));
  }

  /** @internal */
  get [NOTATION](): Notation {
    return (this.#notation ??= resolveSystem(this.#source));
  }

  /** @internal */
  get [SPEC](): SystemSpec {
    return specOf(this[NOTATION]);
  }

  /** Negative for a negative base, and 1 for a tally. */
  get base(): number {
    return nominalBase(this[NOTATION]);
  }

  /** The symbols of the digits, from the lowest. A bare base above 2^20 has too many to list. */
  get digits(): readonly string[] {
    const notation = this[NOTATION];
    if (notation.numeralWidth > 0 && notation.base > MAX_LISTED_DIGITS) {
      throw new RadixError(
        'LIMIT_EXCEEDED',
        `Only bases up to ${count(MAX_LISTED_DIGITS)} list their digits`,
      );
    }
    return (this.#digits ??= Object.freeze(symbolsOf(notation.base, (value) => value, notation)));
  }

  /** Whether `text` is a number in this system, by the default rules of reading. */
  isValid(text: string): boolean {
    if (typeof text !== 'string') return false;
    const notation = this[NOTATION];
    const check = (): boolean =>
      runJob(DEFAULT_SETTINGS, function* (job) {
        yield* decodeKind(yield* readIn(notation, text, job), notation, job);
        return true;
      });
    return unlessRefused(check, (code) => NOT_A_NUMBER.includes(code)) ?? false;
  }

  /** The digits of an unsigned whole number, each as the system writes it. */
  split(text: string): string[] {
    argument.text('The text', text);
    const notation = this[NOTATION];
    return runJob(DEFAULT_SETTINGS, function* (job) {
      const { digits, negative, fractionLength, exponent } = yield* readIn(notation, text, job);
      if (negative || fractionLength > 0 || exponent !== 0) {
        throw invalidNumber('Only digits can be split; take off the sign, fraction or exponent');
      }
      checkArrayLength(digits.length);
      return symbolsOf(digits.length, (index) => digitAt(digits, index), notation);
    });
  }

  /** The value of one digit. Anything else is an `INVALID_DIGIT`. */
  digitValue(symbol: string): number {
    const notation = this[NOTATION];
    return checkedItem(argument.text('The symbol', symbol), notation) + notation.lowestDigit;
  }

  /** Whether `other` reads and writes every number as this system does. */
  equals(other: System): boolean {
    return identity(this[NOTATION]) === identity(resolveSystem(other));
  }

  static {
    refuseExtraArguments(this);
  }
}
