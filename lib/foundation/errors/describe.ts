// How messages show what a caller passed: briefly, and with nothing invisible.

const SHOWN_UNITS = 24;
const SHOWN_BIGINT = 10n ** 24n;

function codePointName(character: string): string {
  const hex = (character.codePointAt(0) ?? 0).toString(16).toUpperCase();
  return `U+${hex.padStart(4, '0')}`;
}

/** Text in quotes, cut short if it is long. An unprintable character is shown as U+XXXX. */
export function quote(text: string): string {
  const characters = Array.from(text.slice(0, 2 * SHOWN_UNITS)).slice(0, SHOWN_UNITS);
  const head = characters.join('');
  if (characters.length === 1 && /[\p{C}\p{Z}\p{M}]/u.test(head)) return codePointName(head);
  const shown = head.replace(/(?! )[\p{C}\p{Z}]/gu, (hidden) => `<${codePointName(hidden)}>`);
  return `'${shown}${head.length < text.length ? '…' : ''}'`;
}

const ownValue = (object: unknown, key: string): unknown =>
  Object.getOwnPropertyDescriptor(object ?? {}, key)?.value;

function classOf(value: object): string {
  const name = ownValue(ownValue(Object.getPrototypeOf(value), 'constructor'), 'name');
  if (typeof name !== 'string' || !/^(?!Object$)\w{1,40}$/.test(name)) return 'an object';
  return `${/^[AEIO]/i.test(name) ? 'an' : 'a'} ${name}`;
}

/** Describes any value for a message, without calling its getters or methods. */
export function describe(value: unknown): string {
  switch (typeof value) {
    case 'string':
      return quote(value);
    case 'bigint':
      return -SHOWN_BIGINT < value && value < SHOWN_BIGINT ? `${value}n` : 'a large bigint';
    case 'number':
    case 'boolean':
    case 'undefined':
      return String(value);
    case 'object':
      if (value === null) return 'null';
      return Array.isArray(value) ? 'an array' : classOf(value);
    default:
      return `a ${typeof value}`;
  }
}

/** A count with thousands separators. */
export function count(amount: number): string {
  if (!(amount < 1e21)) return 'more than 10^21';
  return String(Math.round(amount)).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** A count with its noun: `1 field`, `2 fields`. */
export const counted = (amount: number, noun: string): string =>
  `${count(amount)} ${noun}${amount === 1 ? '' : 's'}`;

export const megabytes = (bytes: number): string => `${count(Math.max(0, bytes) / 1e6)} MB`;
