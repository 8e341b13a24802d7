import { expect, it } from 'vitest';
import { agree, shiftedRatio } from '../../../bench/solvers/comparison';

it('adds a second to each time before taking the geometric mean', () => {
  expect(
    shiftedRatio([
      [7, 0],
      [0, 1],
    ]),
  ).toBeCloseTo(2);
});

it('compares only finished runs, and allows for rounding', () => {
  const optimal = (objective: number) => ({ status: 'optimal', objective }) as const;
  expect(agree(optimal(1120), optimal(1119.999999999976))).toBe(true);
  expect(agree(optimal(1120), optimal(1121))).toBe(false);
  expect(agree(optimal(1120), { status: 'infeasible' })).toBe(false);
  expect(agree(optimal(1120), { status: 'limit', objective: 1121 })).toBeUndefined();
});
