/** Exact reductions of a model before the search. The reduced model has the same status and optimal value. */
import { countNonZeros, type Model, type Point } from '../../../model/model';
import { mergeCliques } from './clique-merging';
import { modelOf, roundedBounds, workspaceOf } from './conversion';
import { fixDominatedColumns } from './dominated-columns';
import { pushColumns } from './dual-reductions';
import { markImpliedIntegers } from './implied-integers';
import { checkLattice } from './lattice';
import { mergeParallelRows } from './parallel-rows';
import { undoRemovals } from './postsolve';
import { reducePendingRows } from './row-reductions';
import { substituteColumns } from './substitution';
import type { Workspace } from './workspace';

export interface PresolveOptions {
  /** Keep every feasible point, and not just a best one. Then a cut of the reduced model holds for the user's. */
  readonly keepAllPoints: boolean;
  /** When stopped, presolve hands back what it has reached. */
  readonly shouldStop: () => boolean;
}

export interface Reduction {
  readonly status: 'reduced';
  /** In the same sense, with integer bounds on integer variables. It may have no variables. */
  readonly model: Model;
  /** For each of its variables, the one in the given model that it is. */
  readonly origin: readonly number[];
  /** Keeps the objective value. */
  readonly postsolve: (point: Point) => Point;
  readonly postsolveRay: (ray: Point) => Point;
}

/** Beyond this the workspace would take hundreds of megabytes. */
const MOST_NON_ZEROS = 2_000_000;
const MOST_PASSES = 12;
/** With more non-zeros than this, a second pass of the costly reductions seldom pays. */
const LARGE = 30_000;
/** Another pass is made while the last one removed this share of the rows and columns. */
const LEAST_PROGRESS = 0.01;
/** The work allowed to each open-ended reduction, in its own steps for each non-zero. */
const EFFORT = { rows: 10, dominance: 100, cliques: 50, lattice: 50 };

/** A model with a circuit is left as it is. */
export function presolve(
  model: Model,
  options: PresolveOptions,
): Reduction | { readonly status: 'infeasible' } {
  const nonZeros = countNonZeros(model);
  const suitable = model.circuits.length === 0 && nonZeros <= MOST_NON_ZEROS;
  const work = suitable ? workspaceOf(model, options.shouldStop) : undefined;
  if (work === undefined) return unreduced(model);
  reduce(work, nonZeros + model.rows.length + 100, options);
  if (work.infeasible) return { status: 'infeasible' };
  const { removals } = work;
  const origin = [...work.columns].map(({ index }) => index);
  return {
    status: 'reduced',
    model: modelOf(work, model),
    origin,
    postsolve: (point) => undoRemovals(removals, origin, point, 'point'),
    postsolveRay: (ray) => undoRemovals(removals, origin, ray, 'ray'),
  };
}

function reduce(work: Workspace, size: number, { keepAllPoints, shouldStop }: PresolveOptions): void {
  const halted = (): boolean => work.infeasible || shouldStop();
  const cheap = [
    () => keepAllPoints || pushColumns(work, halted),
    () => substituteColumns(work, halted),
    () => mergeParallelRows(work, halted),
  ];
  const costly = [
    () => markImpliedIntegers(work, keepAllPoints, halted),
    () => mergeCliques(work, EFFORT.cliques * size, halted),
    () => keepAllPoints || fixDominatedColumns(work, EFFORT.dominance * size, halted),
  ];
  const makesProgress = (reductions: readonly (() => unknown)[]): boolean => {
    const before = work.rows.size + work.columns.size;
    for (const reduction of reductions) {
      if (halted()) return false;
      reduction();
      reducePendingRows(work, EFFORT.rows * size, halted);
    }
    return work.rows.size + work.columns.size < before * (1 - LEAST_PROGRESS);
  };

  reducePendingRows(work, EFFORT.rows * size, halted);
  let costlyPasses = size > LARGE ? 1 : MOST_PASSES;
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    if (!makesProgress(cheap) && !(costlyPasses-- > 0 && makesProgress(costly))) break;
  }
  checkLattice(work, EFFORT.lattice * size, halted);
}

function unreduced(model: Model): Reduction {
  const variables = model.variables.map((variable) => ({ ...variable, ...roundedBounds(variable) }));
  const same = (point: Point): Point => point;
  return {
    status: 'reduced',
    model: { ...model, variables },
    origin: [...variables.keys()],
    postsolve: same,
    postsolveRay: same,
  };
}
