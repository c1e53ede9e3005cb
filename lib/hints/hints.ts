// What would settle a value that failed. Nothing is guessed: each cure is tried on the value, and
// named only if the value then converts. Only a header is told by its look.

import { RadixError } from '../errors/radix-error.js';
import { valueOfLine } from '../streams/input/value-text.js';
import type { TextConversion } from '../streams/text-conversion.js';
import { PRESET_SPECS } from '../system/preset-specs.js';
import { resolveSystem } from '../system/resolve.js';
import { specOf } from '../system/spec-of.js';
import type { SystemSpec } from '../system/spec.js';
import type { OptionSpelling } from './place.js';

/**
 * Text is shortened to this length before a cure is tried on it, so a trial takes about a
 * millisecond at most.
 */
export const MAX_TRIED_UNITS = 4096;
const TRIAL_LIMIT = 50_000;
/** Text longer than this gets no trial at all. */
export const MAX_SUSPECT_UNITS = 2 ** 22;

const IDENTIFIERS = [
  ['uuid', 'a UUID'],
  ['mac', 'a MAC address'],
  ['ipv4', 'an IPv4 address'],
  ['ipv6', 'an IPv6 address'],
] as const;

export interface Suspect {
  readonly text: string;
  /** The whole line with its white space, if that was removed from the text. */
  readonly look?: string;
  /** The bytes as they were saved, if they may not be UTF-8. */
  readonly bytes?: Uint8Array | undefined;
  /** Takes the value from those bytes, once they are decoded. By default they are a line. */
  readonly valueIn?: (saved: string) => string;
  /** The value of `skip` that would pass over this line, if no number has come before it. */
  readonly skip?: number | undefined;
  /** Whether the text is a whole record, which no cure for a single value would mend. */
  readonly isRecord?: boolean;
  /** The cures that only its caller can try, such as another column. */
  readonly otherCures?: (trial: Trial) => Cure[];
}

export interface Cure {
  readonly purpose: string;
  readonly options: readonly Parameters<OptionSpelling>[];
  /** Whether the cure leaves no doubt about what the text is. */
  readonly isSure?: boolean;
}

/** Tries the conversion, within small limits, to see whether a cure works. */
export class Trial {
  constructor(readonly conversion: TextConversion) {}

  /** Whether the text converts. `system` is another source system, or changes to this one. */
  converts(text: string, system?: SystemSpec): boolean {
    const { conversion } = this;
    const { source, settings } = conversion;
    const limits = {
      maxDigits: Math.min(settings.maxDigits, TRIAL_LIMIT),
      maxExpansion: Math.min(settings.maxExpansion, TRIAL_LIMIT),
    };
    try {
      const spec =
        system && (system.base === undefined ? { ...specOf(source), ...system } : system);
      conversion
        .varied(spec ? resolveSystem(spec) : source, { ...settings, ...limits })
        .convert(text);
      return text.trim() !== '';
    } catch (error) {
      if (error instanceof RadixError) return false;
      throw error;
    }
  }
}

function systemCures(text: string, trial: Trial, bases: readonly number[]): Cure[] {
  const identifier = IDENTIFIERS.find(([name]) => trial.converts(text, PRESET_SPECS[name]));
  if (identifier)
    return [{ purpose: identifier[1], options: [['from', identifier[0]]], isSure: true }];
  // A prefix is taken to name its base, although `0b1` could also be hexadecimal digits.
  const prefixed = { b: 2, o: 8, x: 16 }[/^\W*0([box])/i.exec(text)?.[1]?.toLowerCase() ?? ''];
  const base = [prefixed ?? [], bases]
    .flat()
    .find((other) => trial.converts(text, { base: other }));
  const isOther =
    base !== undefined && base !== trial.conversion.source.base && /[\da-z]/i.test(text);
  return isOther ? [{ purpose: `base ${base}`, options: [['from', base]], isSure: true }] : [];
}

function markCures(text: string, trial: Trial): Cure[] {
  const cures: Cure[] = [];
  const group = (symbol: string): SystemSpec => ({ group: { size: 3, symbol } });
  const marks = new Set(text.trim().match(/[,.'’\s:-]/g));
  if (marks.has(',') && trial.converts(text, { separator: ',' }))
    cures.push({ purpose: 'a decimal comma', options: [['fromSeparator', ',']] });
  for (const mark of marks) {
    if (mark === ':' || mark === '-') {
      const ignore = [...trial.conversion.source.definition.ignore, mark].join('');
      if (trial.converts(text, { ignore }))
        cures.push({
          purpose: `digits with ${mark} among them`,
          options: [['fromIgnore', ignore]],
        });
    } else if (mark !== '\t' && trial.converts(text, group(mark))) {
      cures.push({ purpose: 'digits in groups', options: [['fromGroup', mark]] });
    } else if (
      mark !== '\t' &&
      marks.has(',') &&
      trial.converts(text, { ...group(mark), separator: ',' })
    ) {
      cures.push({
        purpose: 'groups and a decimal comma',
        options: [
          ['fromGroup', mark],
          ['fromSeparator', ','],
        ],
      });
    }
  }
  return cures;
}

/** A header starts with a word or clearly contains one, and is neither JSON nor binary data. */
function looksLikeHeader(text: string): boolean {
  const startsWithWord = /^[^\p{L}\p{N}]*\p{L}[\p{L}\ufffd]{0,29}\d{0,2}(?![\p{L}\p{N}])/u.test(
    text,
  );
  const hasWord = /(?<![\p{L}\p{N}])(?=\p{L}*[^\P{L}a-f])\p{L}{3,30}(?![\p{L}\p{N}])/iu.test(text);
  return (startsWithWord || hasWord) && !/^\s*[{[]|[^\P{Cc}\t\r\n]/u.test(text);
}

/** The cause, if the text was saved in another encoding. */
function encodingHint(
  { text, bytes, valueIn }: Suspect,
  trial: Trial,
  spell: OptionSpelling,
): string | undefined {
  if (text.includes('\0'))
    return 'The input has zero bytes: it is binary, or UTF-16 with no byte-order mark';
  if (!text.includes('\ufffd')) return undefined;
  const western = bytes && new TextDecoder('windows-1252').decode(bytes);
  const converts =
    western !== undefined &&
    trial.converts(valueIn?.(western) ?? valueOfLine(western, trial.conversion.source).text);
  return converts
    ? `The input is not UTF-8: use ${spell('encoding', 'windows-1252')}, or name its own code page`
    : 'The input is not UTF-8';
}

/** The cause, for text of a well-known kind that no option would settle. */
function knownCause(text: string, { source, settings }: TextConversion): string | undefined {
  if (source.base >= 32 && /^\s*[\w+/-]+={1,6}\s*$/.test(text))
    return 'Padding with = belongs to RFC 4648, which packs bits; the systems here write numbers';
  if (settings.exponent === false && /^\s*-?\d[\d.,]*e\+?\d+\s*$/i.test(text))
    return 'It has an exponent, as a long ID does after a spreadsheet has rounded it';
  return undefined;
}

export function hintFor(
  error: RadixError,
  suspect: Suspect,
  conversion: TextConversion,
  spell: OptionSpelling,
  bases = [16],
): string | undefined {
  if (!error.code.startsWith('INVALID') || suspect.text.length > MAX_SUSPECT_UNITS)
    return undefined;
  // The length of a row of figures makes no difference here.
  const text =
    suspect.text.length > MAX_TRIED_UNITS
      ? suspect.text.replace(/\d{21,}/g, (row) => row.slice(-20 - (row.length % 2)))
      : suspect.text;
  if (text.length > MAX_TRIED_UNITS) return undefined;
  const cause = knownCause(text, conversion);
  if (cause) return cause;
  const trial = new Trial(conversion);
  const all = suspect.isRecord
    ? []
    : [
        ...systemCures(text, trial, bases),
        ...markCures(text, trial),
        ...(suspect.otherCures?.(trial) ?? []),
      ];
  const sure = all.filter(({ isSure }) => isSure);
  const cures = (sure.length > 0 ? sure : all).map(
    ({ purpose, options }) =>
      `for ${purpose}, ${options.map((option) => spell(...option)).join(' ')}`,
  );
  if (
    sure.length === 0 &&
    suspect.skip !== undefined &&
    looksLikeHeader(suspect.look?.slice(0, MAX_TRIED_UNITS) ?? text)
  )
    cures.push(`if this line is a header, ${spell('skip', suspect.skip)}`);
  const hints = [
    encodingHint(suspect, trial, spell) ?? [],
    cures.length > 0 ? `Use, ${cures.join('; ')}` : [],
  ].flat();
  return hints.length > 0 ? hints.join('. ') : undefined;
}
