import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  MAX_DIGITS,
  parseDecimal,
  toFiniteDecimal,
  toRoundedDecimal,
} from '../../../server/src/math/decimal';
import { bitLength, ceilDiv, floorDiv, gcd, lcm } from '../../../server/src/math/integer';
import {
  fractionalPart,
  fromDouble,
  fromText,
  rational,
  sign,
  toDouble,
  toText,
} from '../../../server/src/math/rational';
import { combine, entriesOf, primitive, vector } from '../../../server/src/math/vector';

describe('integers', () => {
  it.each([
    [7n, 2n, 3n, 4n],
    [-7n, 2n, -4n, -3n],
    [7n, -2n, -4n, -3n],
    [-7n, -2n, 3n, 4n],
    [-6n, 2n, -3n, -3n],
    [0n, -2n, 0n, 0n],
  ])('%s / %s rounds to %s and %s', (a, b, down, up) => {
    expect([floorDiv(a, b), ceilDiv(a, b)]).toEqual([down, up]);
  });

  it('have divisors, multiples and lengths whatever their sign', () => {
    expect([gcd(-12n, 18n), gcd(0n, 0n), lcm(-4n, 6n)]).toEqual([6n, 0n, 12n]);
    expect([0n, 1n, -255n, 256n].map(bitLength)).toEqual([0, 1, 8, 9]);
  });
});

describe('fractions', () => {
  it('are in lowest terms, with the sign on top', () => {
    expect([rational(6n, -4n), rational(0n, -3n), fromText('-10/5')].map(toText)).toEqual([
      '-3/2',
      '0',
      '-2',
    ]);
    expect([sign(rational(0n, -3n)), toText(fractionalPart(rational(-7n, 2n)))]).toEqual([0, '1/2']);
  });

  it('hold any double exactly', () => {
    const double = fc.double({ noNaN: true, noDefaultInfinity: true }).filter((x) => !Object.is(x, -0));
    fc.assert(
      fc.property(double, (x) => void expect(toDouble(fromDouble(x))).toBe(x)),
      { seed: 1 },
    );
  });

  it('give a double even where their terms overflow one', () => {
    expect(toDouble(rational(3n * 10n ** 400n + 1n, -2n * 10n ** 400n))).toBe(-1.5);
    expect(toDouble(rational(10n ** 400n))).toBe(Infinity);
  });
});

describe('decimal text', () => {
  it.each([
    ['0.1', '1/10'],
    ['-.5', '-1/2'],
    ['+5.', '5'],
    ['1.e-1', '1/10'],
    ['2.5E+3', '2500'],
    ['9007199254740993', '9007199254740993'],
    ['-0.0640', '-8/125'],
    ['31.250', '125/4'],
    ['-0.00', '0'],
  ])('%s is %s', (text, value) => {
    expect(toText(parseDecimal(text))).toBe(value);
  });

  it.each(['', '.', 'e5', '1e', '1.2.3', '0x10', '1 2'])('%j is malformed', (text) => {
    expect(parseDecimal(text)).toBe('malformed');
  });

  it('is read up to the limit on digits, and refused past it', () => {
    expect(toText(parseDecimal(`1e${MAX_DIGITS - 1}`))).toHaveLength(MAX_DIGITS);
    expect([parseDecimal(`1e${MAX_DIGITS}`), parseDecimal('1e-999999999999')]).toEqual([
      'too-long',
      'too-long',
    ]);
  });

  it('is written exactly or not at all, unless rounding is asked for', () => {
    expect(['-1/8', '3', '1/3'].map((text) => toFiniteDecimal(fromText(text)))).toEqual([
      '-0.125',
      '3',
      undefined,
    ]);
    expect(['2/3', '-1/200', '-1/1000'].map((text) => toRoundedDecimal(fromText(text), 2))).toEqual([
      '0.67',
      '-0.01',
      '0.00',
    ]);
  });
});

describe('vectors', () => {
  it('keep the least positive denominator', () => {
    expect(vector([4n, -6n], -8n)).toEqual({ numerators: [-2n, 3n], denominator: 4n });
    expect(primitive([0n, -6n, 9n])).toEqual([0n, -2n, 3n]);
  });

  it('combine exactly', () => {
    const sum = combine(2, [
      [fromText('1/2'), vector([1n, 2n], 3n)],
      [fromText('-1'), vector([1n, 0n])],
    ]);
    expect(entriesOf(sum).map(toText)).toEqual(['-5/6', '1/3']);
  });
});
