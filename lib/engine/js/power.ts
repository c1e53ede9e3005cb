/** A power of a base as odd × 2^shift, so that only the odd part is multiplied or divided by. */
export class Power {
  private constructor(
    private readonly odd: bigint,
    private readonly shift: bigint,
  ) {}

  static of(base: number, exponent: number): Power {
    let odd = base;
    let twos = 0;
    for (; odd % 2 === 0; odd /= 2) twos++;
    return new Power(BigInt(odd) ** BigInt(exponent), BigInt(twos * exponent));
  }

  squared(): Power {
    return new Power(this.odd * this.odd, 2n * this.shift);
  }

  times(value: bigint): bigint {
    return (value * this.odd) << this.shift;
  }

  /** The quotient of a natural number by this power. */
  into(value: bigint): bigint {
    return (value >> this.shift) / this.odd;
  }
}
