/** Why a model is infeasible: rows and circuits that cannot hold together, none of which can be dropped. */
import { isZero } from '../../math/rational';
import { degreeRows } from '../../model/circuit-rows';
import type { Model } from '../../model/model';
import type { Conflict } from '../../protocol';
import type { Monitor } from '../method';
import type { FindPoint } from './find-point';
import { anyValue } from '../../model/range';
import { solveRelaxation } from '../engine/lp/solve-relaxation';
import { defaultBudget, shrink } from './shrink';
import { allMembers, memberOf, submodelOf } from './submodel';

/** The model must be infeasible. With a time limit the search may use all of it, and else a fixed amount of work. */
export async function findConflict(model: Model, findPoint: FindPoint, monitor: Monitor): Promise<Conflict> {
  const variable = model.variables.findIndex((each) => !anyValue(each));
  if (variable >= 0) return { rows: [], minimal: true, cause: 'bounds', variable };

  const shouldStop = (): boolean => monitor.stopReason() !== undefined;
  const budget = monitor.secondsLeft() === Infinity ? defaultBudget(model) : Infinity;
  const all = allMembers(model);
  const relaxed = await relax(model, all, shouldStop);
  const { members, minimal } = await shrink(model, relaxed.core ?? all, findPoint, shouldStop, budget);
  const rows = members.map((member) => memberOf(model, member)).map(({ name, span }) => ({ name, span }));
  if (relaxed.status === 'stopped') return { rows, minimal, cause: 'unknown' };
  if (!relaxed.core) {
    return {
      rows,
      minimal,
      cause: members.some((member) => member >= model.rows.length) ? 'circuit' : 'integrality',
    };
  }
  // Dropping a row may leave a set that only integrality defeats.
  const own = members.length === relaxed.core.length ? relaxed : await relax(model, members, shouldStop);
  return { rows, minimal, cause: own.core ? 'relaxation' : 'relaxation-elsewhere' };
}

/** Solves the LP of some members, a circuit standing for its degree rows. `core` is what a Farkas ray uses. */
async function relax(model: Model, members: readonly number[], shouldStop: () => boolean) {
  const part = submodelOf(model, members);
  const groups = [...part.rows.map((row) => [row]), ...part.circuits.map(degreeRows)];
  const owners = groups.flatMap((group, k) => group.map(() => members[k]));
  const rows = groups.flat();
  const crossed = rows.findIndex(({ lower, upper }) => lower && upper && lower.gt(upper));
  if (crossed >= 0) return { status: 'infeasible', core: [owners[crossed]] };
  const answer = await solveRelaxation({ ...part, rows }, shouldStop);
  if (answer.status !== 'infeasible') return { status: answer.status };
  return {
    status: answer.status,
    core: [...new Set(owners.filter((_, i) => !isZero(answer.multipliers[i])))],
  };
}
