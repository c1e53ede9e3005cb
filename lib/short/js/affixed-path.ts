// The JavaScript fast path for a source with affixes. The general path's function takes them off.

import type { NewBytes } from '../../engine/digits.js';
import { betweenAffixes } from '../../general/read/affixes.js';
import type { Affixes } from '../../system/symbols/affixes.js';
import type { ShortRules } from '../rules.js';
import { machineFor } from '../syntax.js';
import { JsPath } from './js-path.js';

/** Between the affixes it reads only digits, so a value with a sign is declined. */
export class AffixedJsPath extends JsPath {
  constructor(
    rules: ShortRules,
    hasAddon: boolean,
    private readonly affixes: Affixes,
  ) {
    super({ ...rules, machine: machineFor(rules.source, 'digits') }, hasAddon);
  }

  override convertText(text: string): string | undefined {
    const digits = betweenAffixes(text, this.affixes);
    return digits === undefined ? undefined : super.convertText(digits);
  }

  override parse(text: string): bigint | undefined {
    const digits = betweenAffixes(text, this.affixes);
    return digits === undefined ? undefined : super.parse(digits);
  }

  override decode(text: string, length: number | undefined): NewBytes | undefined {
    const digits = betweenAffixes(text, this.affixes);
    return digits === undefined ? undefined : super.decode(digits, length);
  }
}
