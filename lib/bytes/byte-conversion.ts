// Values that spell bytes and not numbers, so that zeros in front count.

import { matches } from '../caches/own-text.js';
import { Conversion } from '../conversion/conversion.js';
import { conversionOf } from '../conversion/prepare.js';
import { BYTE_BASE, digitAt, type Digits } from '../engine/digits.js';
import { count } from '../errors/describe.js';
import { movedBy } from '../errors/radix-error.js';
import type { Job } from '../jobs/job.js';
import type { Settings } from '../options/settings.js';
import { invalidNumber } from '../read/syntax-errors.js';
import type { Steps } from '../runtime/steps.js';
import type { Notation } from '../system/notation.js';
import { leadOf } from '../write/pieces.js';
import {
  byteLengthFor,
  decodeInSteps,
  encodeInSteps,
  notationForBytes,
  readDigitsOnly,
} from './byte-codec.js';

/** Hexadecimal with a fixed layout, such as a UUID, does not count: the layout decides its size. */
const isHex = ({ base, width }: Notation): boolean => base === 16 && width === 0;

/** The length of hex text gives the count of its bytes only if each unit is one digit. */
const isPlainPairs = (text: string, { isConventional }: Notation): boolean =>
  isConventional && text.length % 2 === 0 && !matches(/[^\da-f]/i, text);

function paired(digits: Digits, job: Job): Digits {
  if (digits.length % 2 === 1)
    throw invalidNumber(`Hex has two digits a byte, but this has ${count(digits.length)} digits`);
  const bytes = job.allocate(digits.length / 2, BYTE_BASE);
  for (let index = 0; index < bytes.length; index++)
    bytes[index] = 16 * digitAt(digits, 2 * index) + digitAt(digits, 2 * index + 1);
  return bytes;
}

/** Hex is two digits a byte, and other systems are read by `decode` and written by `encode`. */
export class ByteConversion extends Conversion {
  private readonly decoder: Conversion;
  /** Toward hex, its width follows the count of bytes in the value. */
  private encoder: Conversion;

  constructor(source: Notation, target: Notation, settings: Settings) {
    super(source, target, settings);
    this.decoder = this.codecOf(source, undefined);
    this.encoder = this.codecOf(target, settings.width);
  }

  override get native(): undefined {
    return undefined;
  }

  override *steps(value: unknown, job: Job): Steps<string> {
    const { source } = this;
    const { digits, offset } = this.digitsIn(String(value));
    try {
      const bytes = isHex(source)
        ? paired(yield* readDigitsOnly(digits, source, job), job)
        : yield* decodeInSteps(digits, this.decoder, job);
      return this.withPrefix(yield* encodeInSteps(bytes, this.encoderFor(bytes), job));
    } catch (error) {
      throw movedBy(offset, error);
    }
  }

  override varied(source: Notation, settings: Settings): Conversion {
    return new ByteConversion(source, this.target, settings);
  }

  protected override convertShort(value: unknown): string | undefined {
    const { source, decoder } = this;
    const { digits } = this.digitsIn(String(value));
    if (isHex(source) && !isPlainPairs(digits, source)) return undefined;
    const length = isHex(source) ? digits.length / 2 : byteLengthFor(decoder);
    const bytes = decoder.shortForBytes.decode(digits, length);
    const encoded = bytes && this.encoderFor(bytes).shortForBytes.encode(bytes);
    return encoded && this.withPrefix(encoded);
  }

  private codecOf(notation: Notation, width: number | undefined): Conversion {
    return conversionOf(notationForBytes(notation), notation, {
      ...this.settings,
      prefix: false,
      width,
    });
  }

  private encoderFor({ length }: ArrayLike<unknown>): Conversion {
    const width = this.settings.width ?? (isHex(this.target) ? 2 * length : undefined);
    if (width !== this.encoder.settings.width) this.encoder = this.codecOf(this.target, width);
    return this.encoder;
  }

  private withPrefix(digits: string): string {
    return (leadOf(0, this) ?? '') + digits;
  }

  /** The digits of the text, without the white space around them and without a hexadecimal prefix. */
  private digitsIn(text: string): { digits: string; offset: number } {
    const { source } = this;
    const { strict } = this.settings;
    const trimmed = !strict && source.isBlank(' \t') ? text.trim() : text;
    const hasPrefix =
      !strict && isHex(source) && trimmed.slice(0, 2).toLowerCase() === source.prefix;
    const skipped = hasPrefix ? 2 : 0;
    return { digits: trimmed.slice(skipped), offset: text.indexOf(trimmed) + skipped };
  }
}
