import * as radix from 'radix-gmp';
import { inputsIn, textIn, V8 } from '../harness/conversions.mjs';
import { timed } from '../harness/race.mjs';
import { count, versus } from '../harness/rows.mjs';
import { gmp } from '../peers/gmp.mjs';

export const title = 'BigInt to decimal text and back';

const format = (value) => radix.formatBigInt(value, 10);
const parse = (text) => radix.parseBigInt(text, 10);

export async function* rows() {
  for (const length of [20, 1000]) {
    const texts = inputsIn(10, length);
    const values = texts.map(BigInt);
    yield versus(
      `formatBigInt, ${count(length)} digits`,
      timed(format, values),
      V8,
      timed(String, values),
    );
    yield versus(
      `parseBigInt, ${count(length)} digits`,
      timed(parse, texts),
      V8,
      timed(BigInt, texts),
    );
  }
  for (const length of [1000, 3000, 1e4, 1e5, 1e6, 1e7]) {
    const text = textIn(10, length);
    const value = BigInt(text);
    yield versus(
      `formatBigInt, ${count(length)} digits`,
      timed(format, [value]),
      'mpz_get_str',
      gmp('format', text, 10, 10),
      length < 1e6 ? 1 : 8,
    );
    const agree = (ours, theirs) => ours === value && theirs === text;
    yield versus(
      `parseBigInt, ${count(length)} digits`,
      timed(parse, [text]),
      'mpz_set_str',
      gmp('parse', text, 10, 10),
      length < 1e6 ? 1 : 4,
      agree,
    );
  }
}
