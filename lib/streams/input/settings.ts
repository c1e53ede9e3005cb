// What streams and files share: how their bytes become text.

import { argument, type Fields } from '../../errors/arguments.js';
import { MAX_STRING_LENGTH } from '../../errors/limits.js';
import type { Route } from '../../plan/value.js';
import type { Notation } from '../../system/notation.js';
import { longestInput } from '../../utf8/source.js';
import { Decoder, encodingFrom } from './decoder.js';
import { Unpacker } from './gzip.js';

export const INPUT_OPTIONS = ['encoding', 'skip'];

export interface InputSettings {
  readonly encoding: string | undefined;
  readonly skip: number;
  /** Whether lines have counters. This applies only where the input is one whole number. */
  readonly counters: boolean;
}

export function inputSettingsFrom({ encoding, skip, counters }: Fields): InputSettings {
  return {
    encoding: encodingFrom(encoding),
    skip: argument.optionalInteger('skip', skip, 0) ?? 0,
    counters: argument.flag('counters', counters) ?? false,
  };
}

export interface StreamSettings extends InputSettings {
  readonly stopsOnError: boolean;
  /** Whether each result gets a guard, so that a spreadsheet keeps it as text. */
  readonly asText: boolean;
}

export function streamSettingsFrom(fields: Fields): StreamSettings {
  const stopsOnError = argument.choice('onError', fields.onError, ['stop', 'empty']) !== 'empty';
  const asText = argument.flag('asText', fields.asText) ?? false;
  return { ...inputSettingsFrom(fields), stopsOnError, asText };
}

/** The first bytes of a gzip file can be digits only in a legacy code page. */
export function unpackerFor({ trie }: Notation, { encoding }: InputSettings): Unpacker {
  return new Unpacker(encoding === undefined || !trie.uses('\x1f'));
}

export function decoderFor(
  { trie }: Notation,
  { encoding }: InputSettings,
  seals = false,
): Decoder {
  return new Decoder(encoding, !trie.uses('\0'), seals);
}

/** A line must also fit a string, with room for the last piece, which takes it past this bound. */
export function longestLine(route: Route): number {
  return Math.min(MAX_STRING_LENGTH - 2 ** 20, longestInput(route));
}
