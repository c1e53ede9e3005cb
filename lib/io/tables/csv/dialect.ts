// The quotes and escapes of CSV.

import { argument, type Fields } from '../../../foundation/errors/arguments.js';
import { option, type Phrase } from '../../../foundation/errors/phrase.js';

/** How a table sets its cells apart from the text in them. */
export interface Dialect {
  /** Whether quotes count. By default they do, unless tab-separated lines fit without them. */
  readonly quote: boolean | undefined;
  /** Makes the next character plain text: inside quotes, or anywhere if `quote` is false. */
  readonly escape: string | undefined;
}

export const AS_PLAIN_TEXT: Phrase = ['. If quotes are plain text, use ', option('quote', false)];

export function dialectFrom({ quote, escape }: Fields, separator = ''): Dialect {
  const dialect = { quote: argument.flag('quote', quote), escape: undefined };
  if (escape === undefined || escape === '"') return dialect;
  if (typeof escape === 'string' && /^[!-~]$/.test(escape) && !`,;|${separator}`.includes(escape))
    return { ...dialect, escape };
  throw argument.mismatch('escape', 'one character of ASCII that is no separator', escape);
}

/** The text that stands between the quotes of a cell, with its escapes and doubled quotes undone. */
export function withoutEscapes(inner: string, escape: string): string {
  const pattern = new RegExp(`(?:\\x${escape.charCodeAt(0).toString(16)}|"(?="))(.)`, 'gs');
  return inner.replace(pattern, '$1');
}

export function withEscapes(text: string, escape: string | undefined): string {
  if (escape === undefined) return text.replaceAll('"', '""');
  const escaped = (character: string): string => escape + character;
  return text.replaceAll(escape, escaped).replaceAll('"', escaped);
}

/** The text of a cell, without its quotes. */
export function unquoted(cell: string, { quote, escape }: Dialect): string {
  const inner = quote === false ? undefined : /^ *"(.*)"\s*$/s.exec(cell)?.[1];
  if (inner === undefined) return cell;
  return escape ? withoutEscapes(inner, escape) : inner.replaceAll('""', '"');
}
