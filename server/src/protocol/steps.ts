/**
 * What a method chose and why, as data. Bounds, points and inequalities are in the user's own sense and
 * variables; tableaux are in the method's inner form, which the `setup` step explains.
 */
import type { MethodName, SolveOptions } from './options';
import type { Exact, StopReason } from './result';

export interface Inequality {
  /** By name, without zeros. A split variable's parts appear under their own names. */
  readonly coefficients: Readonly<Record<string, Exact>>;
  readonly relation: '<=' | '>=';
  readonly rhs: Exact;
}

/** What a tableau's row or column stands for. `variable` and `row` index the Result's lists. */
export interface Label {
  readonly role: 'constant' | 'objective' | 'variable' | 'slack' | 'bound' | 'm' | 'cut';
  /** Unique within a run. */
  readonly text: string;
  readonly variable?: number;
  readonly row?: number;
}

/** Column form: x_i = a_i0 + Σ a_ij (−t_j). Row 0 is the objective and column 0 holds the constants. */
export interface TableauData {
  readonly tableau: readonly (readonly Exact[])[];
  readonly rowLabels: readonly Label[];
  readonly columnLabels: readonly Label[];
}

/** A tableau and the point that it stands for, by variable. */
export interface TableauState extends TableauData {
  readonly point: readonly Exact[];
}

/** One way in which the tableau differs from the model as written. */
export type Change =
  | { readonly kind: 'negated-objective' }
  | { readonly kind: 'scaled-objective'; readonly factor: Exact }
  /** The user's objective is ±x0 / factor + constant. */
  | { readonly kind: 'objective-constant'; readonly constant: Exact }
  | { readonly kind: 'scaled-row'; readonly row: string; readonly factor: Exact }
  | { readonly kind: 'rounded-bound'; readonly variable: string; readonly from: Exact; readonly to: Exact }
  /** variable = part + by */
  | { readonly kind: 'shifted'; readonly variable: string; readonly part: string; readonly by: Exact }
  /** variable = plus − minus */
  | { readonly kind: 'split'; readonly variable: string; readonly plus: string; readonly minus: string }
  | { readonly kind: 'expanded-circuit'; readonly circuit: string }
  /** The relaxation is unbounded, so the run only looks for an integer point, by maximising −Σ x_j. */
  | { readonly kind: 'objective-dropped' };

export interface SetupStep extends TableauState {
  readonly kind: 'setup';
  readonly method: 'all-integer' | 'fractional';
  readonly changes: readonly Change[];
}

/**
 * The row M − Σ x_j ≥ 0, which is the tableau's last, and the pivot on it. `all-integer` pivots on the
 * lexicographically smallest column; `fractional` on a negative one that no other row limits.
 */
export interface MRowStep extends TableauState {
  readonly kind: 'm-row';
  readonly method: 'all-integer' | 'fractional';
  readonly m: Exact;
  /** `ranges`: the relaxation's maximum, with each split variable counted at its largest size. */
  readonly origin: 'relaxation' | 'ranges' | 'proximity' | 'user';
  readonly pivotRow: number;
  readonly pivotColumn: number;
  readonly inequality: Inequality;
  readonly bound?: Exact;
}

interface TableauCut extends TableauState {
  readonly kind: 'cut';
  /** From 1. */
  readonly number: number;
  /** The cut's slack. */
  readonly name: string;
  readonly sourceRow: number;
  /** The source row's label, so that a list of cuts needs no tableau. */
  readonly source: string;
  readonly cutRow: readonly Exact[];
  readonly inequality: Inequality;
  /** The objective's bound once the cut has been pivoted on. */
  readonly bound?: Exact;
}

/** The tableau is the one before the pivot, without the cut row. */
export interface AllIntegerCutStep extends TableauCut {
  readonly method: 'all-integer';
  readonly pivotColumn: number;
  /** One for each column of J; `mu` is null where it is infinite. */
  readonly candidates: readonly {
    readonly column: number;
    readonly mu: Exact | null;
    readonly lambda: Exact;
  }[];
  readonly lambdaRule: SolveOptions['lambdaRule'];
  /** What the rule gave; `lambda` differs from it only after strengthening. */
  readonly ruleLambda: Exact;
  readonly lambda: Exact;
}

/** The dual pivots that follow it are steps of their own, and the first is on the cut row. */
export interface FractionalCutStep extends TableauCut {
  readonly method: 'fractional';
  readonly family: 'fractional' | 'mixed-integer';
  readonly rule: SolveOptions['sourceRow'];
  /** a − ⌊a⌋ for each entry of the source row. */
  readonly fractions: readonly Exact[];
  /** By column: whether its variable must be an integer. */
  readonly integerColumns: readonly boolean[];
}

export interface EngineCutStep {
  readonly kind: 'cut';
  readonly method: 'branch-and-cut';
  readonly number: number;
  readonly round: number;
  /** Such as "gomory", "rounding", "cover", "clique" or "subtour". */
  readonly family: string;
  readonly inequality: Inequality;
  /** After its round. */
  readonly bound?: Exact;
}

/**
 * One simplex pivot, with the tableau before it.
 * `feasibility`: the first negative row leaves, for the first variable that raises it.
 * `primal`: the most negative objective entry enters (the first, after a stall), by the ratio test on rows.
 * `lexicographic`: a pivot between optimal vertices that makes a column lexicographically positive.
 * `dual`: the first negative row leaves, for the column least in α_j / −a_vj, lexicographically.
 */
export interface PivotStep extends TableauState {
  readonly kind: 'pivot';
  readonly phase: 'feasibility' | 'primal' | 'lexicographic' | 'dual';
  readonly pivotRow: number;
  readonly pivotColumn: number;
  readonly entering: string;
  readonly leaving: string;
  /** By row in a `primal` or `lexicographic` pivot, by column in a `dual` one. */
  readonly ratios: readonly { readonly index: number; readonly ratio: Exact }[];
  /** The objective after the pivot. */
  readonly value: Exact;
}

/** The last tableau of a run, and why it is the last. */
export interface EndStep extends TableauState {
  readonly kind: 'end';
  readonly method: 'all-integer' | 'fractional';
  /**
   * `no-pivot`: `sourceRow` is negative and has no negative entry. `below-least`: a_00 has fallen under
   * `least`, the least x0 of any point. `unbounded`: nothing limits `column`.
   */
  readonly reason: 'optimal' | 'no-pivot' | 'below-least' | 'relaxation-infeasible' | 'unbounded' | 'limit';
  readonly sourceRow?: number;
  readonly column?: number;
  readonly least?: Exact;
  readonly bound?: Exact;
}

export interface Branch {
  readonly variable: number;
  readonly relation: '<=' | '>=';
  readonly value: Exact;
}

/** A node of the textbook tree. Ids count from 0 in the order solved. */
export interface NodeStep {
  readonly kind: 'node';
  readonly id: number;
  readonly parent?: number;
  readonly depth: number;
  readonly branch?: Branch;
  /** The node's LP optimum; absent where it has none. */
  readonly point?: readonly Exact[];
  readonly lpValue?: Exact;
  /** On a 0/1 knapsack: the free items taken whole, in greedy order, and the one taken in part. */
  readonly fill?: { readonly whole: readonly number[]; readonly part?: number };
  /**
   * `unbounded`: the root's LP is, so a second root follows, whose tree only looks for an integer point.
   * `beyond-box`: the branch leaves a box that provably holds an optimal point, so its LP is not solved.
   */
  readonly end: 'branched' | 'integer' | 'infeasible' | 'bound' | 'unbounded' | 'beyond-box';
  readonly branchVariable?: number;
  /** The best integer value known after this node. */
  readonly best?: Exact;
}

/** A moment of a `branch-and-cut` run at which the bound or the best value moved. */
export interface SearchStep {
  readonly kind: 'search';
  readonly nodes: number;
  readonly bound?: Exact;
  readonly best?: Exact;
  /** In a few words, such as "presolve", "root LP" or "new point by diving". */
  readonly event: string;
}

export interface EnumerationStep {
  readonly kind: 'enumeration';
  readonly ranges: readonly (readonly [lowest: Exact, highest: Exact])[];
  readonly points: Exact;
  readonly feasible: Exact;
  readonly optimalCount: Exact;
  /** The first few, by variable. */
  readonly optima: readonly (readonly Exact[])[];
  /** False when the run was stopped, so that the counts are only those reached. */
  readonly complete: boolean;
}

export interface GreedyOrderStep {
  readonly kind: 'greedy-order';
  /** Best first. `use` is the capacity that one unit takes; `ratio` is null where it takes none. */
  readonly items: readonly {
    readonly variable: number;
    readonly value: Exact;
    readonly use: Exact;
    readonly ratio: Exact | null;
  }[];
}

export interface GreedyChoiceStep {
  readonly kind: 'greedy-choice';
  readonly variable: number;
  readonly count: Exact;
  /** The row that allows no more of it; absent where its own bound does. */
  readonly limitedBy?: number;
  /** What each compartment has left afterwards. */
  readonly room: readonly { readonly row: number; readonly left: Exact }[];
  readonly best: Exact;
}

export interface GenerationStep {
  readonly kind: 'generation';
  readonly number: number;
  readonly best: Exact;
  readonly mean: Exact;
}

/** The steps before this one belong to an attempt that was given up. */
export interface AbandonedStep {
  readonly kind: 'abandoned';
  readonly method: MethodName;
  readonly stoppedBy?: StopReason;
  readonly next: MethodName;
}

export type Step =
  | SetupStep
  | MRowStep
  | AllIntegerCutStep
  | FractionalCutStep
  | EngineCutStep
  | PivotStep
  | EndStep
  | NodeStep
  | SearchStep
  | EnumerationStep
  | GreedyOrderStep
  | GreedyChoiceStep
  | GenerationStep
  | AbandonedStep;

/** The fields that make a step large. */
export const STEP_DETAIL_FIELDS = [
  'tableau',
  'rowLabels',
  'columnLabels',
  'cutRow',
  'candidates',
  'fractions',
  'integerColumns',
  'ratios',
  'point',
  'fill',
  'items',
  'room',
  'ranges',
  'optima',
] as const;

type Outline<S> = S extends Step ? Omit<S, (typeof STEP_DETAIL_FIELDS)[number]> : never;

/** Enough of a step for a list, a tree or a chart. */
export type StepOutline = Outline<Step>;
