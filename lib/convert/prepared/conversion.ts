// The compiled conversion behind converters, BigInt calls, bytes, columns and streams. It tries a
// short value on the short path, and gives every value that is declined to the general path.

import type { NewBytes } from '../../engine/digits.js';
import type { Job } from '../../engine/jobs/job.js';
import { runJob, runJobAsync } from '../../engine/jobs/run.js';
import type { AsyncControl } from '../../foundation/runtime/async-control.js';
import { finishAsync, turnIfDue } from '../../foundation/runtime/event-loop.js';
import type { Steps } from '../../foundation/runtime/steps.js';
import { decodeInSteps, encodeInSteps } from '../../general/byte-path.js';
import { checkRoute } from '../../general/check-route.js';
import { convertInSteps, formatInSteps, parseInSteps } from '../../general/general-path.js';
import { byteLengthFor, spellsBytes } from '../../general/plan/bytes.js';
import { roundQuotient } from '../../general/plan/rounding.js';
import { snapshotOf } from '../../general/read/snapshot.js';
import { isInstant, MAX_SHORT_UNITS, MAX_TEXT_UNITS } from '../../short/bounds.js';
import type { NativePath, Scaled } from '../../short/native/native-path.js';
import { ShortPath } from '../../short/short-path.js';
import type { Notation } from '../../system/notation.js';
import type { Route } from '../../system/route.js';
import type { Settings } from '../../system/settings.js';
import { copyOfBytes, keptBytes } from '../bytes/byte-input.js';

export class Conversion implements Route {
  private forNumbers: ShortPath | undefined;
  private forBytes: ShortPath | undefined;

  constructor(
    readonly source: Notation,
    readonly target: Notation,
    readonly settings: Settings,
  ) {
    checkRoute(this);
  }

  /** Compiled lazily: that takes milliseconds in a fresh process, and long numbers may skip it. */
  get short(): ShortPath {
    return (this.forNumbers ??= new ShortPath(
      this,
      spellsBytes(this) ? 'bytes' : this.settings.strict ? 'strict' : 'lenient',
    ));
  }

  /** The short path for `encode` and `decode`, whose text is nothing but digits. */
  private get shortForBytes(): ShortPath {
    return (this.forBytes ??= new ShortPath(this, 'digits'));
  }

  /** The addon's way to convert many values at once, if it has one for this conversion. */
  get native(): NativePath | undefined {
    return this.short.native;
  }

  /** The steps that convert a value on the general path. */
  steps(value: unknown, job: Job): Steps<string> {
    return convertInSteps(value, this, job);
  }

  convert(value: unknown): string {
    const isLong = typeof value === 'string' && value.length > MAX_SHORT_UNITS;
    return (isLong ? undefined : this.short.convert(value)) ?? this.convertGenerally(value);
  }

  /** Converts a value on the short path if that takes well under 1 ms, or returns `undefined`. */
  convertAtOnce(value: unknown): string | undefined {
    return isInstant(value) ? this.short.convert(value) : undefined;
  }

  /** Converts without blocking. It may throw synchronously as well as reject. */
  convertAsync(value: unknown, control: AsyncControl): Promise<string> {
    control.signal?.throwIfAborted();
    const short = this.convertAtOnce(value);
    if (short === undefined) return this.convertInBackground(value, control);
    control.onProgress?.(1);
    // A loop of short calls would otherwise never leave the microtask queue.
    return control.share.turnIfDue()?.then(() => short) ?? Promise.resolve(short);
  }

  /** Async with a `control`, blocking without. A short value's result never costs a promise. */
  convertSoon(value: unknown, control: AsyncControl | undefined): string | Promise<string> {
    if (!control) return this.convert(value);
    return this.convertAtOnce(value) ?? this.convertInBackground(value, control);
  }

  convertGenerally(value: unknown): string {
    return runJob(this.settings, (job) => this.steps(value, job));
  }

  convertInBackground(value: unknown, control: AsyncControl): Promise<string> {
    const { settings } = this;
    const suitsTask =
      typeof value === 'string' && !isInstant(value) && value.length <= MAX_TEXT_UNITS;
    return runJobAsync(settings, control, (job) =>
      suitsTask
        ? this.convertWhole(value, job, control)
        : this.steps(snapshotOf(value, settings), job),
    );
  }

  /** Reads a whole number. A fraction is rounded. */
  parse(text: string): bigint {
    const short = this.short.parse(text);
    return typeof short === 'object' ? this.rounded(short) : (short ?? this.parseGenerally(text));
  }

  parseGenerally(text: string): bigint {
    return runJob(this.settings, (job) => parseInSteps(text, this, job));
  }

  format(integer: bigint): string {
    return this.short.format(integer) ?? this.formatGenerally(integer);
  }

  formatGenerally(integer: bigint): string {
    return runJob(this.settings, (job) => formatInSteps(integer, this, job));
  }

  encode(bytes: ArrayLike<unknown>): string {
    const short = bytes instanceof Uint8Array ? this.shortForBytes.encode(bytes) : undefined;
    return short ?? runJob(this.settings, (job) => this.encodingSteps(bytes, job));
  }

  *encodingSteps(bytes: ArrayLike<unknown>, job: Job): Steps<string> {
    return yield* encodeInSteps(yield* copyOfBytes(bytes, job), this, job);
  }

  /** Reads text as bytes. Unless `isBare`, white space and `0x` may stand around the digits. */
  decode(text: string, isBare: boolean): NewBytes {
    return (
      this.shortForBytes.decode(text, byteLengthFor(this)) ??
      runJob(this.settings, (job) => this.decodingSteps(text, isBare, job))
    );
  }

  *decodingSteps(text: string, isBare: boolean, job: Job): Steps<NewBytes> {
    return yield* keptBytes(yield* decodeInSteps(text, this, isBare, job), job);
  }

  /** Has the addon read, convert and write the text. Falls back to the general path. */
  private async convertWhole(text: string, job: Job, control: AsyncControl): Promise<string> {
    const turn = turnIfDue(control);
    if (turn) await turn;
    const soon = this.native?.convertString(text, job);
    control.share.rest();
    return (await soon) ?? finishAsync(this.steps(text, job), control);
  }

  private rounded([unscaled, places]: Scaled): bigint {
    const unit = BigInt(this.source.base) ** BigInt(places);
    return roundQuotient(unscaled / unit, unscaled % unit, unit, this.settings.rounding);
  }
}
