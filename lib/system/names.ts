// What a string stands for where a system is expected: a preset, a base or an alphabet.

import { systemField as check } from '../foundation/errors/arguments.js';
import { quote } from '../foundation/errors/describe.js';
import { plain } from '../foundation/errors/nearest.js';
import { preset, type Side } from '../foundation/errors/phrase.js';
import { PRESET_NAMES, PRESET_SPECS, type PresetName } from './preset-specs.js';
import type { SystemLiteral } from './spec.js';

/** To most people these names mean RFC 4648, and to others a number in the same digits. */
const TWO_MEANINGS = new Map<string, readonly [packed: PresetName, number: PresetName]>([
  ['base64', ['rfc4648Base64', 'base64Number']],
  ['base64url', ['rfc4648Base64url', 'base64urlNumber']],
]);

/** Strings that may mean a base: up to three figures, or a power of two that repeats no figure. */
const LIKELY_BASE = /^(?:-?[1-9]\d{0,2}|1024|2048|4096|8192|16384|32768|1048576|536870912)$/;
/** What other programs call a system, though no preset has the name. */
const LIKELY_NAME = /^(?:(?:base|radix)[-_ ]?\d+[a-z]*|bin|oct|dec|hexadecimal)$/i;

function presetNamed(text: string, side: Side = 'from'): PresetName | undefined {
  const wanted = plain(text);
  const [packed, number] = TWO_MEANINGS.get(wanted) ?? [];
  if (!packed || !number) return PRESET_NAMES.find((name) => name.toLowerCase() === wanted);
  throw check.error(
    `${quote(text)} may mean two things. For bytes as RFC 4648 and most programs write them, use `,
    preset(side, packed),
    '; for one number in those digits, use ',
    preset(side, number),
  );
}

/** The base that the text spells in decimal, or the preset that it names. `aside` goes into the error. */
export function systemNamed(
  text: string,
  subject: string,
  side?: Side,
  aside = '',
): number | PresetName {
  const named = /^-?\d+$/.test(text) ? Number(text) : presetNamed(text, side);
  if (named !== undefined) return named;
  throw check.mismatch(
    subject,
    `a base or one of ${PRESET_NAMES.join(', ')}${aside}`,
    text,
    PRESET_NAMES,
  );
}

/** Whether someone who writes this is likely to mean a preset. */
export const looksLikePreset = (text: string): boolean =>
  presetNamed(text) !== undefined || LIKELY_NAME.test(text);

/** Reads a preset's exact name or an alphabet. Throws for text that looks like a base or a name. */
export function systemInString(text: string): SystemLiteral {
  const word = text.length < 64 ? text.trim() : '';
  const name = presetNamed(word);
  if (name === text) return PRESET_SPECS[name];
  const shown = quote(text);
  let meaning;
  if (name) meaning = `a preset or an alphabet. For the preset, write '${name}'`;
  else if (LIKELY_BASE.test(word))
    meaning = `a base or an alphabet. For the base, pass the number ${word} or NumeralSystem.named('${word}')`;
  else if (LIKELY_NAME.test(word))
    meaning = `a base or an alphabet, and no preset has that name. For a base, pass its number`;
  else return text;
  throw check.error(
    `The string ${shown} may be ${meaning}; for the alphabet, { digits: ${shown} }`,
  );
}
