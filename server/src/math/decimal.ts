/** Decimal text to exact fractions and back, never through a double. */
import { abs } from './integer';
import { denominator, fromCoprime, numerator, rational, type Rational } from './rational';

/** Digits that a number may have once its exponent is written out. */
export const MAX_DIGITS = 10_000;

const DECIMAL = /^([+-]?)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d+))?$/;

/** Reads `12`, `-.5`, `5.`, `1.e-3`. The length is checked before any large integer is built. */
export function parseDecimal(text: string): Rational | 'malformed' | 'too-long' {
  const match = DECIMAL.exec(text);
  if (!match) return 'malformed';
  const [, signText, whole, decimals = '', exponentText = '0'] = match;
  const digits = whole + decimals;
  if (digits === '') return 'malformed';
  const exponent = Number(exponentText);
  if (digits.length + Math.abs(exponent) > MAX_DIGITS) return 'too-long';
  const mantissa = BigInt(signText + digits);
  const power = exponent - decimals.length;
  return power >= 0 ? rational(mantissa * 10n ** BigInt(power)) : overPowerOfTen(mantissa, -power);
}

/** Denominators of short decimals, by their twos and then their fives. */
const denominators: bigint[][] = [];
const SHORT_PLACES = 32;

/** Only twos and fives can cancel, and that is far quicker to see than by Euclid: a file may hold millions. */
function overPowerOfTen(mantissa: bigint, places: number): Rational {
  if (places > SHORT_PLACES) return rational(mantissa, 10n ** BigInt(places));
  let rest = mantissa;
  let [twos, fives] = [places, places];
  for (; twos > 0 && rest % 2n === 0n; twos--) rest /= 2n;
  for (; fives > 0 && rest % 5n === 0n; fives--) rest /= 5n;
  return fromCoprime(rest, ((denominators[twos] ??= [])[fives] ??= 2n ** BigInt(twos) * 5n ** BigInt(fives)));
}

/** The exact decimal, or undefined where there is none, as for 1/3. */
export function toFiniteDecimal(value: Rational): string | undefined {
  let rest = denominator(value);
  let [twos, fives] = [0, 0];
  for (; rest % 2n === 0n; twos++) rest /= 2n;
  for (; rest % 5n === 0n; fives++) rest /= 5n;
  return rest === 1n ? toRoundedDecimal(value, Math.max(twos, fives)) : undefined;
}

/** Rounded half away from zero to a fixed number of places. */
export function toRoundedDecimal(value: Rational, places: number): string {
  const [n, d] = [numerator(value), denominator(value)];
  const scaled = (2n * abs(n) * 10n ** BigInt(places) + d) / (2n * d);
  const digits = String(scaled).padStart(places + 1, '0');
  const text = places === 0 ? digits : `${digits.slice(0, -places)}.${digits.slice(-places)}`;
  return n < 0n && scaled !== 0n ? `-${text}` : text;
}
