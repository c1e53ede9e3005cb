// How a value is taken from a cell of CSV, and how its result is written: in the cell, or alone.

import { quote } from '../../../foundation/errors/describe.js';
import { inSource, option } from '../../../foundation/errors/phrase.js';
import { worded } from '../../../foundation/errors/radix-error.js';
import type { Notation } from '../../../system/notation.js';
import type { Route } from '../../../system/route.js';
import {
  guarded,
  guardedLine,
  MAX_FORMULA_TEXT,
  unescaped,
  unguarded,
} from '../../input/value-text.js';
import { Form, NO_WRAP, type CellFormat, type Wrap } from '../records/cells.js';
import { withEscapes, withoutEscapes, type Dialect } from './dialect.js';
import { SEPARATORS } from './sampler.js';

/** The addon's mayBeFormula() must hold for every result that this refuses. */
function checkFormula(result: string): void {
  if (!/^(?:[=@＝＠＋－]|[+-].*[^\d.,])/s.test(result)) return;
  throw worded('UNREPRESENTABLE', {
    problem: `A spreadsheet would run the result ${quote(result)} as a formula`,
    advice: [
      '. To guard results, use ',
      option('asText', true),
      '; to write them as they are, ',
      option('asText', false),
    ],
  });
}

/** The addon's mayBeThousands() must hold for every value that this refuses. */
function checkThousands(value: string): void {
  if (!/^[^\d.]*[1-9]\d{0,2}\.\d{3}[^\d.]*$/.test(value)) return;
  const thousands = [inSource('Group', '.'), ' ', inSource('Separator', ',')];
  throw worded('INVALID_NUMBER', {
    problem: `In a table that is separated by ';', the point of ${quote(value)} may set thousands apart`,
    advice: [
      '. Use ',
      thousands,
      ' for thousands, or ',
      inSource('Separator', '.'),
      ' for a fraction',
    ],
  });
}

/** Whether a point may group thousands: tables use `;` where the comma is the decimal mark. */
function doubtsPoints({ base, definition }: Notation, separator: string | undefined): boolean {
  return (
    separator === ';' && base === 10 && definition.separator === undefined && !definition.group
  );
}

function reading(
  source: Notation,
  separator: string | undefined,
  { escape }: Dialect,
): Pick<CellFormat, 'valueIn' | 'declinesThousands'> {
  const inQuotes = (text: string): string =>
    escape ? withoutEscapes(text, escape) : unescaped(text, source);
  return {
    valueIn: (text, form) => unguarded(form === Form.quoted ? inQuotes(text) : text, source),
    declinesThousands: doubtsPoints(source, separator),
  };
}

/** The wraps that guard a result as `="…"`, for an unquoted cell and for a quoted one. */
function guardsIn({ quote: hasQuotes = true, escape }: Dialect): readonly [Wrap, Wrap] {
  const mark = hasQuotes ? withEscapes('"', escape) : '"';
  return [hasQuotes ? [`"=${mark}`, `${mark}"`] : ['="', '"'], [`=${mark}`, mark]];
}

export function inCsv(
  { source, target }: Route,
  separator: string | undefined,
  dialect: Dialect,
  asText: boolean | undefined,
): CellFormat {
  const { quote: hasQuotes = true, escape } = dialect;
  // A table of one column has no separator of its own, and a spreadsheet may open it with any.
  // Each character of a longer separator counts: `1:` before `::` would move the split.
  const marks = [...(hasQuotes ? ['"'] : []), ...(escape ? [escape] : [])];
  const special = [...marks, '\r', '\n', ...Array.from(separator ?? (hasQuotes ? SEPARATORS : []))];
  const hasSpecial = (text: string): boolean =>
    special.some((character) => text.includes(character));
  const needsEscapes = marks.some((mark) => !source.isFree(mark)) || target.hasSymbol(hasSpecial);
  const read = reading(source, separator, dialect);
  return {
    ...read,
    check(value, result) {
      if (read.declinesThousands) checkThousands(value);
      if (asText === undefined) checkFormula(result);
      if (hasQuotes || !hasSpecial(result)) return;
      const problem = [
        `The result ${quote(result)} needs quotes, which `,
        option('quote', false),
        ' rules out',
      ];
      throw worded('UNREPRESENTABLE', { problem });
    },
    spell(result, form) {
      const text = asText && result !== '' ? guarded(result) : result;
      if (!hasQuotes) return text;
      const escaped = withEscapes(text, escape);
      // Among spaces that line columns up, an empty cell would vanish.
      const needsQuotes =
        (form === Form.aligned && text === '') || (form !== Form.quoted && hasSpecial(text));
      return needsQuotes ? `"${escaped}"` : escaped;
    },
    wraps: needsEscapes ? undefined : asText ? guardsIn(dialect) : [NO_WRAP, NO_WRAP],
    mostWrappedBytes: asText ? MAX_FORMULA_TEXT : undefined,
    declinesFormulas: asText === undefined,
  };
}

export function onOwnLine(
  { source, target }: Route,
  separator: string | undefined,
  dialect: Dialect,
  asText: boolean | undefined,
): CellFormat {
  const wrap = ['', '\n'] as const;
  const read = reading(source, separator, dialect);
  const needsEscapes = dialect.escape !== undefined && !source.isFree(dialect.escape);
  return {
    ...read,
    check: read.declinesThousands ? checkThousands : undefined,
    spell: (result) => `${asText ? guardedLine(result) : result}\n`,
    wraps: target.breaksLines || asText || needsEscapes ? undefined : [wrap, wrap],
  };
}
