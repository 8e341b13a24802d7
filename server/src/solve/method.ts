/** What every method takes and returns. */
import type { Rational } from '../math/rational';
import type { Model, Point } from '../model/model';
import type { Proof } from '../proof/proof';
import type { Counts, MethodName, SolveOptions, Status, Step, StopReason } from '../protocol';

/** What a running method has reached. The bound is proven and the point is feasible. */
export interface Standing {
  readonly method: MethodName;
  readonly point?: Point;
  readonly bound?: Rational;
  /** Once that is proved, while a conflict or a certificate is still being sought. */
  readonly infeasible?: boolean;
  readonly counts: Counts;
}

/** A method's only link to the outside. */
export interface Monitor {
  /** Why to stop now, if at all. Cheap enough for every pass of a loop; once set, it stays set. */
  readonly stopReason: () => StopReason | undefined;
  /** Infinity without a time limit. */
  readonly secondsLeft: () => number;
  /** Call it on each better point, and now and then. If the thread must be ended, the last one is the answer. */
  readonly report: (standing: Standing) => void;
  /** Takes a function, so that a step which nobody keeps is never built. A `last` step is kept past the cap. */
  readonly record: (build: () => Step, last?: boolean) => void;
}

/** Objective values are in the model's own sense, constant included. */
export interface Outcome {
  readonly status: Status;
  /** For `optimal`, `feasible` and `unbounded`. */
  readonly point?: Point;
  /** For `feasible` and `unknown`, where one was proved. */
  readonly bound?: Rational;
  /** For `unbounded`; integer in the integer variables. */
  readonly ray?: Point;
  /** Absent when the method ran to its own end, as a heuristic does. */
  readonly stoppedBy?: StopReason;
  readonly counts: Counts;
  readonly notes?: readonly string[];
}

/** With a `proof`, a method that ends optimal or infeasible closes its root or gives up, if it keeps proofs. */
export type Method = (
  model: Model,
  options: SolveOptions,
  monitor: Monitor,
  proof?: Proof,
) => Outcome | Promise<Outcome>;

/** Why a method cannot take a model, with the method to use instead; undefined where it can. */
export type Refusal = (model: Model) => string | undefined;

export const SILENT_MONITOR: Monitor = {
  stopReason: () => undefined,
  secondsLeft: () => Infinity,
  report: () => undefined,
  record: () => undefined,
};

/** For an inner solve, which must stop with the outer one and show nothing of its own. */
export function quietMonitor({ stopReason, secondsLeft }: Monitor): Monitor {
  return { ...SILENT_MONITOR, stopReason, secondsLeft };
}
