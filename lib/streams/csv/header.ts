// Finds the record that names the fields.

import { count, quote } from '../../errors/describe.js';
import { RadixError } from '../../errors/radix-error.js';
import type { OptionSpelling } from '../../hints/place.js';
import { afterBreak, lineEnd } from '../input/line-breaks.js';
import { TableFault } from '../records/cells.js';
import {
  MORE,
  narrowed,
  type Candidate,
  type Reading,
  type Sample,
  type Sampler,
} from './separators.js';

/** Lines are held back until the header is found, so it must come within these. */
const MAX_LINES = 1000;
const MAX_BYTES = 2 ** 20;
const SHOWN_NAMES = 20;

const loosely = (name: string): string => name.trim().normalize('NFC').toLowerCase();

/** The cells that have this name: exactly, or else apart from case and the space around it. */
function columnsNamed(name: string, cells: readonly string[]): number[] {
  const wanted = loosely(name);
  const alike = [...cells.keys()].filter((column) => loosely(cells[column] ?? '') === wanted);
  return [...narrowed(alike, (column) => cells[column] === name)];
}

export interface Header {
  readonly start: number;
  /** The ways to cut the line into cells that find all the names in it. */
  readonly candidates: readonly Candidate[];
}

export class HeaderSearch {
  private readonly names: readonly string[];
  /** The lines that have been ruled out, and the one among them that is most like a header. */
  private lines = 0;
  private searched = 0;
  private best: { reading: Reading; held: number; offset: number } | undefined;
  private needsCodePage = false;
  /** The first line that looks like JSON, and how many lines come before it. */
  private json: { line: number; isRecord: boolean } | undefined;

  constructor(
    private readonly fields: readonly (string | number)[],
    private readonly sampler: Sampler,
    private readonly spell: OptionSpelling,
  ) {
    this.names = fields.filter((field) => typeof field === 'string');
  }

  /** Each call starts at the same record, which has `skipped` before it. */
  find(sample: Sample, first: number, separators: readonly string[], skipped: number): Header {
    const { table } = sample;
    for (; this.lines < MAX_LINES && this.searched < MAX_BYTES; this.lines++) {
      const start = first + this.searched;
      if (start === table.length && sample.isFinal) break;
      const holding = this.holding(sample, start, separators);
      if (holding.length > 0)
        return { start, candidates: holding.map((reading) => this.candidate(reading, start)) };
      const end = lineEnd(table, start);
      // After a carriage return, a line feed belongs to the same line break.
      if ((end < 0 || end === table.length - 1) && !sample.isFinal) throw MORE;
      this.searched = (end < 0 ? table.length : afterBreak(table, end)) - first;
      this.noteJson(table.toString('utf8', start, first + this.searched).trim());
    }
    throw new TableFault(this.missing(skipped), first + (this.best?.offset ?? 0));
  }

  private noteJson(line: string): void {
    if (this.json || !/^[\s[{]*"[^"]*"\s*:|^[[{]$/.test(line)) return;
    this.json = { line: this.lines, isRecord: line.startsWith('{') && line.endsWith('}') };
  }

  private held({ cells }: Reading): string[] {
    return this.names.filter((name) => columnsNamed(name, cells).length > 0);
  }

  private holding(sample: Sample, start: number, separators: readonly string[]): Reading[] {
    const readings = (decode?: (bytes: Buffer) => string): Reading[] => [
      ...this.sampler.cuts(sample, start, separators, decode),
      ...[this.sampler.read(sample, start, undefined, decode) ?? []].flat(),
    ];
    const holdsAll = (reading: Reading): boolean => this.held(reading).length === this.names.length;
    const all = readings();
    for (const reading of all) {
      const held = this.held(reading).length;
      const { best } = this;
      if (
        !reading.isEmpty &&
        (!best || (held - best.held || reading.width - best.reading.width) > 0)
      )
        this.best = { reading, held, offset: this.searched };
    }
    if (all.some(({ cells }) => cells.some((cell) => cell.includes('\ufffd'))))
      this.needsCodePage ||= readings((bytes) =>
        new TextDecoder('windows-1252').decode(bytes),
      ).some(holdsAll);
    return all.filter(holdsAll);
  }

  private candidate(header: Reading, start: number): Candidate {
    const fault = (message: string): TableFault =>
      new TableFault(new RadixError('INVALID_NUMBER', message), start);
    const columns = this.fields.map((field) => {
      if (typeof field === 'number') {
        if (field > header.width)
          throw fault(`There is no field ${count(field)}: the header has ${count(header.width)}`);
        return field - 1;
      }
      const [column = 0, other] = columnsNamed(field, header.cells);
      if (other === undefined) return column;
      throw fault(
        `Fields ${column + 1} and ${other + 1} are both named ${quote(field)}; give the number of one`,
      );
    });
    return { first: header, columns, start: header.next };
  }

  private missing(skipped: number): RadixError {
    const reading = this.best?.reading;
    const held = reading ? this.held(reading) : [];
    const wanted = this.names.filter((name) => !held.includes(name)).map(quote);
    const cells = reading?.cells ?? [];
    const shown =
      cells.slice(0, SHOWN_NAMES).map(quote).join(', ') +
      (cells.length > SHOWN_NAMES ? ' and more' : '');
    let cause = `The nearest to a header has ${shown}`;
    if (!reading) cause = 'A quote is not closed, or a record is too long';
    else if (this.needsCodePage)
      cause = `The input is not UTF-8: use ${this.spell('encoding', 'windows-1252')}, or name its own code page`;
    else if (this.json?.isRecord && this.json.line > 0)
      cause = `JSON Lines starts below other text; to copy that, use ${this.spell('skip', skipped + this.json.line)}`;
    else if (this.json)
      cause =
        'This looks like a JSON array or document, but JSON Lines has one whole object a line and nothing else';
    else if (cells.some((cell) => /[\0\ufffd]/.test(cell))) cause += '. The input is not UTF-8';
    return new RadixError('INVALID_NUMBER', `There is no field ${wanted.join(' or ')}. ${cause}`);
  }
}
