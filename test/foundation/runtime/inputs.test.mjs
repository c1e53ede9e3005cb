// Input that is costly, that changes, or that asks for too much.
import { describe, expect, test, vi } from 'vitest';

import {
  convert,
  convertAsync,
  createConverter,
  DigitString,
  encodeAsync,
  sequence,
} from '../../../lib/index.js';
import { resolveSystem } from '../../../lib/system/resolve.js';
import { codeOf, failure } from '../../support/errors.mjs';
import { inChild } from '../../support/process.mjs';
import { seeded } from '../../support/random.mjs';

const LIMITS = { maxDigits: 1e6, maxExpansion: 1e4 };

describe('a large alphabet is compiled once', () => {
  const run = (first) =>
    Array.from({ length: 20_000 }, (_, value) => String.fromCodePoint(first + value)).join('');
  const [one, other] = [run(0x4e00), run(0x20000)];

  test.each([
    ['a string', (digits) => digits],
    ['an array', (digits) => [...digits]],
    ['an object', (digits) => ({ digits, sign: '~' })],
  ])('as %s', (_, form) => {
    const first = [one, other].map((digits) => resolveSystem(form(digits)));
    const segment = vi.spyOn(Intl.Segmenter.prototype, 'segment');
    const again = [one, other].map((digits) => resolveSystem(form(digits)));
    expect(again.map((alphabet, index) => alphabet === first[index])).toEqual([true, true]);
    expect(segment).not.toHaveBeenCalled();
    segment.mockRestore();
  });
});

describe('a long symbol that starts like a short one', () => {
  test('costs a few look-ups a unit', () => {
    const main = (radix) => {
      const system = radix.NumeralSystem.from({ digits: 'ab', sign: `${'a'.repeat(4000)}c` });
      let lookUps = 0;
      const { get } = Map.prototype;
      Map.prototype.get = function (key) {
        lookUps++;
        return get.call(this, key);
      };
      return [radix.convert(`${'a'.repeat(20_000)}ba`, system, 10), lookUps];
    };
    const [result, lookUps] = inChild(main);
    expect(result).toBe('2');
    // None at all would mean that the addon has read it, which starts again at every digit.
    expect(lookUps / 20_000).toSatisfy((each) => each > 1 && each < 10);
  });

  test.each([false, true])('is read by longest match (ignoreCase: %s)', (ignoreCase) => {
    const digits = ['a', 'b', `${'a'.repeat(40)}c`, `${'ab'.repeat(30)}d`, `b${'a'.repeat(50)}e`];
    const next = seeded(1);
    for (const length of [1, 5, 40, 9000]) {
      const values = Array.from({ length }, () => (next(9) === 0 ? next(5) : next(9) >> 3));
      const text = values.map((value) => digits[value]).join('');
      const typed = ignoreCase
        ? text.replace(/./g, (unit) => (next(2) ? unit : unit.toUpperCase()))
        : text;
      expect(convert(typed, { digits, ignoreCase }, 5)).toBe(
        values.join('').replace(/^0+(?=.)/, ''),
      );
      expect(failure(() => convert(`${typed}bbc`, { digits, ignoreCase }, 5)).index).toBe(
        text.length + 2,
      );
    }
  });
});

describe('limits reach', () => {
  test("a sequence's width", () => {
    const system = { base: 10, kind: 'complement', width: 2e6 };
    expect(codeOf(() => sequence(system, LIMITS))).toBe('LIMIT_EXCEEDED');
  });

  test.each([
    ['padStart', (digits) => digits.padStart(4)],
    ['shift', (digits) => digits.shift(1)],
    ['with', (digits) => digits.with(3, 1)],
    ['toSpliced', (digits) => digits.toSpliced(0, 0, 1)],
    ['successor', (digits) => digits.successor()],
    ['successor without runs', (digits) => digits.successor({ maxRun: 2 })],
    ['an edit of an edit', (digits) => digits.toReversed().predecessor().slice(1).padStart(4)],
  ])('%s of a DigitString', (_, edit) => {
    expect(codeOf(() => edit(DigitString.from('999', 10, { maxDigits: 3 })))).toBe(
      'LIMIT_EXCEEDED',
    );
    expect(edit(DigitString.from('999', 10, { maxDigits: 4 }))).toHaveLength(4);
  });
});

describe('an async call converts its value as it was given', () => {
  const { convertManyAsync } = createConverter(10, 16);

  test.each([
    ['an array', () => [2, 5, 5]],
    ['a Buffer', () => Buffer.of(2, 5, 5)],
    ['a Uint32Array', () => Uint32Array.of(2, 5, 5)],
    ['an array-like object', () => ({ 0: 2, 1: 5, 2: 5, length: 3 })],
  ])('%s', async (_, make) => {
    const digits = make();
    const calls = [
      convertAsync(digits, 10, 16),
      convertManyAsync(['x', digits], { onError: 'collect' }).then(([, second]) => second),
      convertManyAsync(new Set([[1], digits])).then(([, second]) => second),
    ];
    digits[0] = 9;
    expect(await Promise.all(calls)).toEqual(['FF', 'FF', 'FF']);
  });

  test('bytes', async () => {
    const bytes = Buffer.of(255);
    const call = encodeAsync(bytes, 10);
    bytes[0] = 1;
    expect(await call).toBe('255');
  });

  test('one array that a generator refills', async () => {
    function* refilled() {
      const digits = [0];
      while (++digits[0] < 4) yield digits;
    }
    expect(await convertManyAsync(refilled())).toEqual(['1', '2', '3']);
  });

  test('what only claims a length is refused at its first gap', async () => {
    await expect(convertAsync({ 0: 1, length: 4e8 }, 10, 2)).rejects.toMatchObject({ index: 1 });
  });
});
