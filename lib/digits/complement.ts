import { argument, systemField } from '../errors/arguments.js';
import { runJob } from '../jobs/run.js';
import { takeComplement } from '../kinds/recode.js';
import type { System } from '../numeral-system/numeral-system.js';
import type { LimitOptions } from '../options/options.js';
import { LIMIT_OPTIONS, settingsFrom } from '../options/settings.js';
import { invalidNumber } from '../read/syntax-errors.js';
import { readText } from '../read/syntax.js';
import { resolveSystem } from '../system/resolve.js';
import { writeAsGiven } from '../write/format.js';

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
  const notation = resolveSystem(system);
  if (notation.kind !== 'standard' && !notation.isComplement) {
    throw systemField.error(`A ${notation.kind} system has no complements; use an ordinary base`);
  }
  const fields = argument.options(options, ['diminished', ...LIMIT_OPTIONS]);
  const diminished =
    argument.flag('diminished', fields.diminished) ?? notation.kind === 'diminishedComplement';
  const settings = settingsFrom(fields);
  return runJob(settings, function* (job) {
    const written = yield* readText(text, notation, settings, job);
    if (written.negative || written.periodLength > 0 || written.exponent !== 0) {
      throw invalidNumber(
        'A complement is taken of digits alone; leave out the sign, period or exponent',
      );
    }
    yield* takeComplement(written.digits, notation.base, diminished, job);
    return yield* writeAsGiven(written, notation, job);
  });
}
