// Follows the paths through the values that the scanner meets. It takes a cell where a path ends,
// and remarks on a record that lacks a field, or has something there that is no number.

import { quote } from '../../errors/describe.js';
import { option, type Phrase } from '../../errors/phrase.js';
import { worded } from '../../errors/radix-error.js';
import { UTF8 } from '../input/charsets.js';
import { Cells, Form } from '../records/cells.js';
import type { HeldBytes } from '../records/held-bytes.js';
import { QUOTE } from '../records/stop-finder.js';
import { treeOf, type Step } from './paths.js';
import { OPEN_OBJECT, type JsonTokens } from './tokens.js';

const SHOWN_KEYS = 20;
const SHOWN_BYTES = 256;
/** A line of JSON Lines is scanned whole, so there must be a limit to what is said of it. */
const MAX_REMARKS = 2 ** 12;

/** A value on a path. Levels are used again and again. */
class Level {
  /** The first `count` of these are the steps that lead to it. */
  readonly steps: Step[] = [];
  count = 0;
  start = 0;
  lines = 0;
  /** It is 0 until it is needed, or the start is about to be dropped. */
  column = 0;
  elements = 0;
  /** Its first keys, for a message: where they are, and the text of those that have been dropped. */
  readonly keyBounds = new Int32Array(2 * SHOWN_KEYS);
  keyCount = 0;
  readonly keys: string[] = [];
}

export class Walk {
  /** How many objects and arrays it is inside. */
  depth = 0;
  /** Whether the value that comes next is on a path, and whether one ends there. */
  isOnPath = false;
  isField = false;
  /** Whether the records are the elements of a document. */
  isInList = false;
  cells = new Cells();
  private readonly root: Step;
  private readonly goals: readonly Step[];
  private here = new Level();
  private outer = this.here;
  private readonly levels = [this.here];
  private clock = 0;
  private isInString = false;

  constructor(
    private readonly held: HeldBytes,
    private readonly tokens: JsonTokens,
    paths: readonly string[],
    private readonly isOptional: boolean,
  ) {
    ({ root: this.root, goals: this.goals } = treeOf(paths));
  }

  /** A record that is no object or array is itself what `*` stands for. */
  record(isScalar: boolean): void {
    this.moveTo(0);
    this.nextValue();
    this.reach(this.root);
    if (isScalar && this.root.every?.isField) this.reach(this.root.every);
  }

  /** Takes the key that has these bytes, with its quotes. */
  member(open: number, end: number): void {
    const { tokens, outer } = this;
    if (outer.keyCount < SHOWN_KEYS) {
      outer.keyBounds[2 * outer.keyCount] = open + 1;
      outer.keyBounds[2 * outer.keyCount++ + 1] = end - 1;
    }
    if (tokens.hasEscapes) this.followText(tokens.parsed(open, end));
    else if (this.isSealed(open, end)) this.followText(tokens.text(open + 1, end - 1));
    else this.follow(tokens.bytes, open + 1, end - 1);
  }

  element(): void {
    const { outer } = this;
    const index = outer.elements++;
    this.nextValue();
    for (let item = 0; item < outer.count; item++) {
      const step = outer.steps[item];
      this.reach(step?.every);
      if (!step?.hasIndices) continue;
      const name = Buffer.from(String(index));
      this.reach(step.follow(name, 0, name.length));
    }
  }

  /** Takes a string, a number or a word that is on a path. */
  scalar(start: number, end: number): void {
    const { tokens, here } = this;
    const isString = tokens.at(start) === QUOTE;
    if (!isString && tokens.isNull(start, end)) {
      for (let item = 0; item < here.count; item++) this.stepAt(item).nullAt = this.clock;
      return;
    }
    this.begin(start);
    if (this.isField) this.take(start, end, isString);
    this.checkGoals(end);
  }

  /** The same for a string at which no path ends, if it comes in parts. */
  openString(start: number): void {
    this.begin(start);
    this.isInString = true;
  }

  closeString(end: number): void {
    this.isInString = false;
    this.checkGoals(end);
  }

  private take(start: number, end: number, isString: boolean): void {
    const { tokens } = this;
    if (isString) {
      if (end - start > 2) this.cells.add(start + 1, end - 1, Form.quoted);
    } else if (tokens.isNumber(start)) {
      this.cells.add(start, end, Form.unquoted);
    } else {
      this.refuse(quote(tokens.text(start, Math.min(end, start + SHOWN_BYTES))));
    }
  }

  /** Goes into an object or an array that is on a path, and says so, if a path leads on there. */
  enter(open: number): boolean {
    const { here } = this;
    this.begin(open);
    if (this.isField) this.refuse(this.tokens.at(open) === OPEN_OBJECT ? 'an object' : 'an array');
    let leadsOn = false;
    for (let item = 0; item < here.count; item++) {
      const step = this.stepAt(item);
      leadsOn ||= step.leadsOn;
      if (step.every) step.every.foundAt = this.clock;
    }
    if (leadsOn) this.moveTo(this.depth + 1);
    this.isOnPath = this.isField = false;
    return leadsOn;
  }

  leave(close: number): void {
    this.moveTo(this.depth - 1);
    this.checkGoals(close);
  }

  /** Keeps what a message may need of the bytes that have been scanned, as they will be dropped. */
  pause(): void {
    for (const level of this.levels.slice(0, this.depth + Number(this.isInString))) {
      this.settle(level);
      level.lines -= this.tokens.lines;
    }
  }

  unusedFields(): string[] {
    const isUnused = (goal: Step): boolean => !!goal.scope?.reachedAt && !goal.isMetSince(1);
    return this.isOptional ? this.goals.filter(isUnused).map(({ path }) => path) : [];
  }

  private stepAt(item: number): Step {
    return this.here.steps[item] ?? this.root;
  }

  private moveTo(depth: number): void {
    const { levels } = this;
    this.depth = depth;
    this.here = levels[depth] ??= new Level();
    if (depth > 0) this.outer = levels[depth - 1] ?? this.here;
  }

  private nextValue(): void {
    this.clock++;
    this.here.count = 0;
    this.isOnPath = this.isField = false;
  }

  private begin(start: number): void {
    const { here } = this;
    here.start = start;
    here.lines = this.tokens.lines;
    here.column = here.elements = here.keyCount = 0;
    if (here.keys.length > 0) here.keys.length = 0;
  }

  private isSealed(begin: number, end: number): boolean {
    if (this.held.charset === UTF8) return false;
    for (let index = begin; index < end; index++) if (this.tokens.at(index) >= 0x80) return true;
    return false;
  }

  private follow(key: Uint8Array, begin: number, end: number): void {
    const { steps, count } = this.outer;
    this.nextValue();
    for (let item = 0; item < count; item++) {
      const step = steps[item];
      this.reach(step?.follow(key, begin, end));
      this.reach(step?.every);
    }
  }

  private followText(key: string): void {
    const bytes = Buffer.from(key);
    this.follow(bytes, 0, bytes.length);
  }

  private reach(step: Step | undefined): void {
    const { here, clock } = this;
    if (!step || step.reachedAt === clock) return;
    step.reachedAt = clock;
    for (let goal: Step | undefined = step; goal; goal = goal.scope) goal.foundAt = clock;
    here.steps[here.count++] = step;
    this.isOnPath = true;
    this.isField ||= step.isField;
  }

  /** For the value that ends at `end`. */
  private checkGoals(end: number): void {
    if (this.isOptional) return;
    for (let item = 0; item < this.here.count; item++) {
      const { goals, reachedAt } = this.stepAt(item);
      for (let index = 0; index < goals.length; index++) {
        const goal = goals[index];
        if (!goal || goal.isMetSince(reachedAt)) continue;
        this.miss(goal.path, end);
        return;
      }
    }
  }

  private miss(path: string, end: number): void {
    this.remark(end, () => {
      const keys = this.here.keys.map(quote).join(', ');
      const advice =
        this.isInList && path.startsWith('*.')
          ? `. A path starts inside each element of a list, so try ${quote(path.slice(2))}`
          : ['. If a record may lack it, use ', option('optional', true)];
      return [`There is no field ${quote(path)}${keys && `: the record has ${keys}`}`, advice];
    });
  }

  private refuse(value: string): void {
    const path = this.here.steps.find(({ isField }) => isField)?.path ?? '';
    const advice = value === 'an array' ? `. For its elements, use ${quote(`${path}.*`)}` : '';
    const problem = `The field ${quote(path)} must be a number or a string, but is ${value}`;
    this.remark(this.here.start, () => [problem, advice]);
  }

  /** It is about the value here, and takes its turn among the cells at `offset`. */
  private remark(offset: number, word: () => [problem: string, advice: Phrase]): void {
    const { here, cells } = this;
    if (cells.remarks.length >= MAX_REMARKS) return;
    // Columns are counted forward, so the levels around it come first.
    for (const level of this.levels.slice(0, this.depth + 1)) this.settle(level);
    const [problem, advice] = word();
    const error = worded('INVALID_NUMBER', { problem, advice });
    cells.addRemark(offset, { error, lines: here.lines, column: here.column });
  }

  private settle(level: Level): void {
    const { keys, keyBounds } = level;
    level.column ||= this.held.columnAt(level.start);
    while (keys.length < level.keyCount) {
      const [begin = 0, end = 0] = keyBounds.subarray(2 * keys.length);
      keys.push(this.tokens.text(begin, Math.min(end, begin + SHOWN_BYTES)));
    }
  }
}
