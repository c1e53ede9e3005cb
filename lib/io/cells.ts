// The value within a line, as spreadsheets save it: perhaps in quotes, perhaps in one column of many.

import { count } from '../errors/describe.js';
import { RadixError } from '../errors/radix-error.js';
import type { Alphabet } from '../system/alphabet.js';

export interface Cell {
  readonly text: string;
  /** Where it starts in the line. */
  readonly offset: number;
}

/** In the order in which they are tried. */
const SEPARATORS = ['\t', ';', '|', ',', ' '];

export class CellReader {
  private readonly hasQuotes: boolean;

  /** Without a `separator`, the first line that has one of the usual ones settles it. */
  constructor(
    private readonly alphabet: Alphabet,
    private readonly column: number | undefined,
    private separator: string | undefined,
  ) {
    this.hasQuotes = alphabet.isFree('"');
  }

  cellOf(line: string): Cell {
    const cell =
      this.column === undefined ? { text: line, offset: 0 } : this.columnOf(line, this.column);
    if (!this.hasQuotes || !cell.text.includes('"')) return cell;
    const text = cell.text.trim();
    const isQuoted = text.length > 1 && text.startsWith('"') && text.endsWith('"');
    return isQuoted
      ? { text: text.slice(1, -1), offset: cell.offset + cell.text.indexOf('"') + 1 }
      : cell;
  }

  private columnOf(line: string, column: number): Cell {
    if (line.trim() === '') return { text: '', offset: 0 };
    const separator = (this.separator ??= this.separatorIn(line));
    let offset = 0;
    for (let current = 1; ; current++) {
      // Spaces line columns up, so a run of them is one separator.
      if (separator === ' ') while (line[offset] === ' ') offset++;
      const end =
        separator === undefined ? -1 : line.indexOf(separator, this.afterQuotes(line, offset));
      if (current === column)
        return { text: line.slice(offset, end < 0 ? undefined : end), offset };
      if (separator === undefined || end < 0) {
        throw new RadixError(
          'INVALID_NUMBER',
          `There is no column ${count(column)}: the line has ${count(current)}`,
        );
      }
      offset = end + separator.length;
    }
  }

  private separatorIn(line: string): string | undefined {
    const unquoted = line.trim().replace(/"[^"]*"/g, '"');
    return SEPARATORS.find(
      (separator) => unquoted.includes(separator) && !this.alphabet.trie.uses(separator),
    );
  }

  /** Past the quoted text at `offset`, in which a doubled quote stands for one. */
  private afterQuotes(line: string, offset: number): number {
    let end = offset;
    while (this.hasQuotes && line[end] === '"') end = line.indexOf('"', end + 1) + 1 || line.length;
    return end;
  }
}
