import type { NewBytes } from '../../engine/digits.js';
import { runJobAsync } from '../../engine/jobs/run.js';
import { argument } from '../../foundation/errors/arguments.js';
import {
  ASYNC_OPTIONS,
  controlFrom,
  type AsyncOptions,
} from '../../foundation/runtime/async-control.js';
import { settingsForCodec } from '../../general/check-route.js';
import { snapshotOf } from '../../general/read/snapshot.js';
import type { LimitOptions } from '../../system/options.js';
import { resolveSystem } from '../../system/resolve.js';
import { LIMIT_OPTIONS, settingsOf } from '../../system/settings.js';
import type { System } from '../numeral-system.js';
import type { Conversion } from '../prepared/conversion.js';
import { conversionOf, conversions } from '../prepared/prepare.js';
import { checkedBytes, type Bytes } from './byte-input.js';

/** The options of {@link encode}. */
export interface EncodeOptions extends LimitOptions {
  /** Writes exactly this many digits, or throws `OVERFLOW`. Leading zero bytes are then ignored. */
  readonly width?: number | undefined;
}

/** The options of {@link decode}. */
export interface DecodeOptions extends LimitOptions {
  /**
   * Gives exactly this many bytes, or throws `OVERFLOW`. Leading zero digits are then ignored. A
   * text that is too long is refused from its length, before it is converted.
   */
  readonly length?: number | undefined;
}

const ENCODE_OPTIONS = ['width', ...LIMIT_OPTIONS];
const DECODE_OPTIONS = ['length', ...LIMIT_OPTIONS];

function codecFor(system: unknown, options: unknown, known: readonly string[]): Conversion {
  const notation = resolveSystem(system);
  return conversionOf(
    notation,
    notation,
    settingsForCodec(notation, 'to', settingsOf(options, known)),
  );
}

const toEncode = conversions.shelf((system: System, options: unknown) =>
  codecFor(system, options, ENCODE_OPTIONS),
);
const toDecode = conversions.shelf((system: System, options: unknown) =>
  codecFor(system, options, DECODE_OPTIONS),
);

/**
 * Writes bytes in any base, as base-x and bs58 do: one zero digit for each zero byte in front,
 * and then the number that the rest spell. Hex has two digits a byte, and a packed system, such as
 * `rfc4648Base64`, packs their bits.
 *
 * @example
 * encode(Uint8Array.of(0, 255), systems.base58); // '15Q'
 */
export function encode(bytes: Bytes, system: System, options?: EncodeOptions): string {
  const checked = checkedBytes(bytes);
  return toEncode.get(system, options).encode(checked);
}

/**
 * Reads what {@link encode} wrote. The text must be nothing but digits, apart from the system's own
 * `prefix`, `suffix` and `ignore`.
 *
 * @example
 * decode('15Q', systems.base58); // Uint8Array [0, 255]
 */
export function decode(text: string, system: System, options?: DecodeOptions): NewBytes {
  argument.text('The text', text);
  return toDecode.get(system, options).decode(text, true);
}

/** {@link encode}, without blocking the event loop. */
export async function encodeAsync(
  bytes: Bytes,
  system: System,
  options?: EncodeOptions & AsyncOptions,
): Promise<string> {
  const checked = checkedBytes(bytes);
  const conversion = codecFor(system, options, [...ENCODE_OPTIONS, ...ASYNC_OPTIONS]);
  const { settings } = conversion;
  return runJobAsync(settings, controlFrom(options), (job) =>
    conversion.encodingSteps(snapshotOf(checked, settings), job),
  );
}

/** {@link decode}, without blocking the event loop. */
export async function decodeAsync(
  text: string,
  system: System,
  options?: DecodeOptions & AsyncOptions,
): Promise<NewBytes> {
  argument.text('The text', text);
  const conversion = codecFor(system, options, [...DECODE_OPTIONS, ...ASYNC_OPTIONS]);
  return runJobAsync(conversion.settings, controlFrom(options), (job) =>
    conversion.decodingSteps(text, true, job),
  );
}
