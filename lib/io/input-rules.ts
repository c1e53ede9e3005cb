// What streams and files share: how their bytes become text.

import { argument, type Fields } from '../errors/arguments.js';
import { MAX_STRING_LENGTH, type Limits } from '../errors/limits.js';
import type { Alphabet } from '../system/alphabet.js';
import { Decoder, encodingFrom } from './decoder.js';
import { asOption, type OptionSpelling } from './diagnosis.js';
import { Unpacker } from './gzip.js';

export const INPUT_OPTIONS = ['encoding', 'skip'];

export interface InputRules {
  readonly encoding: string | undefined;
  readonly skip: number;
  /** Whether lines have counters. This applies only where the input is one whole number. */
  readonly counters: boolean;
  readonly spellOption: OptionSpelling;
}

export function inputRulesFrom(
  { encoding, skip, counters }: Fields,
  spellOption = asOption,
): InputRules {
  return {
    encoding: encodingFrom(encoding),
    skip: argument.optionalInteger('skip', skip, 0) ?? 0,
    counters: argument.flag('counters', counters) ?? false,
    spellOption,
  };
}

export interface StreamRules extends InputRules {
  readonly stopsOnError: boolean;
}

export function streamRulesFrom(fields: Fields, spellOption?: OptionSpelling): StreamRules {
  const stopsOnError = argument.choice('onError', fields.onError, ['stop', 'empty']) !== 'empty';
  return { ...inputRulesFrom(fields, spellOption), stopsOnError };
}

/** The first bytes of a gzip file can be digits only in a legacy code page. */
export function unpackerFor({ trie }: Alphabet, { encoding }: InputRules): Unpacker {
  return new Unpacker(encoding === undefined || !trie.uses('\x1f'));
}

/** With `isExact`, the decoder refuses bytes that could not be encoded back as they were. */
export function decoderFor({ trie }: Alphabet, { encoding }: InputRules, isExact = false): Decoder {
  return new Decoder(encoding, !trie.uses('\0'), isExact);
}

interface Reading {
  readonly source: Alphabet;
  readonly settings: Limits;
}

/**
 * A number longer than this is refused unread. The bound allows three extra units for each unit of
 * a digit.
 */
export function longestInput({ source, settings }: Reading): number {
  return 4 * settings.maxDigits * source.longestSymbol + 2 ** 20;
}

/** A line must also fit a string, together with the piece that makes it too long. */
export function longestLine(reading: Reading): number {
  return Math.min(MAX_STRING_LENGTH - 2 ** 20, longestInput(reading));
}
