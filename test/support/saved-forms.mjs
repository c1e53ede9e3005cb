const utf16 = (text) => Buffer.from(text, 'utf16le');

/** The ways in which people save the same lines. */
export const SAVED_FORMS = Object.entries({
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16': (text) => utf16(`\ufeff${text.replaceAll('\n', '\r\n')}`),
  'UTF-16 big-endian': (text) => utf16(`\ufeff${text}`).swap16(),
  CRLF: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  CR: (text) => Buffer.from(text.replaceAll('\n', '\r')),
  'no final newline': (text) => Buffer.from(text.trimEnd()),
  'trailing spaces': (text) => Buffer.from(text.replaceAll('\n', ' \t\u00a0\n')),
});
