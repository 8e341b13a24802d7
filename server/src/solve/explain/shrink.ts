/**
 * Drops members from an infeasible set until none can go.
 *
 * Invariant: the members kept are infeasible, by an exact search. A member counts as needed only once a
 * point is known that keeps all the others.
 */
import { countNonZeros, type Model, type Point } from '../../model/model';
import { presolve } from '../engine/presolve/presolve';
import type { Finding, FindPoint } from './find-point';
import { anyValue } from '../../model/range';
import { rowsNeededWith } from './rotation';
import { submodelOf } from './submodel';

/** Work is counted in non-zeros times nodes, so that the same model always gets as far. */
const BASE_BUDGET = 25_000_000;
const BUDGET_NODES = 1000;
/** What a presolve and the start of a search cost, in nodes, and the smallest node, in non-zeros. */
const PRESOLVE_NODES = 15;
const START_NODES = 30;
const LEAST_NON_ZEROS = 100;
/** The first nodes below a root try out their branches and dive for points, so each costs as much as many. */
const EARLY_NODES = 50;
const EARLY_NODE_COST = 20;
const FIRST_NODE_LIMIT = 200;
/** Presolve cannot show that a member is needed, so it does not pay on a set this small, or a run this long. */
const PRESOLVED_MEMBERS = 20;

export interface Shrunk {
  readonly members: readonly number[];
  readonly minimal: boolean;
}

/** Asks about a submodel, in at most so many nodes. Its `nodes` are what the question cost. */
type Oracle = (trial: Model, affordableNodes: number) => Finding | Promise<Finding>;

export function defaultBudget(model: Model): number {
  return BASE_BUDGET + BUDGET_NODES * countNonZeros(model);
}

export async function shrink(
  model: Model,
  start: readonly number[],
  findPoint: FindPoint,
  shouldStop: () => boolean,
  budget: number,
): Promise<Shrunk> {
  let members = start;
  let workLeft = budget;
  const needed = new Set<number>();
  const isOpen = (member: number): boolean => members.length > 1 && !needed.has(member);
  const isSpent = (): boolean => workLeft <= 0 || shouldStop();

  /**
   * Tries each open member once, in blocks that halve on a failure and double on a success. It ends early
   * once `patience` members in a row have stayed.
   */
  async function sweep(oracle: Oracle, patience = Infinity): Promise<void> {
    let queue = members.filter(isOpen);
    for (let size = queue.length, misses = 0; queue.length > 0 && misses < patience && !isSpent();) {
      const block = queue.slice(-Math.min(size, Math.ceil(members.length / 2)));
      const dropped = new Set(block);
      const rest = members.filter((member) => !dropped.has(member));
      const trial = submodelOf(model, rest);
      const nodeWork = Math.max(countNonZeros(trial) + trial.rows.length, LEAST_NON_ZEROS);
      const finding = await oracle(trial, Math.ceil(workLeft / nodeWork));
      workLeft -= nodeWork * finding.nodes;
      if (finding.status === 'none') {
        members = rest;
        size = 2 * block.length;
        misses = 0;
      } else {
        size = Math.ceil(block.length / 2);
        if (block.length > 1) continue;
        misses++;
        if (finding.status === 'found')
          neededWith(model, rest, block[0], finding.point).forEach((each) => needed.add(each));
      }
      queue = queue.filter((member) => isOpen(member) && !dropped.has(member));
    }
  }

  // A few clashing rows among thousands are found by presolve alone, with no search of the feasible rest.
  const byPresolve = (trial: Model): Finding => {
    const { status } = presolve(trial, { keepAllPoints: false, shouldStop });
    return { status: status === 'infeasible' ? 'none' : 'unknown', nodes: PRESOLVE_NODES };
  };
  if (members.length > PRESOLVED_MEMBERS && byPresolve(submodelOf(model, members)).status === 'none') {
    await sweep(byPresolve, PRESOLVED_MEMBERS);
  }
  // A search that runs out of nodes decides nothing, and its member is tried again with more.
  for (let limit = FIRST_NODE_LIMIT; members.some(isOpen) && !isSpent(); limit *= 8) {
    await sweep(async (trial, affordable) => {
      const finding = await findPoint(trial, {
        nodeLimit: Math.min(limit, affordable),
        cuts: limit > FIRST_NODE_LIMIT,
      });
      const early = Math.min(Math.max(finding.nodes - 1, 0), EARLY_NODES);
      return { ...finding, nodes: START_NODES + EARLY_NODE_COST * early + finding.nodes };
    });
  }
  return { members, minimal: !members.some(isOpen) };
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
