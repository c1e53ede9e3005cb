// The name that a caller probably meant.

const MAX_UNITS = 40;

/** Whether so many letters that are added, dropped, changed or swapped make one text of the other. */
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

/** What counts of a name: not its case, nor its hyphens and underscores. */
export const plain = (name: string): string => name.toLowerCase().replace(/[-_]/g, '');

/** A name with another first letter or other figures is another thing, as cuid and uuid are. */
const markOf = (name: string): string => plain(name).replace(/(?!^)\D/g, '');

/** The end of a message that names the nearest of the known names, if any is near. */
export function didYouMean(given: unknown, known: readonly string[]): string {
  if (typeof given !== 'string' || given.length > MAX_UNITS) return '';
  const alike = known.filter((name) => markOf(name) === markOf(given));
  for (let edits = 0; edits <= Math.min(2, given.length / 3); edits++) {
    const meant = alike.find((name) => isWithin(edits, plain(given), plain(name)));
    if (meant) return `; did you mean ${meant}?`;
  }
  return '';
}
