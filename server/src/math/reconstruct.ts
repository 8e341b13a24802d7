/** Guessing the fraction that a double stands for. A guess proves nothing until it is checked exactly. */
import { rational, type Rational } from './rational';

/** The first convergent of `value` within `tolerance` of it, unless its denominator is too large. */
export function nearbyFraction(
  value: number,
  maxDenominator: number,
  tolerance: number,
): Rational | undefined {
  if (!Number.isFinite(value)) return undefined;
  const whole = Math.floor(value);
  const part = value - whole;
  let [top, bottom, previousTop, previousBottom] = [0, 1, 1, 0];
  for (let rest = part; Math.abs(part - top / bottom) > tolerance;) {
    const quotient = Math.floor(1 / rest);
    rest = 1 / rest - quotient;
    [top, previousTop] = [quotient * top + previousTop, top];
    [bottom, previousBottom] = [quotient * bottom + previousBottom, bottom];
    if (bottom > Math.min(maxDenominator, Number.MAX_SAFE_INTEGER)) return undefined;
  }
  return rational(BigInt(whole) * BigInt(bottom) + BigInt(top), BigInt(bottom));
}
