// The addon scans runs of ordinary items (lines, or elements of an array) several times as fast as
// `JsonScanner`. It stops at any unusual item, and leaves that one to `JsonScanner`.

import { activeEngine } from '#active-engine';
import { FORMS, type Cells } from '../records/cells.js';
import type { Step } from './paths.js';
import type { JsonTokens } from './tokens.js';

/** The addon declines an item that is nested deeper than this. */
export const NATIVE_DEPTH = 64;
/** After a call in which the addon takes nothing, this many items are not offered to it. */
const REST_ITEMS = 16;
const LEAST_ROOM = 2 ** 10;

/** As `PathStep` in native/core/tables/json_items.h. */
const STEP_WORDS = 7;
const Rule = { takesScalar: 1, takesEvery: 2, declines: 4, isOptional: 8 } as const;
const Met = { reached: 1, null: 2, sought: 4 } as const;

const isEnd = (step: Step | undefined): boolean =>
  step?.isField === true && step.following.length === 0;

export class NativeItems {
  private readonly engine = activeEngine();
  private readonly indices = new Map<Step, number>();
  private readonly steps: Int32Array;
  private readonly names: Buffer;
  private readonly counts = new Int32Array(2);
  private rest = 0;

  constructor(
    list: Step,
    isOptional: boolean,
    private readonly areLines: boolean,
  ) {
    const [all, words] = [[list], [] as number[]];
    let nameEnd = 0;
    for (const step of all) {
      const { name, following, every, isField } = step;
      // The path `*` also matches a record that is a scalar.
      const taker = step === list.every && following.length === 1 ? every : step;
      const rules =
        (isEnd(taker) ? Rule.takesScalar : 0) |
        (every ? Rule.takesEvery : 0) |
        (isField || (every && following.length > 1) ? Rule.declines : 0) |
        (isOptional ? Rule.isOptional : 0);
      this.indices.set(step, this.indices.size);
      const tag = FORMS * (taker?.field ?? 0);
      words.push(
        nameEnd,
        (nameEnd += name.length),
        all.length,
        all.push(...following),
        rules,
        tag,
        0,
      );
    }
    this.steps = Int32Array.from(words);
    this.names = Buffer.concat(all.map(({ name }) => name));
  }

  /** Takes the items between `start` and `end` that `step` leads to, and returns how far it got. */
  take(tokens: JsonTokens, start: number, end: number, step: Step, cells: Cells): number {
    if (!this.engine.findJsonItems || this.rest-- > 0) return start;
    const { steps, names, counts } = this;
    const bytes = tokens.bytes.subarray(0, Math.max(start, end));
    const index = this.indices.get(step) ?? 0;
    const room = cells.room(LEAST_ROOM);
    const stop = this.engine.findJsonItems(
      bytes,
      start,
      this.areLines,
      steps,
      names,
      index,
      room,
      counts,
    );
    cells.count += counts[0] ?? 0;
    tokens.lines += counts[1] ?? 0;
    this.rest = stop > start ? 1 : REST_ITEMS;
    return stop;
  }

  /** Copies to each `Step` whether the addon ever reached it, met a null there, or sought it. */
  markSteps(): void {
    for (const [step, index] of this.indices) {
      const met = this.steps[STEP_WORDS * (index + 1) - 1] ?? 0;
      if (met & Met.reached) step.reachedAt ||= 1;
      if (met & Met.null) step.nullAt ||= 1;
      if (met & Met.sought) step.soughtAt ||= 1;
    }
  }
}
