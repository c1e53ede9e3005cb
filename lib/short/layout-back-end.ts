// The back end for identifiers. It takes a fixed layout off the text, or puts one on, around the
// short path of the same systems without.

import type { NewBytes } from '../engine/digits.js';
import { RadixError } from '../errors/radix-error.js';
import { withLayout, withoutLayout } from '../read/layout.js';
import type { Notation } from '../system/notation.js';
import type { BackEnd, Scaled } from './back-end.js';

export class LayoutBackEnd implements BackEnd {
  /** `direct` is tried first, for the values whose layout the addon can read and write itself. */
  constructor(
    private readonly direct: BackEnd | undefined,
    private readonly inner: BackEnd,
    private readonly from: Notation,
    private readonly to: Notation,
    private readonly strict: boolean,
  ) {}

  convert(value: string | number | bigint): string | undefined {
    const result = this.direct?.convert(value);
    if (result !== undefined) return result;
    const row =
      typeof value === 'string'
        ? this.read(value)
        : this.from.definition.layout
          ? undefined
          : value;
    return this.write(row === undefined ? undefined : this.inner.convert(row));
  }

  parse(text: string): bigint | Scaled | undefined {
    const result = this.direct?.parse(text);
    if (result !== undefined) return result;
    const row = this.read(text);
    return row === undefined ? undefined : this.inner.parse(row);
  }

  format(unscaled: bigint, places: number): string | undefined {
    return this.direct?.format(unscaled, places) ?? this.write(this.inner.format(unscaled, places));
  }

  encode(bytes: Uint8Array): string | undefined {
    return this.write(this.inner.encode(bytes));
  }

  decode(text: string, length: number | undefined): NewBytes | undefined {
    const row = this.read(text);
    return row === undefined ? undefined : this.inner.decode(row, length);
  }

  private read(text: string): string | undefined {
    const { layout } = this.from.definition;
    try {
      return layout ? withoutLayout(text, this.from, layout, this.strict) : text;
    } catch (error) {
      if (error instanceof RadixError) return undefined;
      throw error;
    }
  }

  private write(row: string | undefined): string | undefined {
    const { layout } = this.to.definition;
    return layout && row !== undefined ? withLayout(row, this.to, layout) : row;
  }
}
