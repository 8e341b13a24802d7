/**
 * Finds needed rows without a solve. A point that breaks one row of a conflict and keeps the others shows
 * that this row is needed. Move one variable until the row holds: if exactly one other row now breaks, that
 * one is needed too, and the walk goes on from there. SAT solvers know this as model rotation.
 */
import { ceil, floor, rational, sign, ZERO, type Rational } from '../../math/rational';
import { activity, isWithin } from '../../model/evaluate';
import type { Model, Point, Row, Variable } from '../../model/model';

type Column = [row: number, coefficient: Rational][];

/** The rows shown to be needed, `first` among them. The point keeps every row of the model but `first`. */
export function rowsNeededWith(model: Model, first: number, start: Point): Set<number> {
  const { variables, rows } = model;
  const point = [...start];
  const levels = rows.map((row) => activity(row, point));
  const columns = variables.map((): Column => []);
  rows.forEach((row, i) => row.indices.forEach((j, k) => columns[j].push([i, row.coefficients[k]])));
  const inCircuit = new Set(model.circuits.flatMap(({ arcs }) => arcs.map(({ variable }) => variable)));
  const move = (j: number, step: Rational): void => {
    point[j] = point[j].add(step);
    for (const [i, coefficient] of columns[j]) levels[i] = levels[i].add(coefficient.mul(step));
  };

  const needed = new Set([first]);
  // Depth first, on a stack of our own: a chain of rows may be very long.
  const path = [{ row: first, next: 0, undo: (): void => undefined }];
  while (path.length > 0) {
    const place = path[path.length - 1];
    const row = rows[place.row];
    if (place.next === row.indices.length) {
      path.pop()?.undo();
      continue;
    }
    const k = place.next++;
    const j = row.indices[k];
    const step = mendingStep(row, levels[place.row], row.coefficients[k], variables[j]);
    if (inCircuit.has(j) || !isWithin(point[j].add(step), variables[j])) continue;
    const broken = columns[j].filter(([i, each]) => !isWithin(levels[i].add(each.mul(step)), rows[i]));
    if (broken.length !== 1 || needed.has(broken[0][0])) continue;
    move(j, step);
    needed.add(broken[0][0]);
    path.push({ row: broken[0][0], next: 0, undo: () => move(j, step.neg()) });
  }
  return needed;
}

/** The least change of a variable that brings the row to the side which it breaks, or past it. */
function mendingStep(
  { lower, upper }: Row,
  level: Rational,
  coefficient: Rational,
  { integer }: Variable,
): Rational {
  const side = lower?.gt(level) ? lower : upper;
  const step = side ? side.sub(level).div(coefficient) : ZERO;
  return integer ? rational(sign(step) > 0 ? ceil(step) : floor(step)) : step;
}
