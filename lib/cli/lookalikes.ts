// Values such as `-t`, which other programs take for flags. Here they may be negative numbers.

import { argument } from '../errors/arguments.js';
import { quote } from '../errors/describe.js';
import { NumeralSystem } from '../numeral-system/numeral-system.js';
import { baseNamed, presetNamed } from '../system/preset-specs.js';
import type { CommandLine } from './arguments.js';
import { FLAG_NAMES } from './flags.js';
import { complain } from './messages.js';
import { conversionFrom } from './request.js';

/** The flags that other programs would shorten to their first letter. */
const SHORTENED = ['from', 'to', 'input', 'output', 'precision', 'width', 'help', 'version'];

/** The flag that a word with one hyphen may stand for: `-t`, `-t16` or `-to`. */
function flagMeantBy(word: string): string | undefined {
  const [, name = ''] = /^-([a-z][a-z-]*)(?:=.*|\d*)$/s.exec(word) ?? [];
  const flag = `--${SHORTENED.find(([letter]) => letter === name) ?? name}`;
  return FLAG_NAMES.includes(flag) ? flag : undefined;
}

/** Refuses one that the source cannot read. One that it can gets a warning, if it is likely `--to`. */
export function checkLookalikes(line: CommandLine): void {
  let mayWarn = !line.has('to');
  for (const [index, word] of line.unguardedValues.entries()) {
    const flag = flagMeantBy(word);
    if (!flag) continue;
    const advice = `flags have two hyphens; did you mean ${flag}?`;
    if (!NumeralSystem.of(conversionFrom(line).source).isValid(word))
      throw argument.error(`${quote(word)} is no number in the source, and ${advice}`);
    const next = line.unguardedValues[index + 1] ?? '';
    if (!mayWarn || flag !== '--to' || !(baseNamed(next) ?? presetNamed(next))) continue;
    mayWarn = false;
    complain(`warning: ${quote(word)} is read as a negative number, as ${advice}`);
  }
}
