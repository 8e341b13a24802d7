/** Judging one solver's runs against another's. */
import type { Verdict } from './solvers';

/** Floating-point solvers print about this many digits, and work to about this tolerance. */
const TOLERANCE = 1e-6;

export function isFinished({ status }: Verdict): boolean {
  return status !== 'limit' && status !== 'failed';
}

/** Undefined unless both finished. */
export function agree(a: Verdict, b: Verdict): boolean | undefined {
  if (!isFinished(a) || !isFinished(b)) return undefined;
  if (a.status !== 'optimal' || b.status !== 'optimal') return a.status === b.status;
  const [x, y] = [a.objective ?? NaN, b.objective ?? NaN];
  return Math.abs(x - y) <= TOLERANCE * Math.max(1, Math.abs(x));
}

/** The geometric mean of (ours + 1 s) / (theirs + 1 s). The added second keeps tiny times from ruling it. */
export function shiftedRatio(pairs: readonly (readonly [ours: number, theirs: number])[]): number {
  const logs = pairs.map(([ours, theirs]) => Math.log((ours + 1) / (theirs + 1)));
  return Math.exp(logs.reduce((sum, each) => sum + each, 0) / logs.length);
}
