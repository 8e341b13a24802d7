/** The parts that together stand at one node of one problem. */
import { Judge } from './bound/judge';
import { Cutoff } from './cutoff';
import type { Domain } from './domain';
import type { Incumbent } from './incumbent';
import type { LpFactory } from './lp/float-lp';
import { Relaxation } from './lp/relaxation';
import type { Problem } from './problem';
import type { Propagator } from './propagation';

const INTEGRALITY = 1e-6;

export interface Workspace {
  readonly problem: Problem;
  readonly domain: Domain;
  readonly propagator: Propagator;
  readonly relaxation: Relaxation;
  readonly cutoff: Cutoff;
  readonly judge: Judge;
  readonly shouldStop: () => boolean;
}

export function workspaceOf(
  { problem, domain, propagator, shouldStop }: Omit<Workspace, 'relaxation' | 'cutoff' | 'judge'>,
  incumbent: Incumbent,
  makeLp: LpFactory,
): Workspace {
  const relaxation = new Relaxation(problem, domain, makeLp, shouldStop);
  const cutoff = new Cutoff(problem, incumbent);
  const judge = new Judge(problem.objective, domain, relaxation, cutoff, shouldStop);
  return { problem, domain, propagator, relaxation, cutoff, judge, shouldStop };
}

export function hasUnboundedInteger({ problem, domain }: Workspace): boolean {
  return problem.integerColumns.some((j) => !domain.bound(j, false) || !domain.bound(j, true));
}

/** Integer columns that seem fractional, and that a branch would split into two smaller ranges. */
export function fractionalColumns({ problem, domain }: Workspace, values: Float64Array): number[] {
  const found: number[] = [];
  for (const j of problem.integerColumns) {
    const value = values[j];
    const isFractional = Math.abs(value - Math.round(value)) > INTEGRALITY;
    if (isFractional && value > domain.lower[j] && value < domain.upper[j]) found.push(j);
  }
  return found;
}
