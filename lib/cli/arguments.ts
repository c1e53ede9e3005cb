// Splits the command line into flags and values. (util.parseArgs takes `-ff` for flags.)

import { argument as check } from '../errors/arguments.js';
import { quote } from '../errors/describe.js';
import { didYouMean } from '../errors/nearest.js';
import { ALL_FLAGS, FLAG_NAMES } from './flags.js';

export class CommandLine {
  readonly values: readonly string[];
  /** Those of them that come before any `--`. */
  readonly unguardedValues: string[] = [];
  private readonly given = new Map<string, (string | true)[]>();

  constructor(words: readonly string[]) {
    const rest = words.toReversed();
    for (let word = rest.pop(); word !== undefined; word = rest.pop()) {
      const [, long, attached] = /^--([a-z][^=]*)(?:=(.*))?$/is.exec(word) ?? [];
      const name = long ?? ALL_FLAGS.find(({ short }) => short && word === `-${short}`)?.name;
      if (word === '--') break;
      if (name === undefined) this.unguardedValues.push(word);
      else this.addFlag(name, attached, long === undefined, () => rest.pop());
    }
    this.values = this.unguardedValues.concat(rest.reverse());
  }

  private addFlag(
    name: string,
    attached: string | undefined,
    isShort: boolean,
    takeNext: () => string | undefined,
  ): void {
    const flag = ALL_FLAGS.find((known) => known.name === name);
    if (!flag)
      throw check.error(`There is no flag ${quote(`--${name}`)}${didYouMean(name, FLAG_NAMES)}`);
    if (flag.value === undefined && attached !== undefined)
      throw check.error(`--${name} takes no value`);
    const value = flag.value === undefined ? true : (attached ?? takeNext());
    const aside = isShort ? `. If -${flag.short} is a negative number, put it after --` : '';
    if (value === undefined) throw check.error(`--${name} needs a value${aside}`);
    if (this.has(name) && !flag.isRepeatable) throw check.error(`--${name} is given twice${aside}`);
    this.given.set(name, [...(this.given.get(name) ?? []), value]);
  }

  has(name: string): boolean {
    return this.given.has(name);
  }

  /** The flags that are given. */
  get names(): string[] {
    return [...this.given.keys()];
  }

  text(name: string): string | undefined {
    const value = this.given.get(name)?.[0];
    return value === true ? undefined : value;
  }

  /** All values of a flag that may be repeated. */
  texts(name: string): string[] {
    return this.given.get(name)?.map(String) ?? [];
  }

  /** A number if the flag's value spells one. The library refuses whatever else does not fit. */
  value(name: string): string | number | true | undefined {
    const value = this.given.get(name)?.[0];
    return typeof value === 'string' && /^(-?\d+|Infinity)$/.test(value) ? Number(value) : value;
  }
}
