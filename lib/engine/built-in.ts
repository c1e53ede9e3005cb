// The runtime's own conversions of BigInt, for the alphabets that it knows.

import type { Alphabet } from '../system/alphabet.js';

/** Gives nothing unless the text is all digits. */
export type Parser = (text: string) => bigint | undefined;

export function builtInParser({ base, isConventional, definition }: Alphabet): Parser | undefined {
  if (!isConventional) return undefined;
  if (base === 10) return (text) => (/^\d+$/.test(text) ? BigInt(text) : undefined);
  if (base !== 16 || !definition.ignoreCase) return undefined;
  return (text) => (/^[\da-f]+$/i.test(text) ? BigInt(`0x${text}`) : undefined);
}

export function builtInFormatter({
  base,
  isConventional,
  singleUnits,
}: Alphabet): ((natural: bigint) => string) | undefined {
  if (!isConventional || singleUnits === undefined) return undefined;
  if (singleUnits === singleUnits.toLowerCase()) return (natural) => natural.toString(base);
  if (singleUnits !== singleUnits.toUpperCase()) return undefined;
  return (natural) => natural.toString(base).toUpperCase();
}
