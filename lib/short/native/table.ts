// The rules as the table that native/core/short/table.h reads.

import { remembered } from '../../caches/remembered.js';
import { packTable } from '../../engine/native/pack-table.js';
import type { Kind } from '../../system/definition/kind.js';
import type { Notation } from '../../system/notation.js';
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
const system = ({ kind, base }: Notation): number[] => [KINDS.indexOf(kind), base - 1];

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
  ...patternParts(source.notation),
  ...readingRuns(source.digits),
  source.digits,
  source.inputs,
  source.inputOfRole,
  source.steps,
]);

const targetSymbols = packedOnce((notation: Notation) => {
  const { digits = [] } = notation.definition;
  const symbols = new Uint8Array(256).fill(0xff);
  if (writesSimply(notation)) symbols.set(digits.map((digit) => digit.charCodeAt(0)));
  return [
    ...mark(notation.marks.separator),
    ...patternParts(notation),
    ...writingRuns(symbols, notation.base),
    symbols,
  ];
});

function targetParts(target: TargetRules): Parts {
  const { notation, isSimple } = target;
  const { group, delimiter } = notation.definition;
  return [
    words(
      ...system(notation),
      target.width,
      isSimple || hasSimpleNumerals(notation),
      notation.highestUnit,
      group?.size ?? 0,
      numeralWidthOf(notation),
      (group?.symbol ?? delimiter)?.charCodeAt(0) ?? 0,
    ),
    ...[target.beforeZero, target.beforePositive, target.beforeNegative].flatMap(mark),
    targetSymbols(notation),
  ];
}

export function shortTable(rules: ShortRules, threads: number): ArrayBuffer {
  const { source, precision } = rules;
  const { beyond } = precision;
  return packTable([
    ...laneParts(source.notation.base, rules.target.notation.base),
    words(
      threads,
      ...system(source.notation),
      Math.min(source.notation.width, MANY_DIGITS),
      source.isSimple || hasSimpleNumerals(source.notation),
      source.prefixLetter,
      rules.integerBits,
      numeralWidthOf(source.notation),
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
