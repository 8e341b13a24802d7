/** A run may hold several attempts: one that was abandoned, or a second search after an unbounded LP. */
import type { StepSketch } from '../../../server/src/protocol';

/** The steps from `from` up to, and not including, `to`. */
export interface Attempt {
  readonly from: number;
  readonly to: number;
}

export function attemptsOf(sketches: readonly StepSketch[]): Attempt[] {
  const starts = sketches.flatMap((step, index) => {
    const isRoot = step.kind === 'node' && step.parent === undefined;
    return index === 0 || isRoot || step.kind === 'setup' || sketches[index - 1].kind === 'abandoned'
      ? [index]
      : [];
  });
  return starts.map((from, k) => ({ from, to: starts[k + 1] ?? sketches.length }));
}

export function indicesOf({ from, to }: Attempt): number[] {
  return Array.from({ length: to - from }, (_, k) => from + k);
}
