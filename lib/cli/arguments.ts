// Splits the command line into flags and values. (util.parseArgs takes `-ff` for flags.)

import { argument as check } from '../foundation/errors/arguments.js';
import { quote } from '../foundation/errors/describe.js';
import { didYouMean } from '../foundation/errors/nearest.js';
import { ALL_FLAGS, FILE_FLAGS, FLAG_NAMES, type Flag } from './flags.js';

type Given = Map<string, (string | true)[]>;

/** Whether a flag applies only to its own part of the command line, as `--next` divides it. */
const isOfPart = (flag: Flag): boolean =>
  flag.name === 'field' ||
  !(FILE_FLAGS.includes(flag) || ['info', 'help', 'version'].includes(flag.name));

/** The flags of one part of the command line, with those that hold for all of it. */
export class Flags {
  constructor(
    protected readonly shared: Given = new Map(),
    readonly own: Given = new Map(),
  ) {}

  has(name: string): boolean {
    return this.own.has(name) || this.shared.has(name);
  }

  /** Whether a `--from…` flag is given. If not, each value's `0x`, `0o` or `0b` sets its base. */
  get hasSource(): boolean {
    return [...this.own.keys()].some((name) => /^from\b/.test(name));
  }

  text(name: string): string | undefined {
    const [value] = this.all(name);
    return value === true ? undefined : value;
  }

  /** All values of a flag that may be repeated. */
  texts(name: string): string[] {
    return this.all(name).map(String);
  }

  /**
   * A flag's value: a number if it spells one, and `false` if `--no-` switches the flag off. The
   * library checks the value, and refuses one of the wrong type.
   */
  value(name: string): string | number | boolean | undefined {
    const [value = this.has(`no-${name}`) ? false : undefined] = this.all(name);
    return typeof value === 'string' && /^(-?\d+|Infinity)$/.test(value) ? Number(value) : value;
  }

  private all(name: string): (string | true)[] {
    return this.own.get(name) ?? this.shared.get(name) ?? [];
  }
}

/** The whole command line. It also serves as the `Flags` of the part before any `--next`. */
export class CommandLine extends Flags {
  readonly values: readonly string[];
  /** The values that come before any `--`, and so might be mistyped flags. */
  readonly valuesAmongFlags: string[] = [];
  readonly parts: Flags[] = [this];

  constructor(words: readonly string[]) {
    super();
    const rest = words.toReversed();
    for (let word = rest.pop(); word !== undefined; word = rest.pop()) {
      const [, long, attached] = /^--([a-z][^=]*)(?:=(.*))?$/is.exec(word) ?? [];
      const name = long ?? ALL_FLAGS.find(({ short }) => short && word === `-${short}`)?.name;
      if (word === '--') break;
      if (word === '--next') this.parts.push(new Flags(this.shared));
      else if (name === undefined) this.valuesAmongFlags.push(word);
      else this.addFlag(name, attached, long === undefined, () => rest.pop());
    }
    this.values = this.valuesAmongFlags.concat(rest.reverse());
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
    const given = isOfPart(flag) ? (this.parts.at(-1) ?? this).own : this.shared;
    const advice = given.has('field')
      ? '. To give a field its own conversion, put --next before it'
      : aside;
    if (given.has(name) && !flag.isRepeatable)
      throw check.error(`--${name} is given twice${advice}`);
    given.set(name, [...(given.get(name) ?? []), value]);
  }
}
