import { ownText } from './own-text.js';

/** The two newest entries always stay, so that one conversion keeps both its systems. */
const LEAST_ENTRIES = 2;

/** A cache that evicts its oldest entries when their total weight exceeds `mostWeight`. */
export class BoundedCache<Key, Value> {
  private readonly entries = new Map<Key, Value>();
  private weight = 0;

  constructor(
    private readonly mostWeight: number,
    private readonly weightOf: (value: Value) => number,
  ) {}

  get(key: Key): Value | undefined {
    return this.entries.get(key);
  }

  add(key: Key, value: Value): Value {
    const { entries } = this;
    entries.set(ownText(key), value);
    this.weight += this.weightOf(value);
    for (const [oldKey, old] of entries) {
      if (this.weight <= this.mostWeight || entries.size <= LEAST_ENTRIES) break;
      entries.delete(oldKey);
      this.weight -= this.weightOf(old);
    }
    return value;
  }
}
