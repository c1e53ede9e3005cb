/**
 * Copies a string that is to be stored, since a slice would keep its whole parent string alive. A
 * property name is such a copy, and is interned, so comparing it with a literal is instant.
 */
export function ownText<T>(value: T): T {
  // V8 copies a slice of under 13 units anyway.
  if (typeof value !== 'string' || value.length < 13) return value;
  return Object.keys({ [value]: 0 })[0] as T;
}

/** Releases the last text that a regex matched, which the runtime keeps as `RegExp.input`. */
export function forgetLastMatch(): void {
  /^/.test('');
}

/** Tests a caller's text against a pattern, without leaving the text in `RegExp.input`. */
export function matches(pattern: RegExp, text: string): boolean {
  if (!pattern.test(text)) return false;
  forgetLastMatch();
  return true;
}

/** Whether the text has a unit beyond Latin-1, and so takes two bytes a unit. */
export const isWide = (text: string): boolean => matches(/[^\0-\xff]/, text);
