// Everything that the RadixNumber class calls.

export {
  add,
  clamp,
  compare,
  divide,
  fold,
  multiply,
  negate,
  quotient,
  remainder,
  subtract,
} from './arithmetic.js';
export { fromNumber, numberOfFields, toIEEE754, toNumber } from './floats.js';
export { applyInteger, countBits, testBit } from './integer-functions.js';
export { fromJSON, toJSON } from './json.js';
export {
  exponentOf,
  lowestTerms,
  movePoint,
  parityOf,
  requireUnscaled,
  round,
  roundSignificant,
  significand,
  toBigInt,
  unscaled,
} from './parts.js';
export { log, pow, root } from './powers.js';
export { randomBits, randomRange } from './random.js';
export { from, fromUnscaled, inSystem } from './reading.js';
export { applyReal, atan2, constant } from './real-functions.js';
export { hasMinus, signOf } from './special.js';
export { inspect, toFixed, toPrimitive, toScientific, toText } from './writing.js';
