/** Reductions that the objective justifies. For each point that they remove, one as good remains. */
import { sign, ZERO } from '../../../math/rational';
import { locksOf } from './activity';
import { coefficientOf, facing, fixColumn, isPoint, opposite, SIDES, touch } from './workspace';
import type { Column, Side, Workspace } from './workspace';

/**
 * A column that costs nothing to move one way goes as far as it can: to its bound if no row is in the way,
 * or up against the only row that is. A column that can go on for ever is left for the search to find.
 */
export function pushColumns(work: Workspace, halted: () => boolean): void {
  for (const column of work.columns) {
    if (halted()) return;
    const cost = sign(column.cost);
    const { lower, upper } = column.bounds;
    if (cost === 0 && column.rows.size === 0) fixColumn(work, column, lower ?? upper ?? ZERO);
    else SIDES.some((bound) => cost !== (bound === 'lower' ? -1 : 1) && push(work, column, bound));
  }
}

function push(work: Workspace, column: Column, bound: Side): boolean {
  const locks = locksOf(column, bound, 2);
  const end = column.bounds[bound];
  if (locks.length === 0 && end !== null) {
    fixColumn(work, column, end);
    return true;
  }
  if (locks.length !== 1 || end !== null || column.integer || isPoint(locks[0])) return false;
  const [row] = locks;
  const side = facing(bound, coefficientOf(row, column));
  row[opposite(side)] = row[side];
  touch(work, row);
  return true;
}
