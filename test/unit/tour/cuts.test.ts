import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { LazyCut } from '../../../server/src/solve/engine/hooks';
import { brokenCombRules } from '../../../server/src/solve/engine/tour/combs';
import { cutOf, supportOf, type Network } from '../../../server/src/solve/engine/tour/network';
import { brokenSubtourRules } from '../../../server/src/solve/engine/tour/subtours';
import { allRoutes, arcsOfRoute } from '../../support/tour-models';

const SIZE = 8;
const never = () => false;
const nodes = [...Array(SIZE).keys()];
const network: Network = {
  size: SIZE,
  directed: true,
  links: nodes.flatMap((from) =>
    nodes.filter((to) => to !== from).map((to) => ({ from, to, variable: from * SIZE + to })),
  ),
};
const tours = allRoutes(SIZE).map(arcsOfRoute);

/** The mean of some sets of loops that each cover the nodes. */
const relaxedPoints = fc
  .array(
    fc.shuffledSubarray(nodes, { minLength: SIZE }).filter((next) => next.every((to, from) => to !== from)),
    {
      minLength: 1,
      maxLength: 4,
    },
  )
  .map((covers) => {
    const values = new Float64Array(SIZE * SIZE);
    for (const next of covers) next.forEach((to, from) => (values[from * SIZE + to] += 1 / covers.length));
    return values;
  });

function checkCut({ indices, coefficients, upper }: LazyCut, values: Float64Array) {
  const dense = new Float64Array(SIZE * SIZE);
  indices.forEach((j, k) => (dense[j] = Number(coefficients[k])));
  expect(dense.reduce((sum, a, j) => sum + a * values[j], 0)).toBeGreaterThan(Number(upper) + 1e-4);
  const most = Math.max(...tours.map((arcs) => arcs.reduce((sum, j) => sum + dense[j], 0)));
  expect(most).toBe(Number(upper));
}

function leastOutflow(values: Float64Array) {
  const outflow = (set: number) =>
    network.links.reduce(
      (sum, { from, to, variable }) => sum + ((set >> from) & ~(set >> to) & 1) * values[variable],
      0,
    );
  return Math.min(...Array.from({ length: 2 ** (SIZE - 1) - 1 }, (_, k) => outflow(k + 1)));
}

describe('cuts for a circuit', () => {
  it('finds a valid, tight subtour cut exactly when one is broken', () => {
    fc.assert(
      fc.property(relaxedPoints, (values) => {
        const rules = brokenSubtourRules(supportOf(network, values), never);
        expect(rules.length > 0).toBe(leastOutflow(values) < 0.999);
        for (const rule of rules) checkCut(cutOf(network, rule), values);
      }),
      { seed: 1, numRuns: 200 },
    );
  });

  it.each([
    ['blossom', '01 12 20 34 45 53', '03 14 26 67 75'],
    ['blossom', '01 12 20 34 45 53', '06 63 17 74 25'],
    ['comb', '01 12 26 34 45 53', '06 14 27 75', '03 63'],
  ])('finds a valid %s where no subtour cut is broken', (family, halves, wholes, moreHalves = '') => {
    const values = new Float64Array(SIZE * SIZE);
    for (const [pairs, weight] of [
      [`${halves} ${moreHalves}`, 0.25],
      [wholes, 0.5],
    ] as const) {
      for (const [a, b] of pairs
        .trim()
        .split(' ')
        .map((pair) => [...pair].map(Number))) {
        values[a * SIZE + b] = values[b * SIZE + a] = weight;
      }
    }
    const support = supportOf(network, values);
    expect(brokenSubtourRules(support, never)).toEqual([]);
    const rules = brokenCombRules(support, never);
    expect(rules.map((rule) => rule.family)).toContain(family);
    for (const rule of rules) checkCut(cutOf(network, rule), values);
  });
});
