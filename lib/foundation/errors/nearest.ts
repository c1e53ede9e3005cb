// The name that a caller probably meant.

const MAX_UNITS = 40;

/** Whether at most `edits` insertions, deletions, changes or swaps turn `one` into `other`. */
function isWithin(edits: number, one: string, other: string): boolean {
  if (one === other) return true;
  const rest = (left: number, here: number, there: number): boolean =>
    isWithin(left, one.slice(here), other.slice(there));
  if (one[0] === other[0]) return rest(edits, 1, 1);
  if (edits-- === 0) return false;
  const isSwap = one[0] === other[1] && one[1] === other[0];
  return (
    rest(edits, 1, 1) || rest(edits, 1, 0) || rest(edits, 0, 1) || (isSwap && rest(edits, 2, 2))
  );
}

/** A name as it is compared: in lower case, without hyphens and underscores. */
export const plain = (name: string): string => name.toLowerCase().replace(/[-_]/g, '');

/** A name's first letter and figures. Names that differ in these are no typos: cuid and uuid. */
const markOf = (name: string): string => plain(name).replace(/(?!^)\D/g, '');

/** Returns '; did you mean …?' with the nearest of the known names, or '' if none is near. */
export function didYouMean(given: unknown, known: readonly string[]): string {
  if (typeof given !== 'string' || given.length > MAX_UNITS) return '';
  const alike = known.filter((name) => markOf(name) === markOf(given));
  for (let edits = 0; edits <= Math.min(2, given.length / 3); edits++) {
    const meant = alike.find((name) => isWithin(edits, plain(given), plain(name)));
    if (meant) return `; did you mean ${meant}?`;
  }
  return '';
}
