// The rules as the table that native/core/short/table.h reads.

import { packTable } from '../../engine/native/pack-table.js';
import type { Alphabet } from '../../system/alphabet.js';
import type { Kind } from '../../system/kind.js';
import { MAX_MARK_UNITS } from '../bounds.js';
import { MANY_DIGITS, type ShortRules, type TargetRules } from '../rules.js';
import { laneParts } from './lanes.js';
import { hasSimpleNumerals, numeralWidthOf } from './numerals.js';
import { patternParts } from './pattern.js';
import { readingRuns, writingRuns } from './runs.js';

/** In the order of the addon's own list. */
const KINDS: readonly Kind[] = [
  'standard',
  'negative',
  'balanced',
  'bijective',
  'complement',
  'diminishedComplement',
];

type Parts = Parameters<typeof packTable>[0];

const words = (...values: (number | boolean)[]): Uint32Array => Uint32Array.from(values, Number);
const system = ({ kind, base }: Alphabet): number[] => [KINDS.indexOf(kind), base - 1];

function mark(text: string | undefined): Parts {
  const units = new Uint16Array(MAX_MARK_UNITS).map((_, index) => text?.charCodeAt(index) ?? 0);
  return [words(text?.length ?? MAX_MARK_UNITS + 1), units];
}

function targetParts(target: TargetRules): Parts {
  const { alphabet, isSimple } = target;
  const { digits = [], group, delimiter } = alphabet.definition;
  const symbols = new Uint8Array(256).fill(0xff);
  if (isSimple) symbols.set(digits.map((digit) => digit.charCodeAt(0)));
  return [
    words(
      ...system(alphabet),
      target.width,
      isSimple || hasSimpleNumerals(alphabet),
      alphabet.highestUnit,
      group?.size ?? 0,
      numeralWidthOf(alphabet),
      (group?.symbol ?? delimiter)?.charCodeAt(0) ?? 0,
    ),
    ...[target.beforeZero, target.beforePositive, target.beforeNegative].flatMap(mark),
    ...mark(alphabet.marks.separator),
    ...patternParts(alphabet),
    ...writingRuns(symbols, alphabet.base),
    symbols,
  ];
}

export function shortTable(rules: ShortRules, threads: number): ArrayBuffer {
  const { source, precision } = rules;
  return packTable([
    ...laneParts(source.alphabet.base, rules.target.alphabet.base),
    words(
      threads,
      ...system(source.alphabet),
      Math.min(source.alphabet.width, MANY_DIGITS),
      source.isSimple || hasSimpleNumerals(source.alphabet),
      source.prefixLetter,
      rules.integerBits,
      numeralWidthOf(source.alphabet),
      source.wideInputs.size,
    ),
    ...patternParts(source.alphabet),
    ...readingRuns(source.digits),
    source.digits,
    source.inputs,
    source.inputOfRole,
    source.steps,
    words(
      precision.significantDigits,
      precision.padsFraction,
      precision.mayRound,
      precision.roundsAway,
      precision.maxDigits,
    ),
    precision.cutOff,
    precision.endsBy,
    ...targetParts(rules.target),
    Uint16Array.from([...source.wideInputs].flat()),
  ]);
}
