import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

import {
  convert,
  decode,
  encode,
  NumeralSystem,
  RadixError,
  RadixNumber,
} from '../../lib/index.js';
import { runs } from '../support/seed.mjs';

describe('whatever a system writes, it reads back, and so does its JSON form', () => {
  const symbol = fc.string({ unit: fc.constantFrom(...'abA-.(_ '), minLength: 1, maxLength: 3 });
  const affix = fc.string({ unit: fc.constantFrom(...'abA-+.)_ x='), maxLength: 3 });
  const affixes = fc.oneof(affix, fc.array(affix, { minLength: 1, maxLength: 3 }));
  const digits = fc.uniqueArray(symbol, { minLength: 2, maxLength: 4 });
  const group = fc.record({ size: fc.constant(2), symbol });
  const marks = { sign: symbol, separator: symbol, delimiter: symbol, group };
  const framing = { prefix: affixes, suffix: affixes, ignoreCase: fc.boolean() };
  const plain = fc.constantFrom('ab', 'abx', '0123456789abcdef');
  const ignore = fc.constantFrom('-', 'x', ' ');

  /** `roundTrip` gives how many values it has written. */
  function holdsFor(fields, requiredKeys, roundTrip) {
    let written = 0;
    const property = (system) => {
      try {
        NumeralSystem.from(system);
      } catch (error) {
        if (error.code === 'INVALID_SYSTEM' && error instanceof RadixError) return;
        throw error;
      }
      written += roundTrip(system);
    };
    fc.assert(fc.property(fc.record(fields, { requiredKeys }), property), { numRuns: runs(2000) });
    expect(written).toBeGreaterThan(runs(500));
  }

  function numbers(system) {
    const stored = JSON.stringify(RadixNumber.fromBigInt(5n, system));
    const opened = RadixNumber.fromJSON(JSON.parse(stored)).system;
    expect(opened.equals(system)).toBe(true);
    return ['0', '27', '-228', '1234567', '0.5', '-19.25', '2.(3)'].filter((value) => {
      let text;
      try {
        text = convert(value, 10, system, { precision: 'exact' });
      } catch (error) {
        if (/UNREPRESENTABLE|OVERFLOW/.test(error.code)) return false;
        throw error;
      }
      expect(convert(text, opened, 10, { precision: 'exact' })).toBe(value);
      return true;
    }).length;
  }

  test('with marks', () =>
    holdsFor({ digits, ...marks, ignoreCase: fc.boolean() }, ['digits'], numbers));

  test('with marks and affixes', () =>
    holdsFor({ digits, ...marks, ...framing }, ['digits'], numbers));

  test('with affixes, in any kind', () => {
    const kind = fc.constantFrom('bijective', 'balanced');
    holdsFor({ digits: plain, kind, ignore, ...framing }, ['digits'], numbers);
  });

  test('with affixes around a layout', () => {
    const layout = fc.record({ groups: fc.constant([3, 3]), symbol: fc.constantFrom(...'-. ') });
    holdsFor({ digits: plain, layout, ignore, ...framing }, ['digits', 'layout'], numbers);
  });

  test('packed', () => {
    const packed = fc.oneof(fc.constant(true), fc.record({ padding: fc.constantFrom(...'=ax_') }));
    const fields = {
      digits: fc.oneof(digits, fc.constant('abcdefgh')),
      packed,
      group,
      ignore,
      ...framing,
    };
    holdsFor(fields, ['digits', 'packed'], (system) => {
      const opened = JSON.parse(JSON.stringify(NumeralSystem.from(system)));
      for (const bytes of [[], [0], [0, 255], [1, 2, 3, 4]]) {
        const text = encode(bytes, system);
        expect([...decode(text, opened)]).toEqual(bytes);
        expect(convert(text, opened, 16)).toBe(Buffer.from(bytes).toString('hex').toUpperCase());
      }
      return 4;
    });
  });
});
