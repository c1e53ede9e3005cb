// What streams and files share: how their bytes become text.

import { longestInput } from '../../convert/utf8/source.js';
import { argument, type Fields } from '../../foundation/errors/arguments.js';
import { MAX_STRING_LENGTH } from '../../foundation/errors/limits.js';
import { option } from '../../foundation/errors/phrase.js';
import type { Notation } from '../../system/notation.js';
import type { Route } from '../../system/route.js';
import { Decoder, encodingFrom } from './decoder.js';
import { Gunzipper } from './gzip.js';
import { takesGuards } from './value-text.js';

export const INPUT_OPTIONS = ['encoding', 'skip'];

export interface InputSettings {
  readonly encoding: string | undefined;
  /** The count of header lines. If unset, a stream refuses a first value like `id`. */
  readonly skip: number | undefined;
  /** Whether the lines of one long number have counters. If unset, ambiguous lines are refused. */
  readonly counters: boolean | undefined;
  /** Whether no source was given, so that `0x`, `0o` or `0b` chooses it for each value. */
  readonly choosesBase: boolean;
}

export function inputSettingsFrom(
  { encoding, skip, counters }: Fields,
  choosesBase = false,
): InputSettings {
  return {
    encoding: encodingFrom(encoding),
    skip: argument.optionalInteger('skip', skip, 0),
    counters: argument.flag('counters', counters),
    choosesBase,
  };
}

export interface StreamSettings extends InputSettings {
  readonly stopsOnError: boolean;
  /** Whether results are guarded, to stay text in a spreadsheet. If unset, CSV refuses formulas. */
  readonly asText: boolean | undefined;
  /** The values that are copied as they are. If unset, a word such as `NULL` is refused. */
  readonly nulls: readonly string[] | undefined;
}

const MAX_NULLS = 64;

function nullsFrom(nulls: unknown): string[] | undefined {
  if (nulls === undefined) return undefined;
  if (!Array.isArray(nulls) || nulls.length > MAX_NULLS)
    throw argument.mismatch('nulls', `an array of at most ${MAX_NULLS} texts`, nulls);
  const texts = Array.from(nulls, (text: unknown) => {
    if (typeof text === 'string' && !/[\r\n]/.test(text)) return text.trim();
    throw argument.mismatch('A null', 'text without a line break', text);
  });
  return texts.filter(Boolean);
}

export function checkGuards(target: Notation): void {
  if (takesGuards(target)) return;
  throw argument.error(
    option('asText', true),
    ` guards a result with =, " or ', which the target uses itself, so it would read back as another number; choose other symbols`,
  );
}

export function streamSettingsFrom(
  fields: Fields,
  { target }: Route,
  choosesBase = false,
): StreamSettings {
  const stopsOnError = argument.choice('onError', fields.onError, ['stop', 'empty']) !== 'empty';
  const asText = argument.flag('asText', fields.asText);
  if (asText) checkGuards(target);
  return {
    ...inputSettingsFrom(fields, choosesBase),
    stopsOnError,
    asText,
    nulls: nullsFrom(fields.nulls),
  };
}

/** Detects gzip unless its magic bytes could be digits, which only a legacy code page allows. */
export function gunzipperFor({ trie }: Notation, { encoding }: InputSettings): Gunzipper {
  return new Gunzipper(encoding === undefined || !trie.uses('\x1f'));
}

export function decoderFor(
  { trie }: Notation,
  { encoding }: InputSettings,
  writesBack = false,
): Decoder {
  return new Decoder(encoding, writesBack, trie.uses('\ufeff'));
}

/** The longest line accepted. It must still fit a string after one more piece overshoots it. */
export function longestLine(route: Route): number {
  return Math.min(MAX_STRING_LENGTH - 2 ** 20, longestInput(route));
}
