import { expect } from 'vitest';

import { RadixError } from '../../lib/index.js';

/** The RadixError that `action` throws. */
export function failure(action) {
  let error;
  try {
    action();
  } catch (thrown) {
    error = thrown;
  }
  expect(error).toBeInstanceOf(RadixError);
  return error;
}

export const codeOf = (action) => failure(action).code;
