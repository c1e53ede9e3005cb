// How a value is taken from a cell of CSV, and how its result is written: in the cell, or alone.

import type { Route } from '../../plan/value.js';
import type { Notation } from '../../system/notation.js';
import { unescaped, unguarded, type ValueText } from '../input/value-text.js';
import { Form, NO_WRAP, type CellFormat } from '../records/cells.js';
import { SEPARATORS } from './sampler.js';

/** The longest text that Excel takes in a formula. */
const MAX_FORMULA_TEXT = 255;
/** `="…"`, in quotes of its own or in those of the cell. */
const GUARDS = [
  ['"=""', '"""'],
  ['=""', '""'],
] as const;

function valueInCell(text: string, form: number, source: Notation): ValueText {
  return unguarded(form === Form.quoted ? unescaped(text, source) : text, source);
}

/** A result that a spreadsheet keeps as text. */
function asFormula(result: string): string {
  return result.length > MAX_FORMULA_TEXT ? `'${result}` : `="${result.replaceAll('"', '""')}"`;
}

export function inCsv(
  { source, target }: Route,
  separator: string | undefined,
  asText: boolean,
): CellFormat {
  // A table of one column has no separator of its own, and a spreadsheet may open it with any.
  // Each character of a longer separator counts: `1:` before `::` would move the split.
  const special = ['"', '\r', '\n', ...Array.from(separator ?? SEPARATORS)];
  const needsEscapes =
    !source.isFree('"') || special.some((character) => target.trie.uses(character));
  return {
    valueIn: (text, form) => valueInCell(text, form, source),
    spell(result, form) {
      const text = asText && result !== '' ? asFormula(result) : result;
      const escaped = text.replaceAll('"', '""');
      const needsQuotes =
        form === Form.unquoted && special.some((character) => text.includes(character));
      return needsQuotes ? `"${escaped}"` : escaped;
    },
    wraps: needsEscapes ? undefined : asText ? GUARDS : [NO_WRAP, NO_WRAP],
    mostWrappedBytes: asText ? MAX_FORMULA_TEXT : undefined,
  };
}

export function onOwnLine({ source, target }: Route): CellFormat {
  const wrap = ['', '\n'] as const;
  return {
    valueIn: (text, form) => valueInCell(text, form, source),
    spell: (result) => `${result}\n`,
    wraps: target.breaksLines ? undefined : [wrap, wrap],
  };
}
