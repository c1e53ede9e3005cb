// The start of a table of which one column is written alone. Its separator is chosen only once a
// line has one, so the head may last to the end of the table.

import type { Conversion } from '../../convert/prepared/conversion.js';
import { Trial } from '../hints/trial.js';
import { LINE_FEED, RETURN } from '../input/line-breaks.js';
import { unguarded } from '../input/value-text.js';
import { onOwnLine } from './csv/cell-formats.js';
import { SEPARATORS, type Split } from './csv/sampler.js';
import { CsvCells } from './csv/selection.js';
import { ambiguous, consistent, narrowed } from './csv/separators.js';
import type { HeldBytes, Waiting } from './records/held-bytes.js';
import type { ColumnSettings } from './settings.js';
import { TableHead, type Body, type HeadSettings, type HeadStep } from './table-head.js';

const STOPS = new Uint8Array(256).map((_, byte) =>
  Number([...SEPARATORS, ' ', '"'].includes(String.fromCharCode(byte))),
);

/** The end of the whole lines from `start` on that have no separator and no quote. */
function endOfPlainLines(bytes: Buffer, start: number): number {
  let end = start;
  for (let index = start; index < bytes.length; index++) {
    const byte = bytes[index] ?? 0;
    if (byte === LINE_FEED || byte === RETURN) end = index + 1;
    else if (STOPS[byte]) break;
  }
  return end;
}

export class ColumnHead extends TableHead {
  private readonly column: number;
  private withoutSeparator: Body | undefined;

  constructor(
    private readonly conversion: Conversion,
    held: HeldBytes,
    { column, separator, dialect }: ColumnSettings,
    stream: HeadSettings,
  ) {
    // A quote may be a digit here.
    const quote = dialect.quote ?? (conversion.source.isFree('"') ? undefined : false);
    super([conversion], held, { separator, dialect: { ...dialect, quote } }, stream);
    this.column = column - 1;
  }

  protected *afterSkipped(): Waiting<HeadStep> {
    const { held, sampler } = this;
    yield* held.endOfLine(0);
    const first = yield* this.chooseSplit();
    const separator = first?.separator ?? this.separator;
    if (separator !== undefined) return { copied: 0, body: this.body(separator, first) };
    this.isAtStart = false;
    const next = held.after((yield* sampler.split(0, undefined))?.end ?? held.bytes.length);
    const body = (this.withoutSeparator ??= this.body(undefined));
    return { copied: 0, body, until: endOfPlainLines(held.bytes, next) };
  }

  /** Picks the preferred separator. Throws if another would also put a number in the column. */
  private *chooseSplit(): Waiting<Split | undefined> {
    const { column, conversion } = this;
    const splits = narrowed(yield* this.likelySplits(), ({ width }) => width > column);
    const candidates = splits.map((first) => ({ first, columns: [column] }));
    const left = yield* consistent(candidates, false, this.sampler);
    const trial = new Trial(conversion);
    const isNumber = (cell: string): boolean =>
      trial.converts(unguarded(cell, conversion.source).text);
    if (left.slice(1).some(({ values }) => values.some(isNumber)))
      throw ambiguous(left.map(({ first }) => first));
    return left[0]?.first;
  }

  private body(separator: string | undefined, first?: Split): Body {
    const { conversion } = this;
    const { dialect } = this.sampler;
    const selection = {
      separator,
      dialect,
      picks: [{ column: this.column, field: 0, route: conversion }],
      width: (this.headerBy(separator) ?? first)?.width ?? 1,
      spacedWidth: this.separator === ' ' ? (this.header?.[0]?.width ?? 0) : undefined,
      alone: conversion,
    };
    return {
      scanner: new CsvCells(this.held, selection),
      formatOf: (route) => onOwnLine(route, separator, dialect, this.asText),
    };
  }
}
