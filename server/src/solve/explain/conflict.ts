/**
 * Why a model is infeasible: members (rows and circuits) that cannot hold together, none of which can go.
 *
 * Invariant: the members kept are infeasible, by an exact search or an exact Farkas ray. A member counts as
 * needed only once a point is known that keeps all the others.
 */
import { isZero } from '../../math/rational';
import { degreeRows } from '../../model/circuit-rows';
import { countNonZeros, type Model, type Point } from '../../model/model';
import type { Conflict } from '../../protocol';
import { relaxationOf } from '../engine/exact/lp';
import type { Monitor } from '../method';
import type { FindPoint } from './find-point';
import { anyValue } from './range';
import { solveRelaxation } from './relaxation';
import { rowsNeededWith } from './rotation';
import { allMembers, memberOf, submodelOf } from './submodel';

/** Work is counted in non-zeros times nodes, so that a run without a time limit always ends at one place. */
const WORK_BUDGET = 200_000_000;
/** What setting up a search costs, in nodes, and what the smallest node costs, in non-zeros. */
const START_NODES = 100;
const LEAST_NON_ZEROS = 1000;
const FIRST_NODE_LIMIT = 200;

/** The model must be infeasible. With a time limit the search may use all of it, and else `budget`. */
export async function findConflict(
  model: Model,
  findPoint: FindPoint,
  monitor: Monitor,
  budget = monitor.secondsLeft() === Infinity ? WORK_BUDGET : Infinity,
): Promise<Conflict> {
  const variable = model.variables.findIndex((each) => !anyValue(each));
  if (variable >= 0) return { rows: [], minimal: true, cause: 'bounds', variable };

  const shouldStop = (): boolean => monitor.stopReason() !== undefined;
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
  const answer = await solveRelaxation(relaxationOf({ ...part, rows }), shouldStop);
  if (answer.status !== 'infeasible') return { status: answer.status };
  return {
    status: answer.status,
    core: [...new Set(owners.filter((_, i) => !isZero(answer.multipliers[i])))],
  };
}

/**
 * Drops members in blocks, which halve on a failure and double on a success. A search that runs out of
 * nodes decides nothing, and its members are tried again in a later round with more.
 */
async function shrink(
  model: Model,
  start: readonly number[],
  findPoint: FindPoint,
  shouldStop: () => boolean,
  budget: number,
): Promise<{ members: readonly number[]; minimal: boolean }> {
  let members = start;
  let workLeft = budget;
  const needed = new Set<number>();
  const isOpen = (member: number): boolean => !needed.has(member);
  for (let nodeLimit = FIRST_NODE_LIMIT; members.length > 1 && members.some(isOpen); nodeLimit *= 8) {
    let queue = members.filter(isOpen);
    let size = Math.ceil(queue.length / 2);
    while (queue.length > 0 && members.length > 1) {
      if (workLeft <= 0 || shouldStop()) return { members, minimal: false };
      const block = queue.slice(-size);
      const dropped = new Set(block);
      const rest = members.filter((member) => !dropped.has(member));
      if (rest.length === 0) {
        size = Math.ceil(block.length / 2);
        continue;
      }
      const trial = submodelOf(model, rest);
      const nodeWork = Math.max(countNonZeros(trial), LEAST_NON_ZEROS);
      const finding = await findPoint(trial, Math.min(nodeLimit, Math.ceil(workLeft / nodeWork)));
      workLeft -= nodeWork * (START_NODES + finding.nodes);
      if (finding.status === 'none') {
        members = rest;
        size *= 2;
      } else if (block.length > 1) {
        size = Math.ceil(block.length / 2);
        continue;
      } else if (finding.status === 'found') {
        for (const member of neededWith(model, rest, block[0], finding.point)) needed.add(member);
      }
      queue = queue.filter((member) => isOpen(member) && !dropped.has(member));
    }
  }
  return { members, minimal: true };
}

/** `point` belongs to the submodel of `rest`, and so shows that `member` is needed. Others may follow. */
function neededWith(model: Model, rest: readonly number[], member: number, point: Point): number[] {
  if (member >= model.rows.length) return [member];
  // Put last, the row leaves the other variables where the point has them.
  const part = submodelOf(model, [...rest, member]);
  const whole = part.variables.flatMap((variable, j) => point[j] ?? anyValue(variable) ?? []);
  const rowMembers = [...rest.filter((each) => each < model.rows.length), member];
  return [...rowsNeededWith(part, part.rows.length - 1, whole)].map((i) => rowMembers[i]);
}
