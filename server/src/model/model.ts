/**
 * The one form in which every reader hands a problem to every method.
 *
 * Invariants: a linear form names each variable at most once and holds no zero; variable names are unique,
 * and so are row names; `null` is an infinite side; bounds are as written, so they may cross or be
 * fractional on an integer variable.
 */
import type { Rational } from '../math/rational';
import type { Diagnostic, Sense, Span } from '../protocol';

export interface Linear {
  readonly indices: readonly number[];
  readonly coefficients: readonly Rational[];
}

export interface Sides {
  readonly lower: Rational | null;
  readonly upper: Rational | null;
}

export interface Variable extends Sides {
  readonly name: string;
  readonly integer: boolean;
  /** Its declaration, or else its first use. */
  readonly span: Span;
}

/** lower ≤ Σ coefficients·x ≤ upper. */
export interface Row extends Linear, Sides {
  readonly name: string;
  readonly span: Span;
}

export interface Objective extends Linear {
  readonly sense: Sense;
  readonly name?: string;
  readonly constant: Rational;
  /** Absent when the file has no objective. */
  readonly span?: Span;
}

export interface Arc {
  readonly from: number;
  readonly to: number;
  readonly variable: number;
}

/**
 * The arcs whose variable is 1 form one closed tour through every node, and all others are 0.
 * It implies the degree rows. Arc variables are integer within [0, 1]; a loop (from = to) is always 0.
 */
export interface Circuit {
  readonly name: string;
  readonly nodes: readonly string[];
  readonly arcs: readonly Arc[];
  /** For drawing only: x to the right, y upward. */
  readonly coordinates?: readonly (readonly [x: number, y: number])[];
  readonly span: Span;
}

/** An upper bound written alone among the rows, which keeps that place in a tableau. */
export interface BoundPlace {
  readonly variable: number;
  readonly rowsBefore: number;
}

export interface Model {
  readonly objective: Objective;
  /** In order of first appearance. */
  readonly variables: readonly Variable[];
  /** In the order written. */
  readonly rows: readonly Row[];
  readonly circuits: readonly Circuit[];
  /** In the order written, at most one for each variable. */
  readonly boundPlaces?: readonly BoundPlace[];
}

/** A value for each variable. */
export type Point = readonly Rational[];

/** What a reader returns. A model that comes with an error serves the editor, and is never solved. */
export interface Reading {
  readonly model?: Model;
  readonly diagnostics: readonly Diagnostic[];
}

export const NO_SPAN: Span = { start: 0, end: 0 };

export function isPureInteger(model: Model): boolean {
  return model.variables.every((variable) => variable.integer);
}

export function countNonZeros(model: Model): number {
  return model.rows.reduce((count, row) => count + row.indices.length, model.objective.indices.length);
}

/** The model of a reading that has no error. */
export function usableModel(reading: Reading): Model | undefined {
  return reading.diagnostics.some(({ severity }) => severity === 'error') ? undefined : reading.model;
}
