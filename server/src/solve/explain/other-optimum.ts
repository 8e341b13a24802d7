/**
 * A second optimal point, or the proof that there is none. Each search either finds a point that differs in
 * some variables or shows that all optimal points agree in them, and those variables are then fixed.
 */
import { MINUS_ONE, ONE, toText, ZERO, type Rational } from '../../math/rational';
import { activity, findViolation, objectiveValue } from '../../model/evaluate';
import { linearOf, termsOf } from '../../model/linear';
import { NO_SPAN, type Linear, type Model, type Point, type Row, type Sides } from '../../model/model';
import { freshNamer } from '../../model/names';
import type { OtherOptimum } from '../../protocol';
import { AT_ZERO } from '../engine/exact/lp';
import type { FindPoint } from './find-point';
import { rangeOf } from '../../model/range';
import { solveRelaxation } from '../engine/lp/solve-relaxation';

type Search = Point | 'none' | 'unknown';

export async function findOtherOptimum(
  model: Model,
  optimum: Point,
  findPoint: (model: Model) => ReturnType<FindPoint>,
  shouldStop: () => boolean,
): Promise<OtherOptimum> {
  const face = optimalFace(model, optimum);
  // The LP is the cheaper search, so it goes first.
  let other = await varyContinuous(face, optimum, shouldStop);
  if (other === 'none') other = await varyIntegers(face, optimum, findPoint);
  if (other === 'none') return { kind: 'unique' };
  if (other === 'unknown') return { kind: 'unknown', reason: 'The search was stopped before it could tell.' };
  if (findViolation(model, other) || !objectiveValue(model, other).equals(objectiveValue(model, optimum))) {
    throw new Error('The other optimum failed its exact check and was withheld.');
  }
  return { kind: 'found', values: other.map(toText) };
}

/** The model whose points are the optimal ones. It keeps the objective, which guides a search to them. */
function optimalFace(model: Model, optimum: Point): Model {
  const { objective } = model;
  const variables = model.variables.map((variable) => ({ ...variable, ...rangeOf(variable) }));
  const value = activity(objective, optimum);
  const sides = objective.sense === 'max' ? { lower: value, upper: null } : { lower: null, upper: value };
  const face = { objective, variables, rows: model.rows, circuits: model.circuits };
  return objective.indices.length > 0 ? withRow(face, objective, sides) : face;
}

async function varyIntegers(
  face: Model,
  optimum: Point,
  findPoint: (model: Model) => ReturnType<FindPoint>,
): Promise<Search> {
  const search = async (model: Model): Promise<Search> => {
    const finding = await findPoint(model);
    return finding.status === 'found' ? finding.point : finding.status;
  };
  const variables = [...face.variables];
  const isOpen = (j: number): boolean => variables[j].integer && !isFixed(variables[j]);
  const fix = (j: number) => (variables[j] = { ...variables[j], lower: optimum[j], upper: optimum[j] });

  // One row says that some variable leaves the bound at which it stands.
  const away = linearOf(
    variables.map((variable, j) => [j, isOpen(j) ? inwardSign(variable, optimum[j]) : ZERO] as const),
  );
  if (away.indices.length > 0) {
    const other = await search(withRow(face, away, { lower: activity(away, optimum).add(ONE), upper: null }));
    if (other !== 'none') return other;
    away.indices.forEach(fix);
  }
  for (const j of [...variables.keys()].filter(isOpen)) {
    for (const side of [{ upper: optimum[j].sub(ONE) }, { lower: optimum[j].add(ONE) }]) {
      const other = await search({ ...face, variables: variables.with(j, { ...variables[j], ...side }) });
      if (other !== 'none') return other;
    }
    fix(j);
  }
  return 'none';
}

/**
 * With the integer variables held, the optimal points form a polyhedron. Moving as far as possible from the
 * sides that the optimum touches ends at a vertex; if that is the optimum again, no move leaves those sides,
 * and they pin it down. Only a free variable that the basis leaves at zero escapes this, and is tried apart.
 */
async function varyContinuous(face: Model, optimum: Point, shouldStop: () => boolean): Promise<Search> {
  if (face.variables.every((variable) => variable.integer || isFixed(variable))) return 'none';
  const columns = face.variables.map((each, j) =>
    each.integer ? { ...each, lower: optimum[j], upper: optimum[j] } : each,
  );
  const rows = face.rows.filter(({ lower, upper }) => lower || upper);
  const toward = linearOf([
    ...columns.map((column, j) => [j, inwardSign(column, optimum[j]).neg()] as const),
    ...rows.flatMap((row) => {
      const weight = inwardSign(row, activity(row, optimum)).neg();
      return termsOf(row).map(([j, coefficient]) => [j, coefficient.mul(weight)] as const);
    }),
  ]);
  const objectives = [toward];
  for (const form of objectives) {
    const objective = { ...form, sense: 'min', constant: ZERO } as const;
    const answer = await solveRelaxation({ objective, variables: columns, rows, circuits: [] }, shouldStop);
    if (answer.status === 'unbounded') return optimum.map((value, j) => value.add(answer.ray[j]));
    if (answer.status !== 'optimal') return 'unknown';
    if (answer.point.some((value, j) => !value.equals(optimum[j]))) return answer.point;
    if (form !== toward) continue;
    for (const j of columns.keys()) {
      if (answer.basis.columns[j] === AT_ZERO)
        objectives.push(linearOf([[j, ONE]]), linearOf([[j, MINUS_ONE]]));
    }
  }
  return 'none';
}

/** 1 at the lower side, −1 at the upper side, and 0 between them or where they meet. */
function inwardSign(sides: Sides, value: Rational): Rational {
  if (isFixed(sides)) return ZERO;
  return sides.lower?.equals(value) ? ONE : sides.upper?.equals(value) ? MINUS_ONE : ZERO;
}

function isFixed({ lower, upper }: Sides): boolean {
  return lower !== null && upper !== null && lower.equals(upper);
}

function withRow(model: Model, { indices, coefficients }: Linear, sides: Sides): Model {
  const name = freshNamer(model.rows.map((row) => row.name))('other_optimum');
  const row: Row = { name, indices, coefficients, ...sides, span: NO_SPAN };
  return { ...model, rows: [...model.rows, row] };
}
