// What streams and files share: how their bytes become text.

import { argument, type Fields } from '../../errors/arguments.js';
import { MAX_STRING_LENGTH, type Limits } from '../../errors/limits.js';
import { asOption, type OptionSpelling } from '../../hints/place.js';
import type { Notation } from '../../system/notation.js';
import { Decoder, encodingFrom } from './decoder.js';
import { Unpacker } from './gzip.js';

export const INPUT_OPTIONS = ['encoding', 'skip'];

export interface InputSettings {
  readonly encoding: string | undefined;
  readonly skip: number;
  /** Whether lines have counters. This applies only where the input is one whole number. */
  readonly counters: boolean;
  readonly spellOption: OptionSpelling;
}

export function inputSettingsFrom(
  { encoding, skip, counters }: Fields,
  spellOption = asOption,
): InputSettings {
  return {
    encoding: encodingFrom(encoding),
    skip: argument.optionalInteger('skip', skip, 0) ?? 0,
    counters: argument.flag('counters', counters) ?? false,
    spellOption,
  };
}

export interface StreamSettings extends InputSettings {
  readonly stopsOnError: boolean;
}

export function streamSettingsFrom(fields: Fields, spellOption?: OptionSpelling): StreamSettings {
  const stopsOnError = argument.choice('onError', fields.onError, ['stop', 'empty']) !== 'empty';
  return { ...inputSettingsFrom(fields, spellOption), stopsOnError };
}

/** The first bytes of a gzip file can be digits only in a legacy code page. */
export function unpackerFor({ trie }: Notation, { encoding }: InputSettings): Unpacker {
  return new Unpacker(encoding === undefined || !trie.uses('\x1f'));
}

/** With `isExact`, the decoder refuses bytes that could not be encoded back as they were. */
export function decoderFor(
  { trie }: Notation,
  { encoding }: InputSettings,
  isExact = false,
): Decoder {
  return new Decoder(encoding, !trie.uses('\0'), isExact);
}

interface Reading {
  readonly source: Notation;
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
