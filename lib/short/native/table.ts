// The rules as the table that native/core/short/table.h reads.

import { packTable } from '../../engine/native/pack-table.js';
import type { Alphabet } from '../../system/alphabet.js';
import type { Kind } from '../../system/kind.js';
import { remembered } from '../../system/remembered.js';
import { MAX_MARK_UNITS } from '../bounds.js';
import { MANY_DIGITS, writesSimply, type ShortRules, type TargetRules } from '../rules.js';
import type { SourceRules } from '../syntax.js';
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

const words = (...values: (number | boolean)[]): Uint32Array => new Uint32Array(values.map(Number));
const system = ({ kind, base }: Alphabet): number[] => [KINDS.indexOf(kind), base - 1];

function mark(text: string | undefined): Parts {
  const units = new Uint16Array(MAX_MARK_UNITS);
  units.set(text?.split('').map((unit) => unit.charCodeAt(0)) ?? []);
  return [words(text?.length ?? MAX_MARK_UNITS + 1), units];
}

/** Packs what depends on one side alone only once, as that is most of a table. */
function packedOnce<Side extends object>(
  partsOf: (side: Side) => Parts,
): (side: Side) => Uint8Array {
  return remembered((side: Side) => new Uint8Array(packTable(partsOf(side))));
}

const sourceSymbols = packedOnce((source: SourceRules) => [
  ...patternParts(source.alphabet),
  ...readingRuns(source.digits),
  source.digits,
  source.inputs,
  source.inputOfRole,
  source.steps,
]);

const targetSymbols = packedOnce((alphabet: Alphabet) => {
  const { digits = [] } = alphabet.definition;
  const symbols = new Uint8Array(256).fill(0xff);
  if (writesSimply(alphabet)) symbols.set(digits.map((digit) => digit.charCodeAt(0)));
  return [
    ...mark(alphabet.marks.separator),
    ...patternParts(alphabet),
    ...writingRuns(symbols, alphabet.base),
    symbols,
  ];
});

function targetParts(target: TargetRules): Parts {
  const { alphabet, isSimple } = target;
  const { group, delimiter } = alphabet.definition;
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
    targetSymbols(alphabet),
  ];
}

export function shortTable(rules: ShortRules, threads: number): ArrayBuffer {
  const { source, precision } = rules;
  const { beyond } = precision;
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
    sourceSymbols(source),
    words(
      precision.significantDigits,
      precision.padsFraction,
      precision.mayRound,
      precision.roundsAway,
      precision.maxDigits,
    ),
    precision.cutOff,
    precision.endsBy,
    beyond
      ? words(true, beyond.follows, beyond.extra, beyond.least, ...beyond.endRatio)
      : words(false, 0, 0, 0, 0, 1),
    ...targetParts(rules.target),
    Uint16Array.from([...source.wideInputs].flat()),
  ]);
}
