// All async calls of a thread share one slice of time in each turn of the event loop. The call that
// has worked least goes first, so a short one is not left behind long ones.

const SLICE_MILLISECONDS = 4;
/** Calls are ranked by the time they have taken: up to this much, up to four times that, and so on. */
const FIRST_RANK_MILLISECONDS = 0.25;
const RANKS = 8;
/** The most calls that are resumed in one turn of the event loop. */
const MOST_RESUMED = 256;
/** The value of `end` once a slice is over, so that later callbacks need not read the clock. */
const OVER = 0;

interface Waiter {
  readonly arrival: number;
  readonly resume: () => void;
  next?: Waiter;
}

class Queue {
  first: Waiter | undefined;
  private last: Waiter | undefined;

  add(waiter: Waiter): void {
    if (this.first && this.last) this.last.next = waiter;
    else this.first = waiter;
    this.last = waiter;
  }

  take(): Waiter | undefined {
    const { first } = this;
    this.first = first?.next;
    if (!this.first) this.last = undefined;
    return first;
  }
}

export function later(callback: () => void): void {
  ((globalThis as Partial<typeof globalThis>).setImmediate ?? setTimeout)(callback);
}

class Slices {
  private end = OVER;
  /** Until this time, the call that is running does not give way to shorter ones. */
  private graceEnd = 0;
  private readonly queues = Array.from({ length: RANKS }, () => new Queue());
  private arrivals = 0;
  private waiting = 0;
  /** How many callbacks are scheduled for the next turn of the event loop. */
  private ordered = 0;

  hasRoom(rank: number, now: number): boolean {
    if (now >= this.end) return false;
    if (this.waiting === 0 || now < this.graceEnd) return true;
    return this.queues.findIndex(({ first }) => first) >= rank;
  }

  wait(rank: number, resume: () => void): void {
    this.queues[rank]?.add({ arrival: this.arrivals++, resume });
    this.waiting++;
    this.order();
  }

  /**
   * Schedules a separate callback for each waiting call. Promises settle between callbacks, so one
   * call has done its work before the clock is read for the next.
   */
  private order(): void {
    while (this.ordered < Math.min(this.waiting, MOST_RESUMED))
      later(this.ordered++ === 0 ? this.open : this.resumeNext);
  }

  /** Starts a slice. Its first half goes to the calls that waited longest, so that none starves. */
  private readonly open = (): void => {
    this.ordered = 0;
    const now = performance.now();
    this.graceEnd = now + SLICE_MILLISECONDS / 2;
    this.end = now + SLICE_MILLISECONDS;
    this.resume(this.oldestQueue());
    this.order();
  };

  private readonly resumeNext = (): void => {
    if (this.waiting === 0 || this.end === OVER) return;
    const now = performance.now();
    if (now >= this.end) this.end = OVER;
    else this.resume(now < this.graceEnd ? this.oldestQueue() : this.lowestQueue());
  };

  private lowestQueue(): Queue | undefined {
    return this.queues.find(({ first }) => first);
  }

  private oldestQueue(): Queue {
    const arrivalIn = ({ first }: Queue): number => first?.arrival ?? Infinity;
    return this.queues.reduce((one, other) => (arrivalIn(other) < arrivalIn(one) ? other : one));
  }

  private resume(queue: Queue | undefined): void {
    const waiter = queue?.take();
    if (!waiter) return;
    this.waiting--;
    waiter.resume();
  }
}

const slices = /* @__PURE__ */ new Slices();

/** Tracks how long one async call has worked, and when it must give way to others. */
export class TimeShare {
  private worked = 0;
  private rank = 0;
  /** When `worked` was last updated, or `undefined` after `rest`. */
  private since: number | undefined;

  private count(now: number): void {
    this.worked += now - (this.since ?? now);
    this.since = now;
    while (this.rank < RANKS - 1 && this.worked > FIRST_RANK_MILLISECONDS * 4 ** this.rank)
      this.rank++;
  }

  /** Something to await before more work, if the slice is used up or a shorter call is waiting. */
  turnIfDue(): Promise<void> | undefined {
    const now = performance.now();
    this.count(now);
    if (slices.hasRoom(this.rank, now)) return undefined;
    return new Promise((resume) =>
      slices.wait(this.rank, () => {
        this.since = performance.now();
        resume();
      }),
    );
  }

  /** Stops the clock before the call waits for something else, which does not count as work. */
  rest(): void {
    this.count(performance.now());
    this.since = undefined;
  }
}
