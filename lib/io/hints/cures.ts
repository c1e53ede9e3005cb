// Cures, the changes that make a failed value convert: another source, other marks or an option.

import {
  inSource,
  literal,
  option,
  type Mention,
  type Phrase,
} from '../../foundation/errors/phrase.js';
import { baseOfLiteral } from '../../general/read/literal.js';
import { PRESET_SPECS, type PresetName } from '../../system/preset-specs.js';
import type { SystemSpec } from '../../system/spec.js';
import type { Trial } from './trial.js';

const IDENTIFIERS = [
  ['uuid', 'a UUID'],
  ['ulid', 'a ULID'],
  ['ksuid', 'a KSUID'],
  ['mac', 'a MAC address'],
  ['ipv4', 'an IPv4 address'],
  ['ipv6', 'an IPv6 address'],
] as const;

const PACKED = new Map<number, readonly PresetName[]>([
  [32, ['rfc4648Base32']],
  [64, ['rfc4648Base64', 'rfc4648Base64url']],
]);

/** What databases and programs write for a missing value. */
export const NULL_WORDS = [
  ...['NULL', 'null', 'Null', 'None', 'none', 'NONE', 'nil', 'NIL', 'undefined', '\\N'],
  ...['NaN', 'nan', 'NAN', '-nan', '-NaN', 'NA', 'na', 'N/A', 'n/a', '#N/A', '<NA>'],
];

/** A decimal number with a unit or a type after it, such as `12px` or `123L`. */
const FIGURES_AND_UNIT = /^\s*-?\d+[a-z]{1,3}\s*$/i;

export interface Cure {
  readonly purpose: string;
  /** The options to use. */
  readonly use: Phrase;
  /** Whether the cure leaves no doubt about what the text is. */
  readonly isSure?: boolean;
}

export const source = (name: string | number): Mention => ({
  ...option('from', name),
  inProgram: `${typeof name === 'string' ? `systems.${name}` : `base ${name}`} as the source`,
});

export const asNull = (text: string): Mention => ({
  ...option('null', text),
  inProgram: `nulls: [${literal(text)}]`,
});

/** Suggests an RFC 4648 preset, if the source is in base 32 or 64 and the preset reads the text. */
export function packedCures(text: string, trial: Trial): Cure[] {
  const { base, singleUnits = '' } = trial.conversion.source;
  const names = PACKED.get(base) ?? [];
  // Many texts are valid in both base 64 alphabets, so the one like the source's is tried first.
  const name = (singleUnits.endsWith('_') ? names.toReversed() : names).find((other) =>
    trial.converts(text, PRESET_SPECS[other]),
  );
  return name
    ? [{ purpose: 'bytes that are packed by RFC 4648', use: source(name), isSure: true }]
    : [];
}

/** The cure for a ratio, a prefix, a suffix, or a word for a missing value such as `NULL`. */
export function valueCures(text: string, trial: Trial, takesNulls: boolean): Cure[] {
  const value = text.trim();
  if (takesNulls && NULL_WORDS.includes(value))
    return [{ purpose: 'a missing value', use: asNull(value), isSure: true }];
  if (value.includes('/') && trial.converts(text, undefined, { ratio: true }))
    return [{ purpose: 'a ratio', use: option('ratio', true) }];
  if (trial.conversion.source.affixes) return [];
  const [prefix] = /^(?:[a-z][a-z\d]{0,15}[_:-]|\\x|[#$])/i.exec(value) ?? [];
  if (prefix && trial.converts(text, { prefix }))
    return [{ purpose: 'values with a prefix', use: inSource('Prefix', prefix) }];
  // The suffixes of literals in JavaScript, C and Java, and that of hex in assemblers.
  const suffixes =
    trial.conversion.source.base === 16 ? /(?:n|u?l{1,2}|u|h)$/i : /(?:n|u?l{1,2}|u)$/i;
  const [suffix] = /^-?\d/.test(value) ? (suffixes.exec(value) ?? []) : [];
  return suffix && trial.converts(text, { suffix })
    ? [{ purpose: 'values with a suffix', use: inSource('Suffix', suffix) }]
    : [];
}

export function systemCures(text: string, trial: Trial, bases: readonly number[]): Cure[] {
  const identifier = IDENTIFIERS.find(([name]) => trial.converts(text, PRESET_SPECS[name]));
  if (identifier) return [{ purpose: identifier[1], use: source(identifier[0]), isSure: true }];
  // A prefix is taken to name its base, although `0b1` could also be hexadecimal digits.
  const likely = bases.filter((other) => other === 16 || !FIGURES_AND_UNIT.test(text));
  const base = [baseOfLiteral(text), ...likely].find(
    (other) => other && trial.converts(text, { base: other }),
  );
  const isOther =
    base !== undefined && base !== trial.conversion.source.base && /[\da-z]/i.test(text);
  return isOther ? [{ purpose: `base ${base}`, use: source(base), isSure: true }] : [];
}

export function markCures(text: string, trial: Trial): Cure[] {
  const cures: Cure[] = [];
  const attempt = (purpose: string, change: SystemSpec, use: Phrase): boolean =>
    trial.converts(text, change) && cures.push({ purpose, use }) > 0;
  const marks = new Set(text.trim().match(/[,.'’\s:_-]/g));
  const comma = inSource('Separator', ',');
  if (marks.has(',')) attempt('a decimal comma', { separator: ',' }, comma);
  for (const mark of marks) {
    if (':_-'.includes(mark)) {
      const ignore = [...trial.conversion.source.definition.ignore, mark].join('');
      attempt(`digits with ${mark} among them`, { ignore }, inSource('Ignore', ignore));
    } else if (mark !== '\t') {
      const [group, use] = [{ size: 3, symbol: mark }, inSource('Group', mark)];
      if (!attempt('digits in groups', { group }, use) && marks.has(','))
        attempt('groups and a decimal comma', { group, separator: ',' }, [use, ' ', comma]);
    }
  }
  return cures;
}
