/** The textbook tree: an exact LP at each node, no cuts and no presolve. */
import TinyQueue from 'tinyqueue';
import { floor, fractionalPart, isInteger, rational, toText, type Rational } from '../../math/rational';
import type { Model, Point } from '../../model/model';
import { roundedBound } from '../../model/objective-step';
import type { ChildNode, Proof } from '../../proof/proof';
import type { Counts, NodeStep, SolveOptions, StopReason } from '../../protocol';
import type { Monitor, Outcome } from '../method';
import { fillRelaxation } from './node-fill';
import { simplexRelaxation } from './node-lp';
import { conclude } from './prover';
import type { NodeLp, Relaxation, SolvedLp, Split } from './relaxation';

/** Each waiting node holds its parent's tableau, so the queue is bounded by the numbers that it holds. */
const MAX_WAITING_ENTRIES = 20_000_000;
const NODES_BETWEEN_REPORTS = 64;
const HALF = rational(1n, 2n);

interface Waiting {
  readonly parent: SolvedLp;
  readonly parentId: number;
  readonly depth: number;
  readonly split: Split;
  readonly proofNode?: ChildNode;
}

interface Search {
  readonly model: Model;
  readonly options: SolveOptions;
  readonly monitor: Monitor;
  readonly proof?: Proof;
  readonly waiting: TinyQueue<Waiting>;
  nodes: number;
  best?: SolvedLp;
}

export function branchAndBound(
  model: Model,
  options: SolveOptions,
  monitor: Monitor,
  proof?: Proof,
): Outcome {
  const relaxation = fillRelaxation(model, proof) ?? simplexRelaxation(model, monitor, proof);
  const search: Search = {
    model,
    options,
    monitor,
    proof,
    waiting: new TinyQueue([], orderFor(options)),
    nodes: 0,
  };
  let { root } = relaxation;
  let ray: Point | undefined;
  if (root.status === 'unbounded') {
    visit(search, root);
    ray = root.ray;
    root = root.search();
  }
  if (root.status === 'stopped')
    return { status: 'unknown', stoppedBy: monitor.stopReason(), counts: { nodes: 0 } };
  visit(search, root);
  const stoppedBy = explore(search, relaxation, ray !== undefined);

  const point = search.best?.point;
  const counts = countsOf(search, relaxation);
  if (point && ray) return { status: 'unbounded', point, ray, counts };
  if (stoppedBy)
    return { status: point ? 'feasible' : 'unknown', point, bound: boundOf(search), stoppedBy, counts };
  return { status: point ? 'optimal' : 'infeasible', point, counts };
}

function explore(search: Search, relaxation: Relaxation, anyPointWillDo: boolean): StopReason | undefined {
  const { monitor, waiting } = search;
  let nextReport = 0;
  for (let next = waiting.peek(); next && !(anyPointWillDo && search.best); next = waiting.peek()) {
    const limit = limitReached(search, relaxation);
    if (limit) return limit;
    const lp = next.parent.child(next.split, next.proofNode?.assumption);
    if (lp.status === 'stopped') return monitor.stopReason();
    waiting.pop();
    visit(search, lp, next);
    if (search.best === lp || search.nodes >= nextReport) {
      // Finding the bound takes a pass over the queue.
      nextReport = search.nodes + Math.max(NODES_BETWEEN_REPORTS, waiting.length);
      const counts = countsOf(search, relaxation);
      monitor.report({
        method: 'branch-and-bound',
        point: search.best?.point,
        bound: boundOf(search),
        counts,
      });
    }
  }
  return undefined;
}

function limitReached(
  { monitor, options, nodes, waiting }: Search,
  { size }: Relaxation,
): StopReason | undefined {
  if (options.nodeLimit > 0 && nodes >= options.nodeLimit) return 'node-limit';
  return waiting.length * size > MAX_WAITING_ENTRIES ? 'memory-limit' : monitor.stopReason();
}

function visit(search: Search, lp: NodeLp, place?: Waiting): void {
  const id = search.nodes++;
  const depth = place?.depth ?? 0;
  const verdict = judge(search, lp);
  const { proof } = search;
  if (lp.status === 'optimal' && verdict.branchVariable !== undefined) {
    branch(search, { parent: lp, parentId: id, depth: depth + 1 }, verdict.branchVariable, place?.proofNode);
  } else if (proof && lp.status !== 'unbounded' && lp.evidence) {
    conclude(proof, lp.evidence(), place?.proofNode);
  }
  if (lp.status === 'optimal' && verdict.end === 'integer' && canImprove(search, lp)) search.best = lp;
  search.monitor.record(() => ({
    kind: 'node',
    id,
    parent: place?.parentId,
    depth,
    branch: place && { ...place.split, value: String(place.split.value) },
    ...(lp.status === 'optimal' && {
      point: lp.point.map(toText),
      lpValue: lp.value && toText(lp.value),
      fill: lp.fill,
    }),
    ...verdict,
    best: search.best?.value && toText(search.best.value),
  }));
}

function branch(
  { proof, waiting }: Search,
  child: Omit<Waiting, 'split'>,
  variable: number,
  node?: ChildNode,
): void {
  const value = floor(child.parent.point[variable]);
  const [down, up] = proof?.branch(node ?? proof.root, variable, value) ?? [];
  waiting.push({ ...child, split: { variable, relation: '<=', value }, proofNode: down });
  waiting.push({ ...child, split: { variable, relation: '>=', value: value + 1n }, proofNode: up });
}

function judge(search: Search, lp: NodeLp): Pick<NodeStep, 'end' | 'branchVariable'> {
  if (lp.status === 'stopped') throw new Error('An unsolved node cannot be judged.');
  if (lp.status !== 'optimal') return { end: lp.status };
  const branchVariable = chooseVariable(search, lp.point);
  if (branchVariable === undefined) return { end: 'integer' };
  return canImprove(search, lp) ? { end: 'branched', branchVariable } : { end: 'bound' };
}

function canImprove({ best }: Search, { merit }: SolvedLp): boolean {
  return !best || merit.gt(best.merit);
}

function chooseVariable({ model, options }: Search, point: Point): number | undefined {
  const fractional = [...point.keys()].filter((j) => model.variables[j].integer && !isInteger(point[j]));
  if (options.branchOn === 'first' || fractional.length === 0) return fractional.at(0);
  const offHalf = (j: number): Rational => fractionalPart(point[j]).sub(HALF).abs();
  return fractional.reduce((best, j) => (offHalf(j).lt(offHalf(best)) ? j : best));
}

/** The latest parent's children come first, and of those the down branch. */
function orderFor({ nodeOrder }: SolveOptions): (a: Waiting, b: Waiting) => number {
  const depthFirst = (a: Waiting, b: Waiting): number =>
    b.parentId - a.parentId || Number(a.split.value - b.split.value);
  if (nodeOrder === 'depth-first') return depthFirst;
  return (a, b) => b.parent.merit.compare(a.parent.merit) || depthFirst(a, b);
}

function boundOf({ model, waiting, best }: Search): Rational | undefined {
  const leader = waiting.data.reduce<SolvedLp | undefined>(
    (most, { parent }) => (!most || parent.merit.gt(most.merit) ? parent : most),
    best,
  );
  return leader?.value && roundedBound(model, leader.value);
}

function countsOf({ nodes }: Search, { pivots }: Relaxation): Counts {
  return { nodes, pivots: pivots?.() };
}
