/**
 * Whether the equations have a solution with integers in the integer columns, bounds aside. Where they have
 * none and the columns have long ranges, branching would take for ever to notice.
 */
import { findLatticeConflict } from '../../../math/lattice';
import { isPoint, type Column, type Workspace } from './workspace';

/** Branching settles a shorter range quickly. */
const LONG_RANGE = 100n;

export function checkLattice(work: Workspace, budget: number, halted: () => boolean): void {
  const isLong = ({ integer, width }: Column): boolean => integer && (width === null || width > LONG_RANGE);
  if (![...work.columns].some(isLong)) return;
  const equations = [...work.rows].flatMap((row) =>
    row.lower && isPoint(row) ? { terms: row.terms, rhs: row.lower } : [],
  );
  if (findLatticeConflict(equations, ({ integer }) => integer, budget, halted)) work.infeasible = true;
}
