import { EXACT_LIMIT } from '../constraint';

const HALF = 2 ** 26;

/** A sum of products of integers. Products that a double holds exactly are added in two halves, without BigInt. */
export class ExactSum {
  private high = 0;
  private low = 0;
  private rest = 0n;

  /**
   * `a` is an exact integer; `b` is the integer `exactB` as a double. Each half stays under 2^26, so the
   * totals are exact for 2^27 terms, which is more than any model has.
   */
  addProduct(a: number, b: number, exactB: bigint): void {
    const product = a * b;
    if (Math.abs(product) < EXACT_LIMIT) {
      const high = Math.trunc(product / HALF);
      this.high += high;
      this.low += product - high * HALF;
    } else {
      this.rest += BigInt(a) * exactB;
    }
  }

  total(): bigint {
    return (BigInt(this.high) << 26n) + BigInt(this.low) + this.rest;
  }
}
