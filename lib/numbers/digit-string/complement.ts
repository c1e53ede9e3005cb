import type { System } from '../../convert/numeral-system.js';
import { runJob } from '../../engine/jobs/run.js';
import { argument, systemField } from '../../foundation/errors/arguments.js';
import { invalidNumber } from '../../foundation/errors/radix-error.js';
import { takeComplement } from '../../general/kinds/recode.js';
import { readText } from '../../general/read/syntax.js';
import { writeAsGiven } from '../../general/write/format.js';
import type { LimitOptions } from '../../system/options.js';
import { resolveSystem } from '../../system/resolve.js';
import { LIMIT_OPTIONS, settingsFrom } from '../../system/settings.js';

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
