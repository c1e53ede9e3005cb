// Values such as `-t16`, which other programs take for flags. Here they may be negative numbers.

import { NumeralSystem } from '../convert/numeral-system.js';
import { argument } from '../foundation/errors/arguments.js';
import { quote } from '../foundation/errors/describe.js';
import type { CommandLine } from './arguments.js';
import { FLAG_NAMES } from './flags.js';
import { conversionFrom } from './request.js';

/** The flags that other programs would shorten to their first letter. */
const SHORTENED = ['from', 'to', 'input', 'output', 'precision', 'width', 'version'];

/** Refuses a word such as `-t16`, unless it is a valid number and its flag, `--to`, is given. */
export function checkLookalikes(line: CommandLine): void {
  for (const word of line.valuesAmongFlags) {
    const [, letters = ''] = /^-([a-z][a-z-]*)(?:=.*|\d*)$/s.exec(word) ?? [];
    const name = SHORTENED.find(([letter]) => letter === letters) ?? letters;
    if (!FLAG_NAMES.includes(`--${name}`)) continue;
    if (!NumeralSystem.of(conversionFrom(line).source).isValid(word))
      throw argument.error(
        `${quote(word)} is no flag, and no number in the source; did you mean --${name}?`,
      );
    if (!line.has(name))
      throw argument.error(
        `${quote(word)} may be a flag or a negative number. For the flag, write --${name}; for the number, put it after --`,
      );
  }
}
