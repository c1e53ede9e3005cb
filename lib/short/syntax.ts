// The syntax of a short value, as a finite machine for the addon and for JavaScript to run:
//
//   space? sign? prefix? digits (point digits)? suffix? space?
//
// It is general/read/syntax.ts without periods and exponents. Text that the machine does not accept
// goes to the general path. A system's own suffix and padding are taken off before it runs.

import { remembered } from '../foundation/caches/remembered.js';
import { NOT_SIMPLE, type Notation } from '../system/notation.js';
import { Role } from '../system/symbols/trie.js';

/**
 * `'digits'` is what `decode` reads, and `'bytes'` also allows white space and `0x`. `'spelling'`
 * is the decimal spelling of a `number` or `bigint`, whose minus and point keep their meaning in
 * every system.
 */
export type Syntax = 'lenient' | 'strict' | 'digits' | 'bytes' | 'spelling';

const skipsSpace = (syntax: Syntax): boolean => syntax === 'lenient' || syntax === 'bytes';

/** What the machine is fed. The addon uses the same values for the first seven. */
export const Input = {
  foreign: 0,
  digit: 1,
  minus: 2,
  point: 3,
  prefix: 4,
  end: 5,
  /** A run of exactly as many digits as a group has. */
  fullRun: 6,
  plus: 7,
  space: 8,
  ignored: 9,
  joiner: 10,
  /** A joiner that is white space, and so may also stand around the number. */
  spaceJoiner: 11,
  /** A comma or a dot between groups, after which the last group must be full. */
  group: 12,
} as const;
type InputName = keyof typeof Input;

const STATES = [
  ...['declined', 'start', 'signed', 'prefixed', 'integer', 'integerJoiner', 'integerSpace'],
  ...['leadingPoint', 'point', 'fraction', 'fractionJoiner', 'fractionSpace', 'trailing'],
  ...['grouped', 'partGroup', 'fullGroup'],
] as const;
type StateName = (typeof STATES)[number];
export const DECLINED = 0;
export const START = 1;

/** The next state is `steps[INPUTS_PER_STATE × state + input]`. */
export const INPUTS_PER_STATE = 16;

/** The units beyond Latin-1 that `\s` matches, and the minus sign. */
const WIDE_UNITS =
  '\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u2028\u2029\u202f\u205f\u3000\ufeff\u2212';

export interface SyntaxMachine {
  /** Whether `digits` and `inputs` find every symbol, so that no trie is needed. */
  readonly isSimple: boolean;
  /** By Latin-1 unit: `digits` has its value as a simple digit, and `inputs` its `Input` if not. */
  readonly digits: Uint8Array;
  readonly inputs: Uint8Array;
  readonly wideInputs: ReadonlyMap<number, number>;
  /** The `Input` for a symbol of several units, indexed by log₂ of its `Role`. */
  readonly inputOfRole: Uint8Array;
  readonly steps: Uint8Array;
  /** The letter of a literal prefix in lower case, such as the x of `0x`, or 0. */
  readonly prefixLetter: number;
  /** The digits in a run that is fed as `fullRun`, or 0. */
  readonly groupSize: number;
}

/** The transitions. With `goesOn` (a suffix or padding follows), trailing space is declined. */
function stepsOf(syntax: Syntax, isDelimited = false, goesOn = false): Uint8Array {
  type Steps = Partial<Record<InputName, StateName>>;
  const lenient = (steps: Steps): Steps => (syntax === 'lenient' ? steps : {});
  const ending: Steps = {
    ...(!goesOn && { space: 'trailing', spaceJoiner: 'trailing' }),
    end: 'trailing',
  };
  const opening: Steps = { digit: 'integer', ...lenient({ point: 'leadingPoint' }) };
  const afterDigit = (part: 'integer' | 'fraction'): Steps => ({
    ...ending,
    ...(!isDelimited && { digit: part }),
    joiner: `${part}Joiner`,
    spaceJoiner: `${part}Space`,
  });
  const machine: Partial<Record<StateName, Steps>> = {
    start: {
      ...opening,
      space: 'start',
      spaceJoiner: 'start',
      minus: 'signed',
      plus: 'signed',
      prefix: 'prefixed',
    },
    signed: { ...opening, prefix: 'prefixed' },
    prefixed: opening,
    integer: { ...afterDigit('integer'), point: 'point', group: 'grouped' },
    grouped: { digit: 'partGroup', fullRun: 'fullGroup' },
    partGroup: { group: 'grouped' },
    fullGroup: { ...ending, point: 'point', group: 'grouped' },
    integerJoiner: { digit: 'integer' },
    integerSpace: { ...(!goesOn && ending), digit: 'integer' },
    leadingPoint: { digit: 'fraction' },
    point: { ...lenient(ending), digit: 'fraction' },
    fraction: afterDigit('fraction'),
    fractionJoiner: { digit: 'fraction' },
    fractionSpace: { ...(!goesOn && ending), digit: 'fraction' },
    trailing: ending,
  };
  const steps = new Uint8Array(INPUTS_PER_STATE ** 2);
  STATES.forEach((name, state) => {
    const { digit = 'declined' } = machine[name] ?? {};
    for (const [input, next] of Object.entries({ fullRun: digit, ...machine[name], ignored: name }))
      steps[INPUTS_PER_STATE * state + Input[input as InputName]] = STATES.indexOf(next);
  });
  return steps;
}

function inputOfRole(role: number, syntax: Syntax): number {
  if (role & (Role.delimiter | Role.group)) return Input.joiner;
  if (syntax === 'digits' || syntax === 'bytes') return Input.foreign;
  if (role === Role.sign) return Input.minus;
  if (role === Role.separator) return Input.point;
  if (syntax === 'strict') return Input.foreign;
  if (role === Role.plus) return Input.plus;
  return role === Role.underscore ? Input.joiner : Input.foreign;
}

/** Returns a function from a character that is a whole symbol, and no digit, to its `Input`. */
function classifier(notation: Notation, syntax: Syntax): (character: string) => number {
  const { trie, definition, marks } = notation;
  // The general path removes ignored characters first. Skipping them instead is equivalent, unless
  // one could fall inside a symbol that starts with another symbol.
  const canIgnore =
    definition.ignore.length > 0 &&
    !trie.tokens.some(({ text }) => trie.path(text, 0).at(-1)?.children);
  const ignored = new Set(definition.ignore);
  return (character) => {
    if (ignored.has(character)) return canIgnore ? Input.ignored : Input.foreign;
    if (character === notation.pointLikeGroup) return Input.group;
    const input = inputOfRole(trie.match(character, 0)?.role ?? 0, syntax);
    if (!skipsSpace(syntax)) return input;
    if (notation.isBlank(character))
      return input === Input.joiner ? Input.spaceJoiner : Input.space;
    const isMinus = character === '−' && marks.sign === '-' && notation.isFree(character);
    return isMinus && syntax === 'lenient' ? Input.minus : input;
  };
}

function spellingMachine(notation: Notation): SyntaxMachine {
  const digits = new Uint8Array(256).fill(NOT_SIMPLE);
  digits.set(notation.simpleBytes.subarray(0x30, 0x3a), 0x30);
  const inputs = new Uint8Array(256);
  if (notation.isSigned) inputs[0x2d] = Input.minus;
  if (notation.holdsFractions) inputs[0x2e] = Input.point;
  const nothingElse = { wideInputs: new Map(), inputOfRole: new Uint8Array(16), prefixLetter: 0 };
  return {
    isSimple: true,
    digits,
    inputs,
    steps: stepsOf('spelling'),
    groupSize: 0,
    ...nothingElse,
  };
}

function compile(notation: Notation, syntax: Syntax): SyntaxMachine {
  if (syntax === 'spelling') return spellingMachine(notation);
  const { trie, definition, literalPrefix = '', padding } = notation;
  const inputOf = classifier(notation, syntax);
  const marks = trie.tokens.filter(({ role }) => role > Role.numeral).map(({ text }) => text);
  const wide = [...WIDE_UNITS.split(''), ...definition.ignore, ...marks]
    .filter((text) => text.length === 1 && text > '\xff')
    .sort();
  const isDelimited = definition.delimiter !== undefined;
  return {
    isSimple:
      !isDelimited &&
      notation.longestSymbol === 1 &&
      notation.base <= NOT_SIMPLE &&
      trie.tokens.every(({ role, text }) => role > Role.alias || text < '\xff'),
    digits: notation.simpleBytes,
    inputs: new Uint8Array(256).map((_, unit) => inputOf(String.fromCharCode(unit))),
    wideInputs: new Map(wide.map((character) => [character.charCodeAt(0), inputOf(character)])),
    inputOfRole: new Uint8Array(16).map((_, bit) => inputOfRole(1 << bit, syntax)),
    steps: stepsOf(syntax, isDelimited, !!(definition.suffix ?? padding)),
    prefixLetter: skipsSpace(syntax) ? literalPrefix.charCodeAt(1) || 0 : 0,
    groupSize: definition.group?.size ?? 0,
  };
}

const compiledFor = remembered<Notation, Partial<Record<Syntax, SyntaxMachine>>>(() => ({}));

export function machineFor(notation: Notation, syntax: Syntax): SyntaxMachine {
  return (compiledFor(notation)[syntax] ??= compile(notation, syntax));
}
