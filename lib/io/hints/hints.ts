// Advice on how to make a failed value convert. Each cure is tried on the value, and named only if
// the value then converts. A header line cannot be tried, so it is recognised by its words.

import type { Conversion } from '../../convert/prepared/conversion.js';
import { listed, option, type Phrase } from '../../foundation/errors/phrase.js';
import { worded, wordingOf, type RadixError } from '../../foundation/errors/radix-error.js';
import { decoderOf } from '../input/encodings.js';
import { markCures, packedCures, systemCures, valueCures, type Cure } from './cures.js';
import { Trial } from './trial.js';

/**
 * Text is shortened to this length before a cure is tried on it, so a trial takes about a
 * millisecond at most.
 */
export const MAX_TRIED_UNITS = 4096;
/** Text longer than this gets no trial at all. */
export const MAX_SUSPECT_UNITS = 2 ** 22;

/** This much of a line tells whether it is data at all. */
export const OPENING_UNITS = 256;

export interface Suspect {
  readonly text: string;
  /** The whole line with its white space, if that was removed from the text. */
  readonly fullLine?: string;
  /** The raw bytes, if they may not be UTF-8, and how to get the value once they are decoded. */
  readonly saved?:
    { readonly bytes: Uint8Array; readonly valueIn: (text: string) => string } | undefined;
  /** The start of the line that the text is on. */
  readonly opening?: string | undefined;
  /** The value of `skip` that would pass over this line, if no number has come before it. */
  readonly skip?: number | undefined;
  /** Whether the text is a whole record, which no cure for a single value would mend. */
  readonly isRecord?: boolean;
  /** Whether the text is one of many values, so that the `nulls` option applies. */
  readonly takesNulls?: boolean;
  /** Further cures that only the caller of `hintFor` can try, such as another column. */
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

export const NOT_TEXT: Phrase = [
  'The input is not text, or is in another encoding. Save a workbook as CSV, and unpack an archive. ',
  'Name a code page, or UTF-16 with no byte-order mark, as in ',
  option('encoding', 'utf-16le'),
];

/** Whether the text has a control character below tab, which marks binary data. */
export const isBinary = (text: string): boolean => /[^\t-\uffff]/.test(text);

export const inWesternCodePage = (bytes: Uint8Array): string => decoderOf('windows-1252')(bytes);

/** Advice about the encoding, if the text has U+FFFD, the sign of bytes that were not UTF-8. */
function encodingHint({ text, saved }: Suspect, trial: Trial): Phrase | undefined {
  if (!text.includes('\ufffd')) return undefined;
  const converts = saved && trial.converts(saved.valueIn(inWesternCodePage(saved.bytes)));
  return converts ? NEEDS_CODE_PAGE : NOT_TEXT;
}

/** Lines that programs and people put around their data. */
const STRAY_LINES = [
  [
    /^\s*(?:\(\d+ rows?(?: affected)?\)|\d+ rows? (?:in set|selected).*)\s*$/,
    'a footer that counts the rows',
  ],
  [/^\s*(?:```|~~~)/, 'a fence of Markdown'],
  [/^(?=.*---)[\s|+:-]*$/, 'a rule that is drawn in a table'],
  [/^\s*(?:(?:#+|\/\/|--)(?: |$)|#\p{L}+:? \p{L})/u, 'a comment'],
] as const;

/** A clearer error to replace `error`, if the line is a comment, a footer or the like. */
export function strayLineError(
  error: RadixError,
  { opening = '', skip, isRecord }: Partial<Suspect>,
): RadixError | undefined {
  // A value may start with # too, so without a space only a whole record is taken for a comment.
  const line = isRecord ? opening.replace(/^#/, '# ') : opening;
  const [, kind] = STRAY_LINES.find(([pattern]) => pattern.test(line)) ?? [];
  if (!kind || !error.code.startsWith('INVALID')) return undefined;
  const advice = ['. Remove it', skip === undefined ? '' : [', or use ', option('skip', skip)]];
  return worded('INVALID_NUMBER', { problem: `The line is ${kind}, and not data`, advice });
}

export function hintFor(
  error: RadixError,
  suspect: Suspect,
  conversion: Conversion,
  bases = [16],
): Phrase | undefined {
  const isInvalid = error.code.startsWith('INVALID');
  if (
    isInvalid &&
    isBinary((suspect.opening ?? '') + suspect.text.slice(0, MAX_TRIED_UNITS)) &&
    conversion.source.isFree('\0')
  )
    return NOT_TEXT;
  if ((!isInvalid && error.code !== 'OVERFLOW') || suspect.text.length > MAX_SUSPECT_UNITS)
    return undefined;
  // An error's own advice stands, except that of `INVALID_DIGIT`: a guess that trials can improve.
  if (error.code !== 'INVALID_DIGIT' && wordingOf(error).advice) return undefined;
  // No cure depends on the length of a long run of decimal digits, so such runs are shortened.
  const text =
    suspect.text.length > MAX_TRIED_UNITS
      ? suspect.text.replace(/\d{21,}/g, (row) => row.slice(-20 - (row.length % 2)))
      : suspect.text;
  if (text.length > MAX_TRIED_UNITS) return undefined;
  if (conversion.settings.exponent === false && /^\s*-?\d[\d.,]*e\+?\d+\s*$/i.test(text))
    return 'It has an exponent, as a long ID does after a spreadsheet has rounded it';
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
