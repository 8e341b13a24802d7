/** A model of two variables as lines in the plane. */
import type { Exact, Inequality, Result, Term } from '../../../server/src/protocol';
import { fraction, fractionOf, ZERO, type Fraction } from '../exact';
import { clipAll, halfPlane, reachOf, squareOf, type HalfPlane, type Point } from './plane';

export interface ModelLine {
  readonly side: HalfPlane;
  /** The row's name; absent for a variable's bound. */
  readonly row?: string;
}

export interface ModelPlane {
  readonly names: readonly [string, string];
  readonly integer: readonly [boolean, boolean];
  readonly lines: readonly ModelLine[];
  /** The direction in which the objective improves. */
  readonly uphill: Point;
  readonly extent: 'empty' | 'bounded' | 'unbounded';
  /** The relaxation's true corners. */
  readonly corners: readonly Point[];
  /** Where an unbounded relaxation leaves a square that holds all its corners. */
  readonly exits: readonly Point[];
}

const ONE = fraction(1n);

function vectorOf(terms: readonly Term[]): Point {
  const coefficient = (variable: number): Fraction =>
    fractionOf(terms.find(([index]) => index === variable)?.[1] ?? '0');
  return { x: coefficient(0), y: coefficient(1) };
}

export function pointOf(values: readonly Exact[]): Point {
  return { x: fractionOf(values[0]), y: fractionOf(values[1]) };
}

/** x or y against a value. */
export function axisSide(variable: number, relation: Inequality['relation'], value: Exact): HalfPlane {
  return halfPlane(variable === 0 ? ONE : ZERO, variable === 0 ? ZERO : ONE, relation, fractionOf(value));
}

function sidesOf({ x, y }: Point, { lower, upper }: { lower?: Exact; upper?: Exact }): HalfPlane[] {
  return [
    ...(upper === undefined ? [] : [halfPlane(x, y, '<=', fractionOf(upper))]),
    ...(lower === undefined ? [] : [halfPlane(x, y, '>=', fractionOf(lower))]),
  ];
}

/** Undefined for a model that cannot be drawn. */
export function modelPlaneOf({ variables, rows, goal, circuits }: Result): ModelPlane | undefined {
  if (variables.length !== 2 || circuits.length > 0 || !goal.terms) return undefined;
  const lines: ModelLine[] = variables.flatMap((variable, index) =>
    sidesOf(vectorOf([[index, '1']]), variable).map((side) => ({ side })),
  );
  for (const row of rows) {
    if (!row.terms) return undefined;
    lines.push(...sidesOf(vectorOf(row.terms), row).map((side) => ({ side, row: row.name })));
  }
  const sides = lines.map(({ side }) => side);
  const reach = reachOf(sides);
  const region = clipAll(squareOf(reach), sides);
  const isExit = ({ x, y }: Point): boolean => x.abs().equals(reach) || y.abs().equals(reach);
  const exits = region.filter(isExit);
  const costs = vectorOf(goal.terms);
  return {
    names: [variables[0].name, variables[1].name],
    integer: [variables[0].integer, variables[1].integer],
    lines,
    uphill: goal.sense === 'max' ? costs : { x: costs.x.neg(), y: costs.y.neg() },
    extent: region.length === 0 ? 'empty' : exits.length > 0 ? 'unbounded' : 'bounded',
    corners: region.filter((corner) => !isExit(corner)),
    exits,
  };
}
