/**
 * The same text, for keeping: a slice of a long string would keep all of that alive. The name of a
 * property is a copy, and the very one that equal literals are, so comparing with those is instant.
 */
export function ownText<T>(value: T): T {
  // V8 copies a slice of under 13 units anyway.
  if (typeof value !== 'string' || value.length < 13) return value;
  return Object.keys({ [value]: 0 })[0] as T;
}

/** The runtime keeps the text of the last match, as `RegExp.input`, until there is another. */
export function forgetLastMatch(): void {
  /^/.test('');
}

/** Tests a caller's text, and does not leave it with the runtime. */
export function matches(pattern: RegExp, text: string): boolean {
  if (!pattern.test(text)) return false;
  forgetLastMatch();
  return true;
}

/** A string takes two bytes a unit, unless all its units are Latin-1. */
export const isWide = (text: string): boolean => matches(/[^\0-\xff]/, text);
