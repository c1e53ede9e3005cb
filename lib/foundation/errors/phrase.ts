// The parts of a message. Option names are kept apart from the text around them, so that one
// message reads `raise maxDigits` in a program, and `raise --max-digits` in the shell.

/** An option that a message names, perhaps with the value to give it. */
export interface Mention {
  readonly option: string;
  readonly value?: string | number | boolean | undefined;
  /** The text to show in a program, where `option: value` would be wrong. */
  readonly inProgram?: string;
}

export type Phrase = string | Mention | readonly Phrase[];

export const option = (name: string, value?: Mention['value']): Mention => ({
  option: name,
  value,
});

/** A value as a program writes it. */
export function literal(value: Mention['value']): string {
  return typeof value === 'string' ? `'${value.replace(/['\\]/g, '\\$&')}'` : String(value);
}

/** The source of a conversion, or its target. */
export type Side = 'from' | 'to';

export const preset = (side: Side, name: string): Mention => ({
  ...option(side, name),
  inProgram: `systems.${name}`,
});

/** A field of the source system, which the shell sets with a flag such as `--from-group`. */
export function inSource(
  field: 'Separator' | 'Group' | 'Ignore' | 'Prefix' | 'Suffix',
  mark: string,
): Mention {
  const value = field === 'Group' ? `{ size: 3, symbol: ${literal(mark)} }` : literal(mark);
  return {
    ...option(`from${field}`, mark),
    inProgram: `${field.toLowerCase()}: ${value} in the source system`,
  };
}

function forProgram({ option: name, value, inProgram }: Mention): string {
  return inProgram ?? (value === undefined ? name : `${name}: ${literal(value)}`);
}

export function spelled(phrase: Phrase, spell = forProgram): string {
  if (typeof phrase === 'string') return phrase;
  return 'option' in phrase ? spell(phrase) : phrase.map((part) => spelled(part, spell)).join('');
}

export function listed(phrases: readonly Phrase[], between: string): Phrase {
  return phrases.map((phrase, index) => (index === 0 ? phrase : [between, phrase]));
}
