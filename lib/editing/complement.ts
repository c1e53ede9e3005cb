import type { LimitOptions } from '../settings/options.js';
import { LIMIT_OPTIONS, settingsFrom } from '../settings/settings.js';
import { runJob } from '../engine/run.js';
import { argument, systemField } from '../errors/arguments.js';
import type { System } from '../numeral-system.js';
import { resolveSystem } from '../system/resolve.js';
import { piecesOf } from '../text/layout.js';
import { readText } from '../text/read-text.js';
import { invalidNumber } from '../text/syntax-errors.js';
import { writeText } from '../text/write-text.js';
import { takeComplement } from '../kinds/recode.js';

/** The options of {@link complement}. */
export interface ComplementOptions extends LimitOptions {
  /** The (n − 1)'s complement, in place of the n's. */
  readonly diminished?: boolean | undefined;
}

/**
 * The n's or (n − 1)'s complement of a numeral, at the width it is written with.
 *
 * @example
 * complement('0218', 10); // '9782'
 * complement('0218', 10, { diminished: true }); // '9781'
 */
export function complement(text: string, system: System, options?: ComplementOptions): string {
  argument.text('The text', text);
  const alphabet = resolveSystem(system);
  if (alphabet.kind !== 'standard' && !alphabet.isComplement) {
    throw systemField.error(`A ${alphabet.kind} system has no complements; use an ordinary base`);
  }
  const fields = argument.fields('the options', options, ['diminished', ...LIMIT_OPTIONS]);
  const diminished =
    argument.flag('diminished', fields.diminished) ?? alphabet.kind === 'diminishedComplement';
  const settings = settingsFrom(fields);
  return runJob(settings, function* (job) {
    const written = yield* readText(text, alphabet, settings, job);
    if (written.negative || written.periodLength > 0 || written.exponent !== 0) {
      throw invalidNumber(
        'A complement is taken of digits alone; leave out the sign, period or exponent',
      );
    }
    yield* takeComplement(written.digits, alphabet.base, diminished, job);
    yield* job.reserve(alphabet.textBytes(written.digits.length));
    return yield* writeText(piecesOf(written, alphabet, settings), alphabet, job);
  });
}
