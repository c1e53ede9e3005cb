// What the general path decides value by value, decided once for a conversion. The addon and the
// JavaScript fast path only look things up here.

import { spellsBytes } from '../general/plan/bytes.js';
import { leadOf } from '../general/write/pieces.js';
import { settingsForDigits } from '../general/write/width.js';
import type { Route } from '../system/route.js';
import type { Affixes } from '../system/symbols/affixes.js';
import {
  MAX_LEAD_UNITS,
  MAX_SHORT_PADDING,
  MAX_SHORT_SHIFT,
  MAX_WRITTEN_SYMBOL_UNITS,
} from './bounds.js';
import { machineFor, type Syntax, type SyntaxMachine } from './syntax.js';

/** More digits than any short value has. */
export const MANY_DIGITS = 2 ** 30;

export interface ShortRules extends Route {
  readonly machine: SyntaxMachine;
  /** The source's affixes. Absent when reading the decimal spelling of a `number` or `bigint`. */
  readonly affixes: Affixes | undefined;
  /** The most bits in a `bigint` or `number` that is used by value, not read as text; or 0. */
  readonly integerBits: number;
  /** The width that the call or the target asks for, or 0. */
  readonly width: number;
  /** The sign and the prefix of each kind of result. Absent if the target lacks that sign. */
  readonly leads: readonly [zero: Lead, positive: Lead, negative: Lead];
}

type Lead = string | undefined;

function integerBits({ source, settings }: Route): number {
  return source.isDecimal ? Math.floor(Math.min(settings.maxDigits, MANY_DIGITS) * 3.3219) : 0;
}

/** Returns `undefined` if no value of this conversion is short. */
export function shortRules(route: Route, syntax: Syntax): ShortRules | undefined {
  const { source, target } = route;
  const settings = target.width > 0 ? settingsForDigits(route) : route.settings;
  const { width = 0, precision, decimalShift, strict } = settings;
  const leads = [leadOf(0, route), leadOf(1, route), leadOf(-1, route)] as const;
  const { prefix = [], suffix = [], layout } = source.definition;
  const qualifies =
    source.kind !== 'unary' &&
    target.kind !== 'unary' &&
    !source.lookahead &&
    target.longestSymbol <= MAX_WRITTEN_SYMBOL_UNITS &&
    [...leads, target.suffix, ...prefix, ...suffix].every(
      (text = '') => text.length <= MAX_LEAD_UNITS,
    ) &&
    Math.abs(decimalShift) <= MAX_SHORT_SHIFT &&
    width <= MAX_SHORT_PADDING &&
    (precision.rule !== 'significant' || precision.count <= MAX_SHORT_PADDING) &&
    (syntax !== 'spelling' ||
      (source.base <= 256 && source.numeralWidth === 0 && !spellsBytes(route)));
  if (!qualifies) return undefined;
  // The addon checks a layout by its pattern, and leaves only digits to the machine.
  const machine = machineFor(source, layout || (syntax === 'bytes' && strict) ? 'digits' : syntax);
  // A scan by the trie passes over group symbols, so the machine could not check the last group.
  if (source.pointLikeGroup && !machine.isSimple) return undefined;
  return {
    source,
    target,
    settings,
    machine,
    affixes: syntax === 'spelling' ? undefined : source.affixes,
    integerBits: integerBits(route),
    width,
    leads,
  };
}
