import fc from 'fast-check';
import { ceil, floor, rational, toText, type Rational } from '../../server/src/math/rational';
import { isBetter, objectiveValue } from '../../server/src/model/evaluate';
import type { Model, Point } from '../../server/src/model/model';
import { relaxationOf } from '../../server/src/solve/engine/exact/lp';
import { solveLp } from '../../server/src/solve/engine/exact/simplex';
import { exact, modelOf, type ModelSpec } from './models';

type Kind = [integer: boolean, lower: number | string | null, upper: number | string | null];

const BINARY: Kind = [true, 0, 1];
const KINDS: Kind[] = [
  BINARY,
  BINARY,
  [true, 0, 3],
  [true, '-3/2', 1],
  [false, 0, null],
  [false, 0, null],
  [false, 0, 4],
  [false, '-1/2', '7/3'],
  [false, null, 2],
  [false, null, null],
];
const PALETTES = [[1], [1, 1, -1], [1, -1, 2, -2], [1, -1, 2, 3, -5, 7, -20, '1/2', '-2/3']];

/**
 * Sparse models with the shapes of real ones: packing rows, big Ms, short equations, repeated rows. Integer
 * variables have small ranges and continuous ones may be free. Most rows hold at one hidden point.
 */
export function sparseMixedModel(maxVariables = 7): fc.Arbitrary<Model> {
  const draws = fc.infiniteStream(fc.noBias(fc.nat(1_000_000)));
  return fc.noShrink(draws).map((stream) => {
    const pick = <T>(items: readonly T[]) => items[stream.next().value % items.length];
    const upTo = (most: number) => 1 + (stream.next().value % most);
    const kinds = pick([KINDS, KINDS, KINDS.slice(0, 4), [BINARY]]);
    const columns = Array.from({ length: upTo(maxVariables) }, () => pick(kinds));
    const hidden = columns.map(() => pick([0n, 0n, 1n]));
    const palette = pick(PALETTES);
    const rows: NonNullable<ModelSpec['rows']> = [];
    for (let left = upTo(maxVariables); left > 0; left--) {
      let dense: (number | string)[] = columns.map(() => 0);
      for (let terms = pick([1, 2, 2, 3, 3, 4, 7]); terms > 0; terms--)
        dense[upTo(dense.length) - 1] = pick(palette);
      if (rows.length > 0 && upTo(8) === 1) dense = pick(rows)[0];
      const relation = pick(['<=', '<=', '<=', '>=', '='] as const);
      const slack = relation === '=' ? pick([0, 0, 0, 0, 0, 1]) : pick([0, 0, 1, 1, 1, 2, '1/2', 6, -1]);
      const value = dense.reduce((sum, a, j) => sum.add(exact(a).mul(hidden[j])), exact(0));
      rows.push([dense, relation, toText(value.add(exact(slack).mul(relation === '>=' ? -1n : 1n)))]);
    }
    return modelOf({
      sense: pick(['min', 'max'] as const),
      objective: columns.map(() => pick([0, 0, 1, 1, -1, 2, -3, 5, '1/2'])),
      constant: pick([0, 3]),
      rows,
      bounds: columns.map(([, lower, upper]) => [lower, upper]),
      integer: columns.map(([integer]) => integer),
    });
  });
}

/**
 * For each choice of the integer variables that has a point, the best one. A variable with an infinite
 * bound counts as continuous.
 */
export function bestCompletions(model: Model): { point: Point; ray?: Point }[] {
  const lp = relaxationOf(model);
  const boxes = model.variables.reduce(
    (partial, { integer, lower, upper }) => {
      if (!integer || lower === null || upper === null)
        return partial.map((box) => [...box, { lower, upper }]);
      const length = Number(floor(upper) - ceil(lower)) + 1;
      const values = Array.from({ length }, (_, k) => rational(ceil(lower) + BigInt(k)));
      return partial.flatMap((box) => values.map((value) => [...box, { lower: value, upper: value }]));
    },
    [[]] as (typeof lp.columns)[],
  );
  return boxes
    .map((columns) => solveLp({ ...lp, columns }, () => false))
    .filter((answer) => 'point' in answer);
}

/** The optimal value over `bestCompletions`, as text, or the status where there is none. */
export function verdictOf(model: Model, completions = bestCompletions(model)): string {
  if (completions.length === 0) return 'infeasible';
  if (completions.some(({ ray }) => ray)) return 'unbounded';
  const values: Rational[] = completions.map(({ point }) => objectiveValue(model, point));
  return toText(values.reduce((a, b) => (isBetter(model, b, a) ? b : a)));
}
