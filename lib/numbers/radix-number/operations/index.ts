// Everything that the RadixNumber class calls.

export {
  abs,
  add,
  clamp,
  compare,
  divide,
  fold,
  multiply,
  negate,
  quotient,
  quotientAndRemainder,
  subtract,
} from './arithmetic.js';
export { fromNumber, numberOfFields, toIEEE754, toNumber } from './floats.js';
export { applyInteger, countBits, testBit } from './integer-functions.js';
export { fromJSON, toJSON } from './json.js';
export { toLocaleText } from './locale.js';
export { exactly, rounded, roundToward } from './options.js';
export {
  exponentOf,
  isTerminating,
  lowestTerms,
  movePoint,
  parityOf,
  requireUnscaled,
  round,
  roundSignificant,
  significand,
  toBigInt,
} from './parts.js';
export { hypot, log, pow, root } from './powers.js';
export { randomBits, randomRange } from './random.js';
export { from, fromUnscaled, inSystem, tryFrom } from './reading.js';
export { applyReal, atan2, constant } from './real-functions.js';
export { hasMinus, signOf } from './special.js';
export { inspect, toHexFloat, toPrecision, toRatio, toScientific } from './text-forms.js';
export { toFixed, toPrimitive, toText, valueToWrite } from './writing.js';
