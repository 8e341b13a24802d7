/**
 * A row that allows at most one of some binary literals is extended by every further literal that conflicts
 * with them all, and the rows that it then contains are dropped. Fewer rows give a stronger relaxation.
 */
import { abs } from '../../../math/integer';
import { floor, isZero, rational } from '../../../math/rational';
import { impliedExtremeOf } from './activity';
import { facing, opposite, removeRow, setCoefficient, shiftSides, SIDES, touch } from './workspace';
import type { Column, Row, Side, Workspace } from './workspace';

/** A binary column, standing at one of its bounds. */
interface Literal {
  readonly column: Column;
  readonly at: Side;
  readonly cliques: Clique[];
  /** Scratch: the last search that met it. */
  mark: number;
}

/** At most one of the literals holds. */
interface Clique {
  readonly literals: Literal[];
  /** The side of a row that says exactly this, if any. */
  readonly stated?: { readonly row: Row; readonly side: Side };
}

export function mergeCliques(work: Workspace, budget: number, halted: () => boolean): void {
  // Only an inequality can be extended or dropped.
  if (![...work.rows].some(isUnitInequality)) return;
  const cliques = findCliques(work).sort((a, b) => b.literals.length - a.literals.length);
  let left = budget;
  let mark = 0;
  const keepNeighbours = (candidates: Literal[], literal: Literal): Literal[] => {
    mark++;
    for (const { literals } of literal.cliques) {
      left -= literals.length;
      for (const each of literals) each.mark = mark;
    }
    return candidates.filter((each) => each.mark === mark && each.column !== literal.column);
  };

  for (const clique of cliques) {
    if (left < 0 || halted()) return;
    if (clique.stated === undefined || !work.rows.has(clique.stated.row)) continue;
    const { row, side } = clique.stated;
    if (row[opposite(side)] === null) {
      const rarest = clique.literals.reduce((a, b) => (b.cliques.length < a.cliques.length ? b : a));
      const near = rarest.cliques.flatMap((other) => (other === clique ? [] : other.literals));
      left -= near.length;
      let candidates = [...new Set(near)].filter(({ column }) => !row.terms.has(column));
      for (const literal of clique.literals) {
        if (candidates.length > 0) candidates = left < 0 ? [] : keepNeighbours(candidates, literal);
      }
      while (candidates.length > 0 && left >= 0) {
        const [added] = candidates;
        candidates = keepNeighbours(candidates, added);
        addLiteral(work, row, side, added);
        clique.literals.push(added);
        added.cliques.push(clique);
      }
    }
    left -= dropContained(work, clique);
  }
}

function isUnitInequality({ lower, upper, terms }: Row): boolean {
  return (lower === null || upper === null) && [...terms.values()].every((value) => abs(value) === 1n);
}

function findCliques(work: Workspace): Clique[] {
  const literals = new Map<Column, Record<Side, Literal>>();
  for (const column of work.columns) {
    if (!column.integer || column.width !== 1n || !column.bounds.lower || !isZero(column.bounds.lower))
      continue;
    const literal = (at: Side): Literal => ({ column, at, cliques: [], mark: 0 });
    literals.set(column, { lower: literal('lower'), upper: literal('upper') });
  }
  const cliques: Clique[] = [];
  for (const row of work.rows) {
    for (const side of SIDES) {
      const clique = cliqueOf(row, side, literals);
      if (clique === undefined) continue;
      cliques.push(clique);
      for (const literal of clique.literals) literal.cliques.push(clique);
    }
  }
  return cliques;
}

/** The literals that each take more than half of the room on this side of the row. */
function cliqueOf(row: Row, side: Side, binaries: Map<Column, Record<Side, Literal>>): Clique | undefined {
  const value = row[side];
  if (value === null) return undefined;
  const { sum, infinite } = impliedExtremeOf(row, opposite(side));
  if (infinite > 0) return undefined;
  const room = side === 'upper' ? value.sub(sum) : sum.sub(value);
  const half = floor(room.div(2n));
  const literals: Literal[] = [];
  let exact = room.equals(1n);
  row.terms.forEach((coefficient, column) => {
    const literal = abs(coefficient) > half ? binaries.get(column)?.[facing(side, coefficient)] : undefined;
    if (literal) literals.push(literal);
    exact &&= literal !== undefined && abs(coefficient) === 1n;
  });
  if (literals.length < 2) return undefined;
  return exact ? { literals, stated: { row, side } } : { literals };
}

function addLiteral(work: Workspace, row: Row, side: Side, { column, at }: Literal): void {
  const coefficient = at === side ? 1n : -1n;
  setCoefficient(row, column, coefficient);
  if (at === 'lower') shiftSides(row, rational(coefficient));
  touch(work, row);
}

/** Returns the work done. */
function dropContained(work: Workspace, clique: Clique): number {
  const shared = new Map<Clique, number>();
  let visited = 0;
  for (const { cliques } of clique.literals) {
    visited += cliques.length;
    for (const other of cliques) shared.set(other, (shared.get(other) ?? 0) + 1);
  }
  for (const [{ literals, stated }, count] of shared) {
    if (stated === undefined || stated.row === clique.stated?.row || count < literals.length) continue;
    if (stated.row[opposite(stated.side)] === null) removeRow(work, stated.row);
  }
  return visited;
}
