// Short whole numbers through the runtime's own conversions, where those know both alphabets.

import type { Alphabet } from '../../system/alphabet.js';
import type { Shortcut } from '../engine.js';

function parserFor({
  base,
  isConventional,
  definition,
}: Alphabet): ((text: string) => bigint | undefined) | undefined {
  if (!isConventional) return undefined;
  if (base === 10) return (text) => (/^\d+$/.test(text) ? BigInt(text) : undefined);
  if (base !== 16 || !definition.ignoreCase) return undefined;
  return (text) => (/^[\da-f]+$/i.test(text) ? BigInt(`0x${text}`) : undefined);
}

function formatterFor({
  base,
  isConventional,
  singleUnits,
}: Alphabet): ((value: bigint) => string) | undefined {
  if (!isConventional || singleUnits === undefined) return undefined;
  if (singleUnits === singleUnits.toLowerCase()) return (value) => value.toString(base);
  if (singleUnits !== singleUnits.toUpperCase()) return undefined;
  return (value) => value.toString(base).toUpperCase();
}

export function shortcut(from: Alphabet, to: Alphabet): Shortcut {
  const parse = parserFor(from);
  const format = formatterFor(to);
  if (!parse || !format) return () => undefined;
  return (text) => {
    const value = parse(text);
    return value === undefined ? undefined : format(value);
  };
}
