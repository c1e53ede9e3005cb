// The operations of RadixNumber, required at first use. A program that only converts never loads them.

type Operations = typeof import('#operations');

let all: Operations | undefined;

export function operations(): Operations {
  return (all ??= require('#operations') as Operations);
}
