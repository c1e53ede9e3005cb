import { base58 as scure } from '@scure/base';
import bs58 from 'bs58';
import {
  convert,
  createConverter,
  decode,
  encode,
  formatBigInt,
  parseBigInt,
  systems,
} from 'radix-gmp';

import { inFreshProcess } from '../harness/child.mjs';
import { inputsIn, ours, v8, V8 } from '../harness/conversions.mjs';
import { bytes, several } from '../harness/inputs.mjs';
import { median, race, timed } from '../harness/race.mjs';
import { count, duration, speedUp, versus } from '../harness/rows.mjs';
import { SHAPES } from '../harness/shapes.mjs';

export const title = 'Short values, one a call';

const { base36Lower, base58 } = systems;

function inShape({ value, given, peer }) {
  const inputs = several(value);
  const converter = createConverter(...given);
  if (inputs.some((input) => converter.convert(input) !== peer(input)))
    throw new Error('The results differ');
  return versus(timed(converter.convert, inputs), V8, timed(peer, inputs));
}

function* conversions() {
  const [eight, twenty] = [inputsIn(10, 8), inputsIn(10, 20)];
  const plain = (text) => convert(text, 10, base36Lower);
  yield ['8 digits', () => versus(ours(eight, 10, 36), V8, v8(eight))];
  yield ['20 digits', () => versus(ours(twenty, 10, 36), V8, v8(twenty))];
  yield ['20 digits, without a converter', () => versus(timed(plain, twenty), V8, v8(twenty))];
  for (const [name, shape] of Object.entries(SHAPES)) yield [name, () => inShape(shape)];
}

function* bigints() {
  const texts = inputsIn(10, 20);
  const values = texts.map(BigInt);
  const format = (value) => formatBigInt(value, 10);
  const parse = (text) => parseBigInt(text, 10);
  yield ['formatBigInt, 20 digits', () => versus(timed(format, values), V8, timed(String, values))];
  yield ['parseBigInt, 20 digits', () => versus(timed(parse, texts), V8, timed(BigInt, texts))];
}

async function againstFaster(inputs, calls) {
  const [ourTime, scureTime, bs58Time] = await race(
    calls.map((call) => timed(call, inputs)),
    (ours, theirs) => String(ours) === String(theirs),
  );
  return scureTime < bs58Time
    ? speedUp(ourTime, '@scure/base', scureTime)
    : speedUp(ourTime, 'bs58', bs58Time);
}

function* inBase58() {
  const encoders = [(array) => encode(array, base58), scure.encode, bs58.encode];
  const decoders = [(text) => decode(text, base58), scure.decode, bs58.decode];
  for (const length of [32, 1024]) {
    const array = bytes(length);
    const text = (seed) => scure.encode(array(seed));
    yield [`Base 58 encode, ${count(length)} bytes`, () => againstFaster(several(array), encoders)];
    yield [`Base 58 decode, ${count(length)} bytes`, () => againstFaster(several(text), decoders)];
  }
}

function load(require, converts) {
  const start = performance.now();
  const { convert } = require('./');
  if (converts) convert('ff', 16, 2);
  return (performance.now() - start) / 1000;
}

function* startUp() {
  const starting = (converts) => () => ({
    ours: duration(median(Array.from({ length: 15 }, () => inFreshProcess(load, [converts])))),
  });
  yield ['Start-up: require', starting(false)];
  yield ['Start-up: require, and convert one value', starting(true)];
}

export const parts = [conversions, bigints, inBase58, startUp].map((rows) => ({ rows }));
