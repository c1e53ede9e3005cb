// Tests of types that also hold for values from another realm, where `instanceof` does not. Under
// Jest, all that Node and the addon make is from another realm.

/** The class name of a typed array, such as 'Int32Array', or '' if the value is no buffer view. */
export function viewName(value: unknown): string {
  return ArrayBuffer.isView(value) ? (value as Uint8Array)[Symbol.toStringTag] : '';
}

export const isBytes = (value: unknown): value is Uint8Array => viewName(value) === 'Uint8Array';

export function isArrayBuffer(value: unknown): value is ArrayBuffer {
  return Object.prototype.toString.call(value) === '[object ArrayBuffer]';
}

export function isError(value: unknown): value is NodeJS.ErrnoException {
  return value instanceof Error || Object.prototype.toString.call(value) === '[object Error]';
}

export function hasCode(value: unknown, ...codes: string[]): value is NodeJS.ErrnoException {
  return isError(value) && codes.includes(value.code ?? '');
}
