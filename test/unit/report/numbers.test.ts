import { describe, expect, it } from 'vitest';
import { counted, gapPercent, name, splitName, sumPhrase } from '../../../server/src/protocol';
import { numberText, plainText } from '../../../server/src/report/plain';

describe('decimals', () => {
  it.each([
    ['-52', '-52'],
    ['7/2', '3.5'],
    ['-1/8', '-0.125'],
    ['1/10', '0.1'],
    ['1/1024', '0.0009765625'],
    ['1/1000000000000000000000', '0.000000000000000000001'],
    ['2/3', '≈0.6667'],
    ['-22/7', '≈-3.1429'],
    ['1/3000000', '≈0.0000003333'],
    ['29999999999999999/10000000000000000', '≈3.0000'],
    [`1${'0'.repeat(400)}/3`, `≈${'3'.repeat(400)}.3333`],
  ])('writes %s as %s', (value, text) => {
    expect(numberText(value, 'decimals')).toBe(text);
  });
});

describe('the gap', () => {
  it.each([
    ['200', '203', '1.50%'],
    ['-200', '-203', '1.50%'],
    ['1000000', '1000001', '0.01%'],
    ['7/2', '7', '100.00%'],
    ['5', '5', '0%'],
    ['0', '1', undefined],
  ])('between %s and %s is %s', (objective, bound, percent) => {
    expect(gapPercent(objective, bound)).toBe(percent);
  });
});

describe('phrases', () => {
  it.each([
    [['1', '-1', '0', '7/2'], 'a - b + 7/2 d'],
    [['-1', '1'], '-a + b'],
    [['0', '-3', '-1/2'], '-3 b - 1/2 c'],
    [['0'], '0'],
  ])('writes the sum %j as %s', (coefficients, text) => {
    const terms = coefficients.map((value, j) => [value, name('abcd'[j])] as const);
    expect(plainText(sumPhrase(terms), 'fractions')).toBe(text);
  });

  it('keeps a constant of 1', () => {
    expect(plainText(sumPhrase([['-1'], ['1', name('x')], ['1']]), 'fractions')).toBe('-1 + x + 1');
  });

  it('takes only digits after a letter for a subscript', () => {
    expect(['x12', 'стол2', 'c_1', '42'].map(splitName)).toEqual([
      { base: 'x', subscript: '12' },
      { base: 'стол', subscript: '2' },
      { base: 'c_1' },
      { base: '42' },
    ]);
  });

  it('counts in the singular and the plural', () => {
    expect([counted(1, 'cut'), counted(1234567, 'cut')]).toEqual(['1 cut', '1,234,567 cuts']);
  });
});
