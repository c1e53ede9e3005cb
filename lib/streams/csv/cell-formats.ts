// How a value is taken from a cell of CSV, and how its result is written: in the cell, or alone.

import { quote } from '../../errors/describe.js';
import { option } from '../../errors/phrase.js';
import { worded, type RadixError } from '../../errors/radix-error.js';
import type { Route } from '../../plan/value.js';
import type { Notation } from '../../system/notation.js';
import {
  guarded,
  guardedLine,
  MAX_FORMULA_TEXT,
  unescaped,
  unguarded,
  type ValueText,
} from '../input/value-text.js';
import { Form, NO_WRAP, type CellFormat } from '../records/cells.js';
import { SEPARATORS } from './sampler.js';

/** `="…"`, in quotes of its own or in those of the cell. */
const GUARDS = [
  ['"=""', '"""'],
  ['=""', '""'],
] as const;

function valueInCell(text: string, form: number, source: Notation): ValueText {
  return unguarded(form === Form.quoted ? unescaped(text, source) : text, source);
}

/**
 * A warning, if a spreadsheet would run the result. native/core/short/batch.cpp declines the same
 * results, so that they come here.
 */
export function formulaWarning(result: string): RadixError | undefined {
  if (!/^(?:[=@]|[+-].*[^\d.,])/s.test(result)) return undefined;
  const problem = `A spreadsheet would run the result ${quote(result)} as a formula`;
  const advice = ['. To guard results, use ', option('asText', true)];
  return worded('UNREPRESENTABLE', { problem, advice });
}

export function inCsv(
  { source, target }: Route,
  separator: string | undefined,
  asText: boolean,
): CellFormat {
  // A table of one column has no separator of its own, and a spreadsheet may open it with any.
  // Each character of a longer separator counts: `1:` before `::` would move the split.
  const special = ['"', '\r', '\n', ...Array.from(separator ?? SEPARATORS)];
  const hasSpecial = (text: string): boolean =>
    special.some((character) => text.includes(character));
  const needsEscapes = !source.isFree('"') || target.hasSymbol(hasSpecial);
  return {
    valueIn: (text, form) => valueInCell(text, form, source),
    spell(result, form) {
      const text = asText && result !== '' ? guarded(result) : result;
      const escaped = text.replaceAll('"', '""');
      // Among spaces that line columns up, an empty cell would vanish.
      const needsQuotes =
        (form === Form.aligned && text === '') || (form !== Form.quoted && hasSpecial(text));
      return needsQuotes ? `"${escaped}"` : escaped;
    },
    wraps: needsEscapes ? undefined : asText ? GUARDS : [NO_WRAP, NO_WRAP],
    mostWrappedBytes: asText ? MAX_FORMULA_TEXT : undefined,
    isUnguarded: !asText,
  };
}

export function onOwnLine({ source, target }: Route, asText: boolean): CellFormat {
  const wrap = ['', '\n'] as const;
  return {
    valueIn: (text, form) => valueInCell(text, form, source),
    spell: (result) => `${asText ? guardedLine(result) : result}\n`,
    wraps: target.breaksLines || asText ? undefined : [wrap, wrap],
  };
}
