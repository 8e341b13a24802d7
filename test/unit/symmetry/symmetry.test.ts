import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ONE, toText, ZERO } from '../../../server/src/math/rational';
import { findViolation, objectiveValue } from '../../../server/src/model/evaluate';
import type { Model } from '../../../server/src/model/model';
import { splitAt } from '../../../server/src/solve/engine/domain';
import { problemOf } from '../../../server/src/solve/engine/problem';
import { findGenerators, orbitOf } from '../../../server/src/solve/engine/symmetry/generators';
import { orbitalFixer } from '../../../server/src/solve/engine/symmetry/orbital-fixing';
import { symmetryTest } from '../../../server/src/solve/engine/symmetry/symmetry-test';
import { rootNode, type Node } from '../../../server/src/solve/engine/tree/node';
import { modelOf, type ModelSpec } from '../../support/models';

const never = () => false;
type Rows = NonNullable<ModelSpec['rows']>;

/** Item i in bin b is variable i · bins + b. Each item is packed at most once, for its weight plus one. */
function packing(weights: number[], capacities: number[]): Model {
  const cells = weights.flatMap((weight, item) => capacities.map((_, bin) => ({ weight, item, bin })));
  const rows: Rows = [
    ...weights.map((_, i): Rows[0] => [cells.map(({ item }) => Number(item === i)), '<=', 1]),
    ...capacities.map((room, b): Rows[0] => [
      cells.map(({ weight, bin }) => (bin === b ? weight : 0)),
      '<=',
      room,
    ]),
  ];
  return modelOf({ objective: cells.map(({ weight }) => weight + 1), rows, bounds: cells.map(() => [0, 1]) });
}

/** The value of each feasible leaf of a full tree, with the columns branched in an order that `picks` sets. */
function leafValues(model: Model, picks: number[], withFixing: boolean): string[] {
  const fix = orbitalFixer(problemOf(model), never, 0);
  const visit = (node: Node, inherited: Map<number, bigint>, turn: number): string[] => {
    const fixed = new Map(inherited);
    for (const { column, value } of [
      ...(node.branch ? [node.branch] : []),
      ...(withFixing ? fix(node) : []),
    ]) {
      if ((fixed.get(column) ?? value) !== value) return [];
      fixed.set(column, value);
    }
    const point = model.variables.map((_, j) => (fixed.get(j) ? ONE : ZERO));
    if (findViolation(model, point)) return [];
    const open = [...point.keys()].filter((j) => !fixed.has(j));
    if (open.length === 0) return [toText(objectiveValue(model, point))];
    return splitAt(open[picks[turn % picks.length] % open.length], 0n).flatMap((branch, k) =>
      visit({ ...node, parent: node, branch }, fixed, 2 * turn + k),
    );
  };
  return visit(rootNode(), new Map(), 1);
}

describe('symmetry', () => {
  it('finds that equal bins, and equal items, can change places', () => {
    const problem = problemOf(packing([2, 3, 3], [5, 5, 5, 7]));
    const generators = findGenerators(problem, [...problem.integerColumns], 1e6, never);
    const orbit = (column: number) => [...orbitOf([column], generators)].sort((a, b) => a - b);
    expect([0, 3, 4, 7].map(orbit)).toEqual([[0, 1, 2], [3], [4, 5, 6, 8, 9, 10], [7, 11]]);
  });

  it.each<[string, Partial<ModelSpec>]>([
    ['a cost', { objective: [1, 2] }],
    [
      'a bound',
      {
        bounds: [
          [0, 1],
          [0, 2],
        ],
      },
    ],
    ['a type', { integer: [true, false] }],
    [
      'a side',
      {
        rows: [
          [[1, 2], '<=', 3],
          [[2, 1], '<=', 4],
        ],
      },
    ],
    ['a coefficient past the 17th digit', { rows: [[[`${10n ** 20n}`, `${10n ** 20n + 1n}`], '<=', 3]] }],
  ])('refuses a swap that changes %s', (_, change) => {
    const even: ModelSpec = {
      objective: [1, 1],
      rows: [
        [[1, 2], '<=', 3],
        [[2, 1], '<=', 3],
      ],
    };
    const allowsSwap = (spec: ModelSpec) => symmetryTest(problemOf(modelOf(spec)))(Int32Array.of(1, 0));
    expect([allowsSwap(even), allowsSwap({ ...even, ...change })]).toEqual([true, false]);
  });

  it('leaves a point of every value, in a smaller tree', () => {
    const list = (min: number, max: number, most: number) =>
      fc.array(fc.integer({ min, max }), { minLength: 2, maxLength: most });
    let [plain, reduced] = [0, 0];
    fc.assert(
      fc.property(list(2, 4, 4), list(4, 5, 3), list(0, 50, 11), (weights, capacities, picks) => {
        const [all, kept] = [false, true].map((fixing) =>
          leafValues(packing(weights, capacities), picks, fixing),
        );
        expect(new Set(kept)).toEqual(new Set(all));
        plain += all.length;
        reduced += kept.length;
      }),
      { seed: 1, numRuns: 120 },
    );
    expect(reduced).toBeLessThan(plain / 2);
  });
});
