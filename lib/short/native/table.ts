// The rules as the table that native/core/short/table.h reads.

import { remembered } from '../../caches/remembered.js';
import { packTable } from '../../engine/native/pack-table.js';
import type { Kind } from '../../system/definition/kind.js';
import type { Notation } from '../../system/notation.js';
import { MAX_LEAD_UNITS } from '../bounds.js';
import { MANY_DIGITS, type ShortRules } from '../rules.js';
import type { SyntaxMachine } from '../syntax.js';
import { laneParts } from './lanes.js';
import { patternParts } from './pattern.js';
import { precisionWords } from './precision.js';
import { readingRuns, writingRuns } from './runs.js';
import { hasSimpleDigits, hasSimpleNumerals, readsSimply, writesSimply } from './simple.js';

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

const numeralWidthOf = (notation: Notation): number =>
  hasSimpleNumerals(notation) ? notation.numeralWidth : 0;

/** A lead or a radix point. One that is missing has a length that none can have. */
function textParts(text: string | undefined): Parts {
  const units = new Uint16Array(MAX_LEAD_UNITS);
  units.set(text?.split('').map((unit) => unit.charCodeAt(0)) ?? []);
  return [words(text?.length ?? MAX_LEAD_UNITS + 1), units];
}

/** Packs what depends on one side alone only once, as that is most of a table. */
function packedOnce<Side extends object>(
  partsOf: (side: Side) => Parts,
): (side: Side) => Uint8Array {
  return remembered((side: Side) => new Uint8Array(packTable(partsOf(side))));
}

const packedMachine = packedOnce(({ digits, inputs, inputOfRole, steps }: SyntaxMachine) => [
  ...readingRuns(digits),
  digits,
  inputs,
  inputOfRole,
  steps,
]);

const packedSymbols = packedOnce((target: Notation) => {
  const { digits = [] } = target.definition;
  const symbols = new Uint8Array(256).fill(0xff);
  if (hasSimpleDigits(target)) symbols.set(digits.map((digit) => digit.charCodeAt(0)));
  return [
    ...textParts(target.marks.separator),
    ...patternParts(target),
    ...writingRuns(symbols, target.base),
    symbols,
  ];
});

function sourceParts(rules: ShortRules): Parts {
  const { source, machine } = rules;
  return [
    words(
      ...system(source),
      Math.min(source.width, MANY_DIGITS),
      readsSimply(rules),
      machine.prefixLetter,
      rules.integerBits,
      numeralWidthOf(source),
      machine.wideInputs.size,
    ),
    ...patternParts(source),
    packedMachine(machine),
  ];
}

function targetParts(rules: ShortRules): Parts {
  const { target } = rules;
  const { group, delimiter } = target.definition;
  return [
    words(
      ...system(target),
      rules.width,
      writesSimply(rules),
      target.highestUnit,
      group?.size ?? 0,
      numeralWidthOf(target),
      (group?.symbol ?? delimiter)?.charCodeAt(0) ?? 0,
    ),
    ...rules.leads.flatMap(textParts),
    packedSymbols(target),
  ];
}

export function packRules(rules: ShortRules, threads: number): ArrayBuffer {
  return packTable([
    ...laneParts(rules.source.base, rules.target.base),
    words(threads, 0),
    ...sourceParts(rules),
    words(...precisionWords(rules)),
    ...targetParts(rules),
    Uint16Array.from([...rules.machine.wideInputs].flat()),
  ]);
}
