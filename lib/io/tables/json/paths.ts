// Dotted paths as one tree, so that a key is matched against all of them in one pass over its bytes.

import { argument } from '../../../foundation/errors/arguments.js';
import { count } from '../../../foundation/errors/describe.js';

const DOT = 0x2e;
/** The tree takes about a hundred times as much memory as the text of its paths. */
const MAX_UNITS = 2 ** 20;

/** A node in the byte trie of the names that may follow a step. */
class Letter {
  /** The first of the letters that may come next. */
  next: Letter | undefined = undefined;
  /** The step whose name ends with this letter. */
  step: Step | undefined = undefined;

  constructor(
    readonly byte: number,
    readonly sibling: Letter | undefined,
  ) {}

  after(byte: number): Letter | undefined {
    let letter = this.next;
    while (letter && letter.byte !== byte) letter = letter.sibling;
    return letter;
  }
}

/**
 * A node in the tree of paths: one name of a dotted path. A record and each `*` are scopes: every
 * value that a scope matches must contain all of that scope's `goals`.
 */
export class Step {
  readonly names = new Letter(DOT, undefined);
  /** The following step `*`, which matches any member or element. */
  every: Step | undefined = undefined;
  readonly following: Step[] = [];
  /** Whether a name that follows could be the index of an element. */
  hasIndices = false;
  /** Whether a path ends here, and if so that path's index. */
  isField = false;
  field = 0;
  /** For a scope: the steps at which its paths end or reach the next `*`. */
  readonly goals: Step[] = [];
  /** The walk's clock when it last reached this step, met a null here, and sought this `*`. */
  reachedAt = 0;
  nullAt = 0;
  soughtAt = 0;

  /** `path` is any one path through this step, for messages. */
  constructor(
    readonly name: Buffer,
    public path: string,
    readonly parent: Step | undefined,
    readonly scope: Step | undefined,
  ) {}

  /** The step that a key leads to. A key with dots, such as `a.b`, goes several steps at once. */
  follow(key: Uint8Array, begin: number, end: number): Step | undefined {
    let letter: Letter | undefined = this.names;
    for (let index = begin; letter && index < end; index++) {
      const byte = key[index] ?? 0;
      letter = byte === DOT ? letter.step?.names : letter.after(byte);
    }
    return letter?.step;
  }

  /** The first of this scope's goals that is missing from the value that it matched last. */
  missedGoal(): Step | undefined {
    return this.goals.find((goal) => !goal.isMetSince(this.reachedAt));
  }

  /** Whether this goal has been found, or a null on the way to it, at `time` or later. */
  isMetSince(time: number): boolean {
    if (this.reachedAt >= time || this.soughtAt >= time) return true;
    for (let step = this.parent; step && step !== this.scope; step = step.parent)
      if (step.nullAt >= time) return true;
    // A key with dots may have jumped over this `*`, straight to one of its goals.
    return this.goals.some(({ reachedAt }) => reachedAt >= time);
  }
}

function stepAfter(parent: Step, name: string, path: string): Step {
  let letter = parent.names;
  const bytes = Buffer.from(name);
  for (const byte of bytes)
    letter = letter.after(byte) ?? (letter.next = new Letter(byte, letter.next));
  const isScope = parent.parent?.every === parent;
  const step = letter.step ?? new Step(bytes, path, parent, isScope ? parent : parent.scope);
  if (!letter.step) parent.following.push((letter.step = step));
  parent.hasIndices ||= /^\d+$/.test(name);
  if (name === '*') parent.every = step;
  return step;
}

/** Builds the tree. Returns its root `list`, whose `*` is a record, and the goals of all scopes. */
export function treeOf(paths: readonly string[]): { list: Step; goals: readonly Step[] } {
  if (paths.reduce((units, { length }) => units + length, 0) > MAX_UNITS)
    throw argument.error(`The paths must have at most ${count(MAX_UNITS)} characters in all`);
  const list = new Step(Buffer.alloc(0), '', undefined, undefined);
  const root = stepAfter(list, '*', '');
  const goals = new Set<Step>();
  for (const [field, path] of paths.entries()) {
    let step = root;
    for (const name of path.split('.')) {
      step = stepAfter(step, name, path);
      if (name === '*') goals.add(step);
    }
    goals.add(Object.assign(step, { isField: true, field, path }));
  }
  for (const goal of goals) goal.scope?.goals.push(goal);
  return { list, goals: [...goals] };
}
