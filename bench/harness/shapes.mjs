// Short values as users bring them. Each shape has:
//   value(seed)   an input
//   given         its systems and options
//   peer          what a user would write on V8's BigInt, which also checks our result
import { systems } from 'radix-gmp';

import { decimal, hex, uuid } from './inputs.mjs';

const BASE_62 = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';

function uuidTo62(text) {
  let digits = '';
  for (let rest = BigInt(`0x${text.replaceAll('-', '')}`); rest > 0n; rest /= 62n)
    digits = BASE_62[Number(rest % 62n)] + digits;
  return digits.padStart(22, '0');
}

export const SHAPES = {
  '39 digits': {
    value: decimal(39),
    given: [10, systems.base36Lower],
    peer: (text) => BigInt(text).toString(36),
  },
  '39 digits to hex, prefix': {
    value: decimal(39),
    given: [10, systems.hexLower, { prefix: true }],
    peer: (text) => `0x${BigInt(text).toString(16)}`,
  },
  '0x and 64 hex digits to decimal': {
    value: (seed) => `0x${hex(64)(seed)}`,
    given: [16, 10],
    peer: (text) => BigInt(text).toString(),
  },
  'A UUID to base 62, width': {
    value: uuid,
    given: [systems.uuid, 62, { width: 22 }],
    peer: uuidTo62,
  },
  'A bigint of 39 digits': {
    value: (seed) => BigInt(decimal(39)(seed)),
    given: [10, systems.base36Lower],
    peer: (value) => value.toString(36),
  },
};
