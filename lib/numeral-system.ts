import { DEFAULT_SETTINGS } from './settings/settings.js';
import { digitAt } from './engine/digits.js';
import { runJob } from './engine/run.js';
import { argument, systemField } from './errors/arguments.js';
import { count } from './errors/describe.js';
import { admitToHeap, HEADER_BYTES, SLOT_BYTES } from './errors/heap.js';
import { checkArrayLength } from './errors/limits.js';
import { RadixError } from './errors/radix-error.js';
import { decodeKind } from './kinds/decode.js';
import type { Alphabet } from './system/alphabet.js';
import { nominalBase } from './system/kind.js';
import {
  baseNamed,
  PRESET_NAMES,
  PRESET_SPECS,
  presetNamed,
  type PresetName,
} from './system/preset-specs.js';
import { specOf } from './system/spec-of.js';
import { ALPHABET, SPEC, resolveSystem } from './system/resolve.js';
import type { SystemLiteral, SystemSpec } from './system/spec.js';
import { checkedItem } from './text/read-array.js';
import { readText } from './text/read-text.js';
import { invalidNumber } from './text/syntax-errors.js';

/** A numeral system in any of its forms. */
export type System = SystemLiteral | NumeralSystem;

const MAX_LISTED_DIGITS = 2 ** 20;

const presets: Partial<Record<PresetName, NumeralSystem>> = {};

/** Everything that decides how a system reads and writes. */
function identity({ definition, marks, trie }: Alphabet): string {
  const hasCase = trie.tokens.some(({ text }) => /\p{Cased}/u.test(text));
  return JSON.stringify({ ...definition, ...marks, ignoreCase: definition.ignoreCase && hasCase });
}

function symbolsOf(
  length: number,
  valueAt: (index: number) => number,
  alphabet: Alphabet,
): string[] {
  // A digit that is spelled as its value is a new string each time.
  admitToHeap(length * (SLOT_BYTES + (alphabet.numeralWidth > 0 ? 2 * HEADER_BYTES : 0)));
  return Array.from({ length }, (_, index) => alphabet.symbolOf(valueAt(index)));
}

/**
 * A checked numeral system. It goes wherever a system does, and is compiled only once.
 *
 * @example
 * const dna = NumeralSystem.from('ACGT');
 * dna.base; // 4
 * dna.split('GATTACA').length; // 7
 */
export class NumeralSystem {
  #source: SystemLiteral | undefined;
  #alphabet: Alphabet | undefined;
  #digits: readonly string[] | undefined;

  private constructor(source: SystemLiteral | undefined, alphabet?: Alphabet) {
    this.#source = source;
    this.#alphabet = alphabet;
    Object.freeze(this);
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
    const base = baseNamed(argument.text('The name', text));
    if (base !== undefined) return NumeralSystem.from(base);
    const name = presetNamed(text);
    if (name) return NumeralSystem.preset(name);
    throw systemField.mismatch('The name', `a base or one of ${PRESET_NAMES.join(', ')}`, text);
  }

  /** @internal */
  static of(alphabet: Alphabet): NumeralSystem {
    return new NumeralSystem(undefined, alphabet);
  }

  /** @internal A system that is known to be sound, and is compiled on first use. */
  static preset(name: PresetName): NumeralSystem {
    return (presets[name] ??= new NumeralSystem(PRESET_SPECS[name]));
  }

  /** @internal */
  get [ALPHABET](): Alphabet {
    return (this.#alphabet ??= resolveSystem(this.#source));
  }

  /** @internal */
  get [SPEC](): SystemSpec {
    return specOf(this[ALPHABET]);
  }

  /** Negative for a negative base, and 1 for a tally. */
  get base(): number {
    return nominalBase(this[ALPHABET]);
  }

  /** The symbols of the digits, from the lowest. A bare base above 2^20 has too many to list. */
  get digits(): readonly string[] {
    const alphabet = this[ALPHABET];
    if (alphabet.numeralWidth > 0 && alphabet.base > MAX_LISTED_DIGITS) {
      throw new RadixError(
        'LIMIT_EXCEEDED',
        `Only bases up to ${count(MAX_LISTED_DIGITS)} list their digits`,
      );
    }
    return (this.#digits ??= Object.freeze(symbolsOf(alphabet.base, (value) => value, alphabet)));
  }

  /** Whether `text` is a number in this system, by the default rules of reading. */
  isValid(text: string): boolean {
    if (typeof text !== 'string') return false;
    try {
      const alphabet = this[ALPHABET];
      runJob(DEFAULT_SETTINGS, function* (job) {
        yield* decodeKind(yield* readText(text, alphabet, DEFAULT_SETTINGS, job), alphabet, job);
      });
      return true;
    } catch (error) {
      if (
        error instanceof RadixError &&
        ['INVALID_DIGIT', 'INVALID_NUMBER', 'OVERFLOW'].includes(error.code)
      )
        return false;
      throw error;
    }
  }

  /** The digits of an unsigned whole number, each as the system writes it. */
  split(text: string): string[] {
    argument.text('The text', text);
    const alphabet = this[ALPHABET];
    return runJob(DEFAULT_SETTINGS, function* (job) {
      const { digits, negative, fractionLength, exponent } = yield* readText(
        text,
        alphabet,
        DEFAULT_SETTINGS,
        job,
      );
      if (negative || fractionLength > 0 || exponent !== 0) {
        throw invalidNumber('Only digits can be split; take off the sign, fraction or exponent');
      }
      checkArrayLength(digits.length);
      return symbolsOf(digits.length, (index) => digitAt(digits, index), alphabet);
    });
  }

  /** The value of one digit. Anything else is an `INVALID_DIGIT`. */
  digitValue(symbol: string): number {
    const alphabet = this[ALPHABET];
    return checkedItem(argument.text('The symbol', symbol), alphabet) + alphabet.lowestDigit;
  }

  /** Whether `other` reads and writes every number as this system does. */
  equals(other: System): boolean {
    return identity(this[ALPHABET]) === identity(resolveSystem(other));
  }
}
