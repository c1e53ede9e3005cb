import type { NewBytes } from '../engine/digits.js';
import type { LimitOptions } from '../settings/options.js';
import {
  layoutSettings,
  LIMIT_OPTIONS,
  settingsFrom,
  type Settings,
} from '../settings/settings.js';
import { ArgumentCache } from '../short/argument-cache.js';
import { ShortPath } from '../short/short-path.js';
import type { Job } from '../engine/job.js';
import { runJob, runJobAsync } from '../engine/run.js';
import type { Steps } from '../engine/steps.js';
import { ASYNC_OPTIONS, controlFrom, type AsyncOptions } from '../engine/async-control.js';
import { argument } from '../errors/arguments.js';
import type { System } from '../numeral-system.js';
import type { Alphabet } from '../system/alphabet.js';
import { resolveSystem } from '../system/resolve.js';
import { snapshotOf } from '../text/snapshot.js';
import { writeText } from '../text/write-text.js';
import {
  byteAlphabet,
  decodeDigits,
  encodeBytes,
  lengthFor,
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
  readonly alphabet: Alphabet;
  readonly settings: Settings;
  readonly length: number | undefined;
  readonly short: ShortPath;
}

function codecs(known: readonly string[]): ArgumentCache<Codec, System, unknown> {
  return new ArgumentCache((system: System, options: unknown) => {
    const alphabet = byteAlphabet(resolveSystem(system));
    const fields = argument.fields('the options', options, known);
    const settings = settingsFrom(fields);
    const length = lengthFor(alphabet, argument.optionalInteger('length', fields.length, 0));
    if (alphabet.definition.layout) layoutSettings(settings, alphabet.width);
    return {
      alphabet,
      settings,
      length,
      short: ShortPath.of(alphabet, alphabet, settings, 'digits'),
    };
  });
}

const encoders = codecs(ENCODE_OPTIONS);
const decoders = codecs(DECODE_OPTIONS);

export function* encodeSteps(
  bytes: ArrayLike<unknown>,
  alphabet: Alphabet,
  width: number | undefined,
  job: Job,
): Steps<string> {
  return yield* writeText(
    yield* encodeBytes(yield* copyOfBytes(bytes, job), alphabet, width, true, job),
    alphabet,
    job,
  );
}

export function* decodeSteps(
  text: string,
  alphabet: Alphabet,
  length: number | undefined,
  job: Job,
): Steps<NewBytes> {
  const digits = yield* readDigitsOnly(text, alphabet, job);
  return yield* keptBytes(yield* decodeDigits(digits, alphabet, length, job), job);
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
  const { alphabet, settings, short } = encoders.get(system, options);
  return (
    (checked instanceof Uint8Array ? short.encode(checked) : undefined) ??
    runJob(settings, (job) => encodeSteps(checked, alphabet, settings.width, job))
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
  const { alphabet, settings, length, short } = decoders.get(system, options);
  return (
    short.decode(text, length) ??
    runJob(settings, (job) => decodeSteps(text, alphabet, length, job))
  );
}

/** {@link encode}, without blocking the event loop. */
export async function encodeAsync(
  bytes: Bytes,
  system: System,
  options?: EncodeOptions & AsyncOptions,
): Promise<string> {
  const checked = checkedBytes(bytes);
  const alphabet = byteAlphabet(resolveSystem(system));
  const fields = argument.fields('the options', options, [...ENCODE_OPTIONS, ...ASYNC_OPTIONS]);
  const settings = settingsFrom(fields);
  return runJobAsync(settings, controlFrom(fields), (job) =>
    encodeSteps(snapshotOf(checked, settings), alphabet, settings.width, job),
  );
}

/** {@link decode}, without blocking the event loop. */
export async function decodeAsync(
  text: string,
  system: System,
  options?: DecodeOptions & AsyncOptions,
): Promise<NewBytes> {
  argument.text('The text', text);
  const alphabet = byteAlphabet(resolveSystem(system));
  const fields = argument.fields('the options', options, [...DECODE_OPTIONS, ...ASYNC_OPTIONS]);
  const length = argument.optionalInteger('length', fields.length, 0);
  return runJobAsync(settingsFrom(fields), controlFrom(fields), (job) =>
    decodeSteps(text, alphabet, length, job),
  );
}
