// What would settle a value that failed. Nothing is guessed: each cure is tried on the value, and
// named only if the value then converts. A header cannot be tried, so it is told by its words.

import type { Conversion } from '../conversion/conversion.js';
import { listed, option, type Phrase } from '../errors/phrase.js';
import { wordingOf, type RadixError } from '../errors/radix-error.js';
import { markCures, packedCures, systemCures, valueCures, type Cure } from './cures.js';
import { Trial } from './trial.js';

/**
 * Text is shortened to this length before a cure is tried on it, so a trial takes about a
 * millisecond at most.
 */
export const MAX_TRIED_UNITS = 4096;
/** Text longer than this gets no trial at all. */
export const MAX_SUSPECT_UNITS = 2 ** 22;

export interface Suspect {
  readonly text: string;
  /** The whole line with its white space, if that was removed from the text. */
  readonly fullLine?: string;
  /** The bytes as they were saved, if they may not be UTF-8, and how to take the value from their text. */
  readonly saved?:
    { readonly bytes: Uint8Array; readonly valueIn: (text: string) => string } | undefined;
  /** The encoding that it was read in. */
  readonly encoding?: string;
  /** The value of `skip` that would pass over this line, if no number has come before it. */
  readonly skip?: number | undefined;
  /** Whether the text is a whole record, which no cure for a single value would mend. */
  readonly isRecord?: boolean;
  /** Whether it is one of many values, any of which may be missing. */
  readonly takesNulls?: boolean;
  /** The cures that only its caller can try, such as another column. */
  readonly otherCures?: (trial: Trial) => Cure[];
}

/** A header starts with a word or clearly contains one, and is neither JSON nor binary data. */
function looksLikeHeader(text: string): boolean {
  const startsWithWord = /^[^\p{L}\p{N}]*\p{L}[\p{L}\ufffd]{0,29}\d{0,2}(?![\p{L}\p{N}])/u.test(
    text,
  );
  const hasWord = /(?<![\p{L}\p{N}])(?=\p{L}*[^\P{L}a-f])\p{L}{3,30}(?![\p{L}\p{N}])/iu.test(text);
  return (startsWithWord || hasWord) && !/^\s*[{[]|[^\P{Cc}\t\r\n]/u.test(text);
}

export const NEEDS_CODE_PAGE: Phrase = [
  'The input is not UTF-8: use ',
  option('encoding', 'windows-1252'),
  ', or name its own code page',
];

/** As a stream, since some versions of Node otherwise take windows-1252 for Latin-1. */
export const decodedBy = (decoder: InstanceType<typeof TextDecoder>, bytes: Uint8Array): string =>
  decoder.decode(bytes, { stream: true }) + decoder.decode();

export const inWesternCodePage = (bytes: Uint8Array): string =>
  decodedBy(new TextDecoder('windows-1252'), bytes);

/** The cause, if the text was saved in another encoding. */
function encodingHint(
  { text, saved, encoding = 'utf-8' }: Suspect,
  trial: Trial,
): Phrase | undefined {
  if (text.includes('\0'))
    return 'The input has zero bytes: it is binary, or UTF-16 with no byte-order mark';
  if (!text.includes('\ufffd')) return undefined;
  if (encoding !== 'utf-8') return `The input has bytes that are not ${encoding}`;
  const converts = saved && trial.converts(saved.valueIn(inWesternCodePage(saved.bytes)));
  return converts ? NEEDS_CODE_PAGE : 'The input is not UTF-8';
}

/** The cause, for text of a well-known kind that no option would settle. */
function knownCause(text: string, { settings }: Conversion): string | undefined {
  if (settings.exponent === false && /^\s*-?\d[\d.,]*e\+?\d+\s*$/i.test(text))
    return 'It has an exponent, as a long ID does after a spreadsheet has rounded it';
  return undefined;
}

export function hintFor(
  error: RadixError,
  suspect: Suspect,
  conversion: Conversion,
  bases = [16],
): Phrase | undefined {
  const isInvalid = error.code.startsWith('INVALID');
  if ((!isInvalid && error.code !== 'OVERFLOW') || suspect.text.length > MAX_SUSPECT_UNITS)
    return undefined;
  // Only the advice about a foreign symbol is a guess that a trial can improve on.
  if (error.code !== 'INVALID_DIGIT' && wordingOf(error).advice) return undefined;
  // No cure depends on how many figures stand in a row, so long rows are shortened.
  const text =
    suspect.text.length > MAX_TRIED_UNITS
      ? suspect.text.replace(/\d{21,}/g, (row) => row.slice(-20 - (row.length % 2)))
      : suspect.text;
  if (text.length > MAX_TRIED_UNITS) return undefined;
  const cause = knownCause(text, conversion);
  if (cause) return cause;
  const trial = new Trial(conversion);
  const packed = suspect.isRecord ? [] : packedCures(text, trial);
  if (!isInvalid && packed.length === 0) return undefined;
  const all =
    suspect.isRecord || packed.length > 0
      ? packed
      : [
          ...valueCures(text, trial, suspect.takesNulls ?? false),
          ...systemCures(text, trial, bases),
          ...markCures(text, trial),
          ...(suspect.otherCures?.(trial) ?? []),
        ];
  const sure = all.filter(({ isSure }) => isSure);
  const cures = (sure.length > 0 ? sure : all).map(({ purpose, use }) => [`for ${purpose}, `, use]);
  const { skip, fullLine } = suspect;
  if (
    sure.length === 0 &&
    skip !== undefined &&
    looksLikeHeader(fullLine?.slice(0, MAX_TRIED_UNITS) ?? text)
  )
    cures.push(['if this line is a header, ', option('skip', skip)]);
  const hints = [
    encodingHint(suspect, trial),
    cures.length > 0 ? ['Use, ', listed(cures, '; ')] : undefined,
  ].filter((hint) => hint !== undefined);
  return hints.length > 0 ? listed(hints, '. ') : undefined;
}
