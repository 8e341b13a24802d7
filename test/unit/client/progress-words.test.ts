import { expect, test } from 'vitest';
import { progressText } from '../../../server/src/protocol';

const method = 'branch-and-cut';

test('progress gives the best value, the bound, the gap and the nodes', () => {
  expect(progressText({ method, objective: '50', bound: '99/2', counts: { nodes: 1200 } })).toBe(
    'best 50 · bound 99/2 · gap 1.00% · 1,200 nodes',
  );
});

test('progress leaves out what is not known, and keeps a zero', () => {
  expect(progressText({ method, bound: '0', counts: {} })).toBe('bound 0');
});

test.each([
  ['1000000000000/3000001', '≈333333.2222'],
  ['-123456789012345678901', '≈-1.2345678e20'],
  [`1/3${'0'.repeat(30)}`, '≈3.333e-31'],
])('the long value %s is shortened and marked', (bound, shown) => {
  expect(progressText({ method, bound, counts: {} })).toBe(`bound ${shown}`);
});
