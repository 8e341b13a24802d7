/** Each method in a line, for wherever one is chosen. */
export const METHOD_SUMMARIES = {
  auto: 'Tableaux and cuts for a small model, branch and cut for a large one',
  'all-integer': "Gomory's all-integer algorithm: every pivot is −1, so the tableau stays integer",
  fractional: "Gomory's cyclic algorithm: solve the LP, then cut with the fractional parts of a row",
  'branch-and-bound': 'The textbook tree, with an exact LP at each node',
  'branch-and-cut': 'The engine for real models: floating point proposes, exact arithmetic decides',
  enumeration: 'Tries every integer point within the bounds',
  greedy: 'Fills a knapsack by value for the capacity used; a heuristic',
  genetic: 'Breeds knapsack fillings by selection, crossover and mutation; a heuristic',
} as const;

export type MethodChoice = keyof typeof METHOD_SUMMARIES;
export type MethodName = Exclude<MethodChoice, 'auto'>;

export interface SolveOptions {
  readonly method: MethodChoice;
  /** Seconds; 0 means none. */
  readonly timeLimit: number;
  /** For `all-integer` and `fractional`. */
  readonly cutLimit: number;
  /** For `branch-and-bound` and `branch-and-cut`; 0 means none. */
  readonly nodeLimit: number;
  readonly lambdaRule: 'standard' | 'simple';
  readonly strengthen: boolean;
  /** The user's own M for `all-integer`, as the digits of a non-negative integer. */
  readonly bigM?: string;
  /** For `fractional`. */
  readonly sourceRow: 'first' | 'largest-fraction';
  readonly nodeOrder: 'depth-first' | 'best-bound';
  readonly branchOn: 'first' | 'most-fractional';
  readonly seed: number;
  /** Whether to record steps. It never changes the answer. */
  readonly steps: boolean;
  readonly otherOptimum: boolean;
  /** False leaves out the conflict and the dual values, as when methods are timed. */
  readonly explain?: boolean;
}

export const DEFAULT_OPTIONS: SolveOptions = {
  method: 'auto',
  timeLimit: 0,
  cutLimit: 10_000,
  nodeLimit: 0,
  lambdaRule: 'standard',
  strengthen: false,
  sourceRow: 'first',
  nodeOrder: 'depth-first',
  branchOn: 'first',
  seed: 1,
  steps: true,
  otherOptimum: false,
};

/** A method as offered for one model. */
export interface MethodOffer {
  readonly method: MethodChoice;
  /** Why it does not apply, and what to use instead. */
  readonly refusal?: string;
}
