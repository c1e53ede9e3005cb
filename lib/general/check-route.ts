// Refuses options that a route's systems cannot follow, and systems that cannot spell bytes.

import { argument, systemField } from '../foundation/errors/arguments.js';
import { option, preset, type Side } from '../foundation/errors/phrase.js';
import type { Notation } from '../system/notation.js';
import type { PresetName } from '../system/preset-specs.js';
import type { Route } from '../system/route.js';
import type { Settings } from '../system/settings.js';
import { spellsBytes } from './plan/bytes.js';
import { settingsForDigits } from './write/width.js';

/** Bases whose well-known encoding of bytes is packed, or has other digits than the bare base. */
const NAMED_ENCODINGS = new Map<number, readonly [name: string, preset?: PresetName]>([
  [32, ['RFC 4648', 'rfc4648Base32']],
  [45, ['RFC 9285']],
  [58, ['Bitcoin', 'base58']],
  [64, ['RFC 4648', 'rfc4648Base64']],
]);

function checkForBytes({ kind, base, definition }: Notation, side: Side): void {
  if (kind !== 'standard')
    throw systemField.error(
      `Bytes need a system with ordinary digits from zero upward, not a ${kind} one`,
    );
  const { isBare, digits, packed, layout } = definition;
  const [name, usual] = NAMED_ENCODINGS.get(base) ?? [];
  if (!name || !isBare || !digits || packed || layout) return;
  const alphabet = digits.join('');
  throw systemField.error(
    `The bare base ${base} does not spell bytes as ${name}'s base ${base} does. `,
    usual ? ['For that, use ', preset(side, usual)] : 'No preset does',
    '; for the bytes as one number in the digits of the bare base, use ',
    { ...option(`${side}Digits`, alphabet), inProgram: `{ digits: '${alphabet}' }` },
  );
}

/**
 * The settings with which a system encodes or decodes. Hex has two digits a byte, unless its digits
 * were given as an alphabet, or a count of digits or bytes is asked for.
 */
export function settingsForCodec(notation: Notation, side: Side, settings: Settings): Settings {
  checkForBytes(notation, side);
  const { isBare, digits } = notation.definition;
  const isSized = notation.width > 0 || (settings.width ?? settings.length) !== undefined;
  return { ...settings, bytes: digits?.length === 16 && isBare && !isSized };
}

export function checkRoute(route: Route): void {
  const { source, target, settings } = route;
  settingsForDigits(route);
  if (settings.ratio && !source.isFree('/'))
    throw argument.error(
      "The source has a use of its own for '/', so it cannot have ",
      option('ratio', true),
    );
  if (!spellsBytes(route)) return;
  checkForBytes(source, 'from');
  checkForBytes(target, 'to');
  const forNumbers = {
    decimalShift: settings.decimalShift !== 0,
    ratio: settings.ratio,
    exponent: settings.exponent,
    plusSign: settings.plusSign,
    padFraction: settings.padFraction,
    significantDigits: settings.precision.rule === 'significant',
    width: target.packedBits > 0 && settings.width !== undefined,
  };
  for (const [name, isGiven] of Object.entries(forNumbers))
    if (isGiven)
      throw argument.error(
        option(name),
        ' is for numbers, and these values spell bytes; leave it out',
      );
}
