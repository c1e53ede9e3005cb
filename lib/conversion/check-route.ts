// The options that two systems cannot follow.

import { argument, systemField } from '../errors/arguments.js';
import { option } from '../errors/phrase.js';
import { spellsBytes } from '../plan/bytes.js';
import type { Route } from '../plan/value.js';
import type { Notation } from '../system/notation.js';
import { settingsForDigits } from '../write/width.js';

export function notationForBytes(notation: Notation): Notation {
  if (notation.kind === 'standard') return notation;
  throw systemField.error(
    `Bytes need a system with ordinary digits from zero upward, not a ${notation.kind} one`,
  );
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
  [source, target].forEach(notationForBytes);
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
