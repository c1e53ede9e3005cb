// How a value is taken from a string or a number of JSON. Its result is always a string.

import type { Route } from '../../../system/route.js';
import type { ValueText } from '../../input/value-text.js';
import { Form, NO_WRAP, type CellFormat } from '../records/cells.js';

function valueIn(text: string, form: number): ValueText {
  if (form === Form.unquoted || !text.includes('\\')) return { text, offset: 0 };
  try {
    return { text: JSON.parse(`"${text}"`) as string, offset: 0 };
  } catch {
    // The backslash is then refused as a digit.
    return { text, offset: 0 };
  }
}

const plain = (result: string, form: number): string =>
  form === Form.quoted ? result : `"${result}"`;

function escaped(result: string, form: number): string {
  const text = JSON.stringify(result);
  return form === Form.quoted ? text.slice(1, -1) : text;
}

export function inJson({ source, target }: Route): CellFormat {
  const needsEscapes =
    !source.isFree('\\') ||
    target.hasSymbol((text) => JSON.stringify(text).length > text.length + 2);
  return needsEscapes
    ? { valueIn, spell: escaped, wraps: undefined }
    : { valueIn, spell: plain, wraps: [['"', '"'], NO_WRAP] };
}
