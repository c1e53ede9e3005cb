// Makes a short string from its UTF-16 units.

/** One array for each length, since changing a length is slow. */
const unitsByLength: number[][] = [];

/** An array to fill and pass to {@link stringOf}. The next call for that length reuses it. */
export function unitsFor(length: number): number[] {
  return (unitsByLength[length] ??= new Array<number>(length).fill(0));
}

/** Makes the string. Up to three units skip `apply`, which would be much of the conversion. */
export function stringOf(units: number[]): string {
  const { length } = units;
  if (length > 3 || length === 0) return String.fromCharCode.apply(undefined, units);
  const first = units[0] ?? 0;
  if (length === 1) return String.fromCharCode(first);
  const second = units[1] ?? 0;
  return length === 2
    ? String.fromCharCode(first, second)
    : String.fromCharCode(first, second, units[2] ?? 0);
}
