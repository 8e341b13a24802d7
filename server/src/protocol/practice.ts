/**
 * Practice mode. The server keeps no state: a run is the list of entries accepted so far, so undo drops
 * the last one, and "show me" enters `answer`.
 */
import type { Exact, Status } from './result';
import type { Step, TableauState } from './steps';

export type PracticeMethod = 'all-integer' | 'fractional';

/**
 * A row or a column is entered as its index in the tableau, or as its label. λ is a number or a fraction.
 * A cut is entered as the numbers of its row, the constant first, split by spaces or commas.
 * `all-integer` asks for the source row, the pivot column, λ and the cut; `fractional` for the source row,
 * the cut and the column of the first dual pivot.
 */
export type PracticeQuestion = 'source-row' | 'pivot-column' | 'lambda' | 'cut';

export interface PracticeVerdict {
  /** `unusual` is valid and accepted, though the built-in rule chooses otherwise. */
  readonly kind: 'right' | 'unusual' | 'wrong';
  readonly message: string;
}

export interface PracticeState extends TableauState {
  readonly method: PracticeMethod;
  /** The entries that were accepted; send them back with the next one appended. */
  readonly entries: readonly string[];
  /** On the last entry sent. */
  readonly verdict?: PracticeVerdict;
  /** The steps completed so far. */
  readonly steps: readonly Step[];
  /** The choices made so far for the next cut. */
  readonly chosen: {
    readonly sourceRow?: number;
    readonly pivotColumn?: number;
    readonly lambda?: Exact;
    readonly cutRow?: readonly Exact[];
  };
  /** Absent once the run is over. */
  readonly question?: {
    readonly kind: PracticeQuestion;
    readonly prompt: string;
    readonly hint: string;
    readonly answer: string;
  };
  readonly finished?: { readonly status: Status; readonly objective?: Exact; readonly message: string };
}
