/** The answer to a solve. Objective values and bounds are in the model's own sense, constant included. */
import type { Span } from './diagnostic';
import type { MethodChoice, MethodName } from './options';

/** A fraction in lowest terms: "-52" or "7/2". */
export type Exact = string;
export type Sense = 'min' | 'max';
export type Status = 'optimal' | 'infeasible' | 'unbounded' | 'feasible' | 'unknown';
export type StopReason = 'user' | 'time-limit' | 'cut-limit' | 'node-limit' | 'memory-limit';
export type Term = readonly [variable: number, coefficient: Exact];

export interface VariableResult {
  readonly name: string;
  readonly integer: boolean;
  readonly lower?: Exact;
  readonly upper?: Exact;
  readonly span: Span;
  readonly value?: Exact;
  /** For an optimal plain LP. */
  readonly reducedCost?: Exact;
}

export interface RowResult {
  readonly name: string;
  readonly lower?: Exact;
  readonly upper?: Exact;
  /** Left out for a model too large to print. */
  readonly terms?: readonly Term[];
  readonly span: Span;
  readonly activity?: Exact;
  /** The distance to the nearer side. */
  readonly slack?: Exact;
  /** For an optimal plain LP: the objective's change for each unit of the right-hand side. */
  readonly dual?: Exact;
}

export interface ObjectiveResult {
  readonly sense: Sense;
  readonly name?: string;
  /** Left out for a model too large to print. */
  readonly terms?: readonly Term[];
  readonly constant: Exact;
}

export interface KnapsackResult {
  readonly kind: 'knapsack';
  readonly zeroOne: boolean;
  readonly compartments: readonly {
    readonly row: number;
    readonly capacity: Exact;
    readonly used: Exact;
    /** What each packed item takes of it. */
    readonly contents: readonly Term[];
  }[];
}

export interface AssignmentResult {
  readonly kind: 'assignment';
  readonly workers: readonly string[];
  readonly jobs: readonly string[];
  /** By worker, then job; null where the pair has no variable. */
  readonly table: readonly (readonly (Exact | null)[])[];
  /** Each worker's job. */
  readonly chosen: readonly number[];
}

export interface TourResult {
  readonly kind: 'tour';
  readonly cities: readonly string[];
  /** Indices into `cities`, the first not repeated; `legs[k]` leaves `route[k]`. */
  readonly route: readonly number[];
  readonly legs: readonly Exact[];
  readonly coordinates?: readonly (readonly [x: number, y: number])[];
}

/** The point in the terms of a classic model. */
export type ClassicResult = KnapsackResult | AssignmentResult | TourResult;

/** Rows and circuits that cannot hold together with the variables' bounds and types. */
export interface Conflict {
  readonly rows: readonly { readonly name: string; readonly span: Span }[];
  /** False when time ran out before each row was shown to be needed. */
  readonly minimal: boolean;
  /**
   * `bounds`: one variable's own bounds leave it no value, so no row is needed.
   * `relaxation`: these rows fail even with fractional values.
   * `relaxation-elsewhere`: so does the whole model, but these rows alone may fail only in integers.
   * `integrality`, `circuit`: the model's relaxation has a point; the latter where a circuit takes part.
   */
  readonly cause: 'bounds' | 'relaxation' | 'relaxation-elsewhere' | 'integrality' | 'circuit' | 'unknown';
  readonly variable?: number;
}

export type OtherOptimum =
  | { readonly kind: 'found'; readonly values: readonly Exact[] }
  | { readonly kind: 'unique' }
  | { readonly kind: 'unknown'; readonly reason: string };

export interface CertificateResult {
  readonly written: boolean;
  /** What exactly it proves, or why there is none. */
  readonly message: string;
}

export interface Counts {
  readonly cuts?: number;
  readonly pivots?: number;
  readonly nodes?: number;
  readonly points?: number;
  readonly generations?: number;
}

export interface Result {
  readonly status: Status;
  readonly method: MethodName;
  readonly requestedMethod: MethodChoice;
  /** Why `auto` chose the method. */
  readonly reason?: string;
  readonly stoppedBy?: StopReason;
  /** Only for `optimal` and `feasible`. */
  readonly objective?: Exact;
  readonly bound?: Exact;
  /** |bound − objective|, for `feasible`. */
  readonly gap?: Exact;
  readonly goal: ObjectiveResult;
  readonly variables: readonly VariableResult[];
  readonly rows: readonly RowResult[];
  readonly circuits: readonly { readonly name: string; readonly nodeCount: number; readonly span: Span }[];
  /** For `unbounded`, by variable: whole steps along it from the values stay feasible and improve. */
  readonly ray?: readonly Exact[];
  readonly classic?: ClassicResult;
  readonly conflict?: Conflict;
  readonly otherOptimum?: OtherOptimum;
  readonly certificate?: CertificateResult;
  /** Cautions that belong beside the answer. */
  readonly notes: readonly string[];
  readonly counts: Counts;
  /** Steps kept, and steps taken past the cap. The last step of a run is always kept. */
  readonly stepCount: number;
  readonly stepsOmitted: number;
}

/** Where a running solve stands. */
export interface Progress {
  readonly method: MethodName;
  readonly objective?: Exact;
  readonly bound?: Exact;
  readonly counts: Counts;
}
