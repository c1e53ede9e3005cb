// Short natural numbers between text and BigInt, without the general steps: by the runtime itself
// where it knows the alphabet and is faster, and otherwise through hexadecimal text.

import { builtInFormatter, builtInParser, type Parser } from '../engine/built-in.js';
import type { Alphabet } from '../system/alphabet.js';
import { resolveSystem } from '../system/resolve.js';
import { Formatter } from './formatter.js';
import { PlainPath } from './plain.js';
import { DEFAULT_SETTINGS } from '../settings/settings.js';

/** The runtime's quadratic methods win up to about here. */
const MAX_BUILT_IN_UNITS = 1000;
const MAX_BUILT_IN_VALUE = 1n << 320n;
/** From here on, the detour through text costs more than the general steps. */
const MAX_UNITS = 2000;
const MAX_VALUE = 1n << 8000n;

function plainPath(from: Alphabet, to: Alphabet): PlainPath {
  return new PlainPath(from, new Formatter(to, DEFAULT_SETTINGS));
}

/** Each method gives nothing for what it cannot do. Both assume the default options. */
export class ShortIntegers {
  private static readonly known = new WeakMap<Alphabet, ShortIntegers>();
  private readonly parser: Parser | undefined;
  private readonly formatter: ((natural: bigint) => string) | undefined;
  private toHex: PlainPath | undefined;
  private fromHex: PlainPath | undefined;

  private constructor(private readonly alphabet: Alphabet) {
    this.parser = builtInParser(alphabet);
    this.formatter = builtInFormatter(alphabet);
  }

  static of(alphabet: Alphabet): ShortIntegers {
    let integers = this.known.get(alphabet);
    if (!integers) this.known.set(alphabet, (integers = new ShortIntegers(alphabet)));
    return integers;
  }

  /** Text that is nothing but digits. */
  parse(text: string): bigint | undefined {
    if (this.parser && text.length <= MAX_BUILT_IN_UNITS) return this.parser(text);
    if (text.length > MAX_UNITS) return undefined;
    const hex = (this.toHex ??= plainPath(this.alphabet, resolveSystem(16))).unsigned(text);
    return hex === undefined ? undefined : BigInt(`0x${hex}`);
  }

  format(natural: bigint): string | undefined {
    if (this.formatter && natural < MAX_BUILT_IN_VALUE) return this.formatter(natural);
    if (natural >= MAX_VALUE) return undefined;
    return (this.fromHex ??= plainPath(resolveSystem(16), this.alphabet)).unsigned(
      natural.toString(16),
    );
  }
}
