// Follows the paths through the values that the scanner meets. It adds a cell where a path ends,
// and a remark (an error) where a record lacks a field, or has something there that is no number.

import { quote } from '../../../foundation/errors/describe.js';
import { option, type Phrase } from '../../../foundation/errors/phrase.js';
import { worded } from '../../../foundation/errors/radix-error.js';
import { Form, FORMS, type Cells } from '../records/cells.js';
import type { HeldBytes } from '../records/held-bytes.js';
import { QUOTE } from '../records/stop-finder.js';
import { NativeItems } from './native-items.js';
import { treeOf, type Step } from './paths.js';
import { OPEN_ARRAY, OPEN_OBJECT, type JsonTokens } from './tokens.js';

const SHOWN_KEYS = 20;
const SHOWN_BYTES = 256;

export interface Paths {
  readonly paths: readonly string[];
  readonly isOptional: boolean;
  /** Each path's conversion. They are only compared by identity. */
  readonly choices: readonly unknown[];
}

/** The state of a value on a path. One object per depth is reused for all values there. */
class Level {
  /** The step that leads to this value, and any others, where paths overlap. */
  step: Step;
  others: Step[] | undefined = undefined;
  start = 0;
  lines = 0;
  /** The column of `start`. It is 0 until a message needs it or those bytes are to be dropped. */
  column = 0;
  /** How many array elements and object members have been seen in this value. */
  elements = 0;
  members = 0;
  /** The first keys, for messages: their offsets, and their text once `settle` has saved it. */
  readonly keyBounds = new Int32Array(2 * SHOWN_KEYS);
  keys: string[] | undefined = undefined;

  constructor(root: Step) {
    this.step = root;
  }
}

export class Walk {
  /** How many objects and arrays the walk is inside. */
  depth = 0;
  /** Whether the value that comes next is on a path. */
  isOnPath = false;
  /** Absent while the syntax alone is checked. */
  cells: Cells | undefined;
  /** The root step. It matches a top-level array, and its `*` matches each record. */
  private readonly list: Step;
  private readonly goals: readonly Step[];
  /** The enclosing object or array, and the value that comes next. */
  private outer: Level;
  private here: Level;
  private readonly levels: Level[];
  private readonly native: NativeItems;
  private isInString = false;
  private clock = 0;

  constructor(
    private readonly held: HeldBytes,
    private readonly tokens: JsonTokens,
    private readonly given: Paths,
  ) {
    const { paths, isOptional } = given;
    ({ list: this.list, goals: this.goals } = treeOf(paths));
    this.levels = [(this.outer = this.here = new Level(this.list))];
    this.native = new NativeItems(this.list, isOptional, !tokens.isDocument);
  }

  /** Lets the addon scan lines, or this array's elements, up to `end`. Returns where it stopped. */
  passItems(start: number, end: number): number {
    const { step, others } = this.outer;
    const isAlone = !others && step.following.length === 1;
    const item = this.tokens.isDocument ? isAlone && step.every : this.list.every;
    return item && this.cells ? this.native.take(this.tokens, start, end, item, this.cells) : start;
  }

  /** Starts a line or a document whose first byte is `byte`. */
  start(byte: number): void {
    if (this.depth > 0) this.moveTo(0);
    this.nextValue();
    this.reach(byte === OPEN_ARRAY ? this.list : this.list.every);
  }

  /** Follows an object's key. The range from `open` to `end` includes its quotes. */
  member(open: number, end: number): void {
    const { outer, tokens } = this;
    const index = 2 * outer.members++;
    if (index < 2 * SHOWN_KEYS) {
      outer.keyBounds[index] = open;
      outer.keyBounds[index + 1] = end;
    }
    if (tokens.isPlain(open)) this.follow(tokens.bytes, open + 1, end - 1);
    else this.followText(tokens.parsed(open, end));
  }

  element(): void {
    const { step, others } = this.outer;
    const index = this.outer.elements++;
    if (others || step.hasIndices) {
      this.followText(String(index));
    } else {
      this.nextValue();
      this.reach(step.every);
    }
  }

  /** Handles a string, a number or a word such as `null` that is on a path. */
  scalar(start: number, end: number): void {
    const { tokens, here } = this;
    const isString = tokens.at(start) === QUOTE;
    if (!isString && tokens.isNull(start, end)) {
      here.step.nullAt = this.clock;
      for (const step of here.others ?? []) step.nullAt = this.clock;
      return;
    }
    this.begin(start);
    const field = this.fieldOfScalar();
    const rival = field && here.others && this.rivalOf(field);
    const tag = FORMS * (field?.field ?? 0);
    if (field && rival) {
      const problem = `The fields ${quote(field.path)} and ${quote(rival.path)} both lead here, with two conversions`;
      this.remark(start, field.path, () => [problem, '']);
    } else if (field && isString) {
      if (end - start > 2) this.cells?.add(start + 1, end - 1, tag + Form.quoted);
    } else if (field) {
      if (tokens.isNumber(start)) this.cells?.add(start, end, tag + Form.unquoted);
      else this.refuse(field, quote(tokens.text(start, Math.min(end, start + SHOWN_BYTES))));
    }
    this.checkGoals(end);
  }

  /** Starts a string that arrives in parts. Returns false for a field, which must come whole. */
  openString(start: number): boolean {
    this.begin(start);
    return (this.isInString = !this.fieldOfScalar());
  }

  closeString(end: number): void {
    this.isInString = false;
    this.checkGoals(end);
  }

  /** Enters an object or an array if a path continues inside it, and returns whether one does. */
  enter(open: number): boolean {
    const { here } = this;
    this.begin(open);
    let leadsOn = this.pass(here.step);
    for (const step of here.others ?? []) leadsOn = this.pass(step) || leadsOn;
    this.isOnPath = false;
    if (leadsOn) this.moveTo(this.depth + 1);
    return leadsOn;
  }

  leave(close: number): void {
    this.moveTo(this.depth - 1);
    this.checkGoals(close);
  }

  /** Saves what a message may need from the scanned bytes, before they are dropped. */
  pause(): void {
    for (const level of this.levels.slice(0, this.depth + Number(this.isInString))) {
      this.settle(level);
      level.lines -= this.tokens.lines;
    }
  }

  unusedFields(): string[] {
    this.native.markSteps();
    const isUnused = (goal: Step): boolean => !!goal.scope?.reachedAt && !goal.isMetSince(1);
    return this.given.isOptional ? this.goals.filter(isUnused).map(({ path }) => path) : [];
  }

  private moveTo(depth: number): void {
    const { levels } = this;
    this.depth = depth;
    this.here = levels[depth] ??= new Level(this.list);
    if (depth > 0) this.outer = levels[depth - 1] ?? this.here;
  }

  private nextValue(): void {
    this.clock++;
    this.here.others = undefined;
    this.isOnPath = false;
  }

  private begin(start: number): void {
    const { here } = this;
    here.start = start;
    here.lines = this.tokens.lines;
    here.column = here.elements = here.members = 0;
    here.keys = undefined;
  }

  private followText(key: string): void {
    const bytes = Buffer.from(key);
    this.follow(bytes, 0, bytes.length);
  }

  private follow(key: Uint8Array, begin: number, end: number): void {
    const { step, others } = this.outer;
    this.nextValue();
    for (let from: Step | undefined = step, index = 0; from; from = others?.[index++]) {
      this.reach(from.follow(key, begin, end));
      this.reach(from.every);
    }
  }

  private reach(step: Step | undefined): void {
    if (!step || step.reachedAt === this.clock) return;
    step.reachedAt = this.clock;
    if (this.isOnPath) (this.here.others ??= []).push(step);
    else this.here.step = step;
    this.isOnPath = true;
  }

  /** The field that ends at this scalar, if any. The path `*` also matches a scalar record. */
  private fieldOfScalar(): Step | undefined {
    const { step, others } = this.here;
    if (step.isField) return step;
    if (step !== this.list.every || !step.every?.isField)
      return others?.find(({ isField }) => isField);
    step.every.reachedAt = this.clock;
    return step.every;
  }

  /** Another field that leads to the current value, but with a different conversion. */
  private rivalOf({ field }: Step): Step | undefined {
    const { choices } = this.given;
    return this.here.others?.find(
      (other) => other.isField && choices[other.field] !== choices[field],
    );
  }

  /** Applies a step to an object or an array, and returns whether a path continues inside. */
  private pass(step: Step): boolean {
    if (step.isField)
      this.refuse(step, this.tokens.at(this.here.start) === OPEN_OBJECT ? 'an object' : 'an array');
    if (step.every) step.every.soughtAt = this.clock;
    return step.following.length > 0;
  }

  /** Adds a remark if the value that ends at `end` lacks a required field. */
  private checkGoals(end: number): void {
    if (this.given.isOptional) return;
    const { step, others } = this.here;
    let goal = step.missedGoal();
    if (others) for (const other of others) goal ??= other.missedGoal();
    if (goal) this.miss(goal.path, end);
  }

  private miss(path: string, end: number): void {
    this.remark(end, path, () => {
      const keys = this.here.keys?.map(quote).join(', ') ?? '';
      const advice =
        this.list.reachedAt > 0 && path.startsWith('*.')
          ? `. A path starts inside each element of a list, so try ${quote(path.slice(2))}`
          : ['. If a record may lack it, use ', option('optional', true)];
      return [`There is no field ${quote(path)}${keys && `: the record has ${keys}`}`, advice];
    });
  }

  private refuse({ path }: Step, value: string): void {
    const advice = value === 'an array' ? `. For its elements, use ${quote(`${path}.*`)}` : '';
    const problem = `The field ${quote(path)} must be a number or a string, but is ${value}`;
    this.remark(this.here.start, path, () => [problem, advice]);
  }

  /** Records an error about the current value, ordered among the cells at `offset`. */
  private remark(
    offset: number,
    field: string,
    word: () => [problem: string, advice: Phrase],
  ): void {
    const { here, cells } = this;
    if (!cells) return;
    // `columnAt` is fast only for rising offsets, so the enclosing levels come first.
    for (const level of this.levels.slice(0, this.depth + 1)) this.settle(level);
    const [problem, advice] = word();
    const error = worded('INVALID_NUMBER', { problem, advice }, { field });
    cells.addRemark(offset, { error, lines: here.lines, column: here.column });
  }

  private settle(level: Level): void {
    level.column ||= this.held.columnAt(level.start);
    const keys = (level.keys ??= []);
    while (keys.length < Math.min(level.members, SHOWN_KEYS)) {
      const [open = 0, end = 0] = level.keyBounds.subarray(2 * keys.length);
      keys.push(this.tokens.text(open + 1, Math.min(end - 1, open + SHOWN_BYTES)));
    }
  }
}
