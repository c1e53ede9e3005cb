// The rules as the table that native/core/short/table.h reads.

import { joinTable } from '../../engine/native/join-table.js';
import { remembered } from '../../foundation/caches/remembered.js';
import { byteLengthFor, sourceBits, spellsBytes, targetBits } from '../../general/plan/bytes.js';
import type { Kind } from '../../system/definition/kind.js';
import type { Notation } from '../../system/notation.js';
import type { Affixes } from '../../system/symbols/affixes.js';
import { MAX_LEAD_UNITS } from '../bounds.js';
import { MANY_DIGITS, type ShortRules } from '../rules.js';
import type { SyntaxMachine } from '../syntax.js';
import { laneParts } from './lanes.js';
import { largestOf, PATTERN_BYTES, patternParts } from './pattern.js';
import { precisionWords } from './precision.js';
import { readingRuns, writingRuns } from './runs.js';
import { hasSimpleDigits, hasSimpleNumerals, readsSimply, writesSimply } from './simple.js';

/** In the order of `SystemKind` in native/core/short/table.h. */
const KINDS: readonly Kind[] = [
  'standard',
  'negative',
  'balanced',
  'bijective',
  'complement',
  'diminishedComplement',
];

/** The table has room for three other spellings of a layout. */
const NO_PATTERNS = /* @__PURE__ */ new Uint8Array(3 * PATTERN_BYTES);
/** Shared, since most texts are empty and an array of this size takes a microsecond to make. */
const EMPTY_TEXT = /* @__PURE__ */ new Uint8Array(4 + 2 * MAX_LEAD_UNITS);
const ANY_LENGTH = 2 ** 32 - 1;

type Parts = Parameters<typeof joinTable>[0];

const words = (...values: (number | boolean)[]): Uint32Array => new Uint32Array(values.map(Number));
const system = ({ kind, base }: Notation): number[] => [KINDS.indexOf(kind), base - 1];

const numeralWidthOf = (notation: Notation): number =>
  hasSimpleNumerals(notation) ? notation.numeralWidth : 0;

/** Encodes a lead, a radix point or an affix. A missing one has the length MAX_LEAD_UNITS + 1. */
function textParts(text: string | undefined): Parts {
  if (text === '') return [EMPTY_TEXT];
  const units = new Uint16Array(MAX_LEAD_UNITS);
  for (let index = 0; index < (text?.length ?? 0); index++)
    units[index] = text?.charCodeAt(index) ?? 0;
  return [words(text?.length ?? MAX_LEAD_UNITS + 1), units];
}

/** Caches the joined parts that depend only on the source or the target: most of a table. */
function joinedOnce<Side extends object>(
  partsOf: (side: Side) => Parts,
): (side: Side) => Uint8Array {
  return remembered((side: Side) => new Uint8Array(joinTable(partsOf(side))));
}

const machineTable = joinedOnce(({ digits, inputs, inputOfRole, steps }: SyntaxMachine) => [
  ...readingRuns(digits),
  digits,
  inputs,
  inputOfRole,
  steps,
]);

const symbolTable = joinedOnce((target: Notation) => {
  const { digits = [] } = target.definition;
  const symbols = new Uint8Array(256).fill(0xff);
  if (hasSimpleDigits(target)) symbols.set(digits.map((digit) => digit.charCodeAt(0)));
  return [
    ...textParts(target.marks.separator),
    ...textParts(target.suffix),
    largestOf(target),
    ...patternParts(target),
    ...writingRuns(symbols, target.base),
    symbols,
  ];
});

/** The source's affixes. Without a prefix or a suffix, that list is [], not one empty affix. */
function affixesIn({ source: { definition }, affixes }: ShortRules): Affixes {
  return {
    prefixes: (definition.prefix && affixes?.prefixes) ?? [],
    suffixes: (definition.suffix && affixes?.suffixes) ?? [],
  };
}

function sourceParts(rules: ShortRules): Parts {
  const { source, machine, settings } = rules;
  const { prefixes, suffixes } = affixesIn(rules);
  const spellings = settings.strict ? [] : source.spellings;
  return [
    words(
      ...system(source),
      Math.min(source.width, MANY_DIGITS),
      readsSimply(rules),
      machine.prefixLetter,
      machine.groupSize,
      rules.integerBits,
      numeralWidthOf(source),
      machine.wideInputs.size,
      !!(rules.affixes ?? source.definition.layout ?? source.padding),
      prefixes.length,
      suffixes.length,
      source.padding?.charCodeAt(0) ?? 0,
    ),
    largestOf(source),
    ...patternParts(source),
    ...spellings.flatMap((spelling) => patternParts(source, spelling)),
    NO_PATTERNS.subarray(PATTERN_BYTES * spellings.length),
    machineTable(machine),
  ];
}

function targetParts(rules: ShortRules): Parts {
  const { target } = rules;
  const { group, delimiter, packed } = target.definition;
  return [
    words(
      ...system(target),
      rules.width,
      writesSimply(rules),
      target.highestUnit,
      group?.size ?? 0,
      numeralWidthOf(target),
      (group?.symbol ?? delimiter)?.charCodeAt(0) ?? 0,
      packed?.padding?.charCodeAt(0) ?? 0,
    ),
    ...rules.leads.flatMap(textParts),
    symbolTable(target),
  ];
}

export function compileRules(rules: ShortRules, threads: number): ArrayBuffer {
  const { prefixes, suffixes } = affixesIn(rules);
  const length = byteLengthFor(rules);
  return joinTable([
    ...laneParts(rules.source.base, rules.target.base),
    words(
      threads,
      0,
      spellsBytes(rules),
      sourceBits(rules),
      targetBits(rules),
      length === undefined ? ANY_LENGTH : Math.min(length, MANY_DIGITS),
    ),
    ...sourceParts(rules),
    words(...precisionWords(rules)),
    ...targetParts(rules),
    ...[...prefixes, ...suffixes].flatMap(({ text, otherCase }) =>
      [text, otherCase].flatMap(textParts),
    ),
    Uint16Array.from([...rules.machine.wideInputs].flat()),
  ]);
}
