// What streams and files share: how their bytes become text.

import type { Conversion } from '../convert/conversion.js';
import { argument, type Fields } from '../errors/arguments.js';
import { Decoder, encodingFrom } from './decoder.js';
import { asOption, type OptionSpelling } from './diagnosis.js';

/** How a stream or a file is read. */
export interface InputOptions {
  /** Needed only for a legacy code page, such as `'windows-1252'`. UTF-8 and UTF-16 are detected. */
  readonly encoding?: string | undefined;
  /** Header lines at the start. A stream copies them to its output, and `convertFile` drops them. */
  readonly skip?: number | undefined;
}

export const INPUT_OPTIONS = ['encoding', 'skip'];

export interface InputRules {
  readonly encoding: string | undefined;
  readonly skip: number;
  readonly spellOption: OptionSpelling;
}

export function inputRulesFrom({ encoding, skip }: Fields, spellOption = asOption): InputRules {
  return {
    encoding: encodingFrom(encoding),
    skip: argument.optionalInteger('skip', skip, 0) ?? 0,
    spellOption,
  };
}

export function decoderFor({ source }: Conversion, { encoding }: InputRules): Decoder {
  return new Decoder(encoding, !source.trie.uses('\0'));
}

/** Past this many units, a number is refused unread: it allows three more for each of a digit's. */
export function longestInput({ source, settings }: Conversion): number {
  return 4 * settings.maxDigits * source.longestSymbol + 2 ** 20;
}
