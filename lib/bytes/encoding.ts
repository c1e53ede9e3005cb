import { ArgumentCache } from '../conversion/argument-cache.js';
import type { NewBytes } from '../engine/digits.js';
import { argument } from '../errors/arguments.js';
import type { Job } from '../jobs/job.js';
import { runJob, runJobAsync } from '../jobs/run.js';
import type { System } from '../numeral-system/numeral-system.js';
import type { LimitOptions } from '../options/options.js';
import { layoutSettings, LIMIT_OPTIONS, settingsFrom, type Settings } from '../options/settings.js';
import { snapshotOf } from '../read/snapshot.js';
import { ASYNC_OPTIONS, controlFrom, type AsyncOptions } from '../runtime/async-control.js';
import type { Steps } from '../runtime/steps.js';
import { ShortPath } from '../short/short-path.js';
import type { Notation } from '../system/notation.js';
import { resolveSystem } from '../system/resolve.js';
import { writeText } from '../write/spelling.js';
import {
  decodeDigits,
  encodeBytes,
  lengthFor,
  notationForBytes,
  readDigitsOnly,
} from './byte-codec.js';
import { checkedBytes, copyOfBytes, keptBytes, type Bytes } from './byte-input.js';

/** The options of {@link encode}. */
export interface EncodeOptions extends LimitOptions {
  /** Writes exactly this many digits, or throws `OVERFLOW`. Zero bytes in front then do not count. */
  readonly width?: number | undefined;
}

/** The options of {@link decode}. */
export interface DecodeOptions extends LimitOptions {
  /** Gives exactly this many bytes, or throws `OVERFLOW`. Zero digits in front then do not count. */
  readonly length?: number | undefined;
}

const ENCODE_OPTIONS = ['width', ...LIMIT_OPTIONS];
const DECODE_OPTIONS = ['length', ...LIMIT_OPTIONS];

interface Codec {
  readonly notation: Notation;
  readonly settings: Settings;
  readonly length: number | undefined;
  readonly short: ShortPath;
}

function codecs(known: readonly string[]): ArgumentCache<Codec, System, unknown> {
  return new ArgumentCache((system: System, options: unknown) => {
    const notation = notationForBytes(resolveSystem(system));
    const fields = argument.fields('the options', options, known);
    const settings = settingsFrom(fields);
    const length = lengthFor(notation, argument.optionalInteger('length', fields.length, 0));
    if (notation.definition.layout) layoutSettings(settings, notation.width);
    return {
      notation,
      settings,
      length,
      short: ShortPath.of(notation, notation, settings, 'digits'),
    };
  });
}

const encoders = codecs(ENCODE_OPTIONS);
const decoders = codecs(DECODE_OPTIONS);

export function* encodeSteps(
  bytes: ArrayLike<unknown>,
  notation: Notation,
  width: number | undefined,
  job: Job,
): Steps<string> {
  return yield* writeText(
    yield* encodeBytes(yield* copyOfBytes(bytes, job), notation, width, true, job),
    notation,
    job,
  );
}

export function* decodeSteps(
  text: string,
  notation: Notation,
  length: number | undefined,
  job: Job,
): Steps<NewBytes> {
  const digits = yield* readDigitsOnly(text, notation, job);
  return yield* keptBytes(yield* decodeDigits(digits, notation, length, job), job);
}

/**
 * Writes bytes in any base, as base-x and bs58 do: one zero digit for each zero byte in front,
 * and then the number that the rest spell.
 *
 * @example
 * encode(Uint8Array.of(0, 255), systems.base58); // '15Q'
 */
export function encode(bytes: Bytes, system: System, options?: EncodeOptions): string {
  const checked = checkedBytes(bytes);
  const { notation, settings, short } = encoders.get(system, options);
  return (
    (checked instanceof Uint8Array ? short.encode(checked) : undefined) ??
    runJob(settings, (job) => encodeSteps(checked, notation, settings.width, job))
  );
}

/**
 * Reads what {@link encode} wrote. The text must be nothing but digits.
 *
 * @example
 * decode('15Q', systems.base58); // Uint8Array [0, 255]
 */
export function decode(text: string, system: System, options?: DecodeOptions): NewBytes {
  argument.text('The text', text);
  const { notation, settings, length, short } = decoders.get(system, options);
  return (
    short.decode(text, length) ??
    runJob(settings, (job) => decodeSteps(text, notation, length, job))
  );
}

/** {@link encode}, without blocking the event loop. */
export async function encodeAsync(
  bytes: Bytes,
  system: System,
  options?: EncodeOptions & AsyncOptions,
): Promise<string> {
  const checked = checkedBytes(bytes);
  const notation = notationForBytes(resolveSystem(system));
  const fields = argument.fields('the options', options, [...ENCODE_OPTIONS, ...ASYNC_OPTIONS]);
  const settings = settingsFrom(fields);
  return runJobAsync(settings, controlFrom(fields), (job) =>
    encodeSteps(snapshotOf(checked, settings), notation, settings.width, job),
  );
}

/** {@link decode}, without blocking the event loop. */
export async function decodeAsync(
  text: string,
  system: System,
  options?: DecodeOptions & AsyncOptions,
): Promise<NewBytes> {
  argument.text('The text', text);
  const notation = notationForBytes(resolveSystem(system));
  const fields = argument.fields('the options', options, [...DECODE_OPTIONS, ...ASYNC_OPTIONS]);
  const length = argument.optionalInteger('length', fields.length, 0);
  return runJobAsync(settingsFrom(fields), controlFrom(fields), (job) =>
    decodeSteps(text, notation, length, job),
  );
}
