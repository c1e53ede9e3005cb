// The cures for one value: another source system, or other marks in this one.

import { literal, option, type Mention, type Phrase } from '../errors/phrase.js';
import { PRESET_SPECS } from '../system/preset-specs.js';
import type { SystemSpec } from '../system/spec.js';
import type { Trial } from './trial.js';

const IDENTIFIERS = [
  ['uuid', 'a UUID'],
  ['mac', 'a MAC address'],
  ['ipv4', 'an IPv4 address'],
  ['ipv6', 'an IPv6 address'],
] as const;

export interface Cure {
  readonly purpose: string;
  /** The options to use. */
  readonly use: Phrase;
  /** Whether the cure leaves no doubt about what the text is. */
  readonly isSure?: boolean;
}

const source = (name: string | number): Mention => ({
  ...option('from', name),
  inProgram: `${typeof name === 'string' ? `systems.${name}` : `base ${name}`} as the source`,
});

/** A field of the source system, which the shell sets with a flag such as `--from-group`. */
function inSource(field: 'Separator' | 'Group' | 'Ignore', mark: string): Mention {
  const value = field === 'Group' ? `{ size: 3, symbol: ${literal(mark)} }` : literal(mark);
  return {
    ...option(`from${field}`, mark),
    inProgram: `${field.toLowerCase()}: ${value} in the source system`,
  };
}

export function systemCures(text: string, trial: Trial, bases: readonly number[]): Cure[] {
  const identifier = IDENTIFIERS.find(([name]) => trial.converts(text, PRESET_SPECS[name]));
  if (identifier) return [{ purpose: identifier[1], use: source(identifier[0]), isSure: true }];
  // A prefix is taken to name its base, although `0b1` could also be hexadecimal digits.
  const prefixed = { b: 2, o: 8, x: 16 }[/^\W*0([box])/i.exec(text)?.[1]?.toLowerCase() ?? ''];
  const base = [prefixed ?? [], bases]
    .flat()
    .find((other) => trial.converts(text, { base: other }));
  const isOther =
    base !== undefined && base !== trial.conversion.source.base && /[\da-z]/i.test(text);
  return isOther ? [{ purpose: `base ${base}`, use: source(base), isSure: true }] : [];
}

export function markCures(text: string, trial: Trial): Cure[] {
  const cures: Cure[] = [];
  const attempt = (purpose: string, change: SystemSpec, use: Phrase): boolean =>
    trial.converts(text, change) && cures.push({ purpose, use }) > 0;
  const marks = new Set(text.trim().match(/[,.'’\s:-]/g));
  const comma = inSource('Separator', ',');
  if (marks.has(',')) attempt('a decimal comma', { separator: ',' }, comma);
  for (const mark of marks) {
    if (mark === ':' || mark === '-') {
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
