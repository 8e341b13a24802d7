/** The sentences of an answer, shared by the panel, the terminal and the reports. */
import type { MethodName } from './options';
import { counted, name, pointPhrase, say } from './phrase';
import type { Conflict, Counts, OtherOptimum, Result, Status, StopReason } from './result';
import type { Phrase } from './view';

export const STATUS_TITLES: Readonly<Record<Status, string>> = {
  optimal: 'Optimal',
  infeasible: 'Infeasible',
  unbounded: 'Unbounded',
  feasible: 'Feasible',
  unknown: 'Unknown',
};

export const METHOD_TITLES: Readonly<Record<MethodName, string>> = {
  'all-integer': "Gomory's all-integer algorithm",
  fractional: "Gomory's fractional algorithm",
  'branch-and-bound': 'Branch and bound',
  'branch-and-cut': 'Branch and cut',
  enumeration: 'Enumeration',
  greedy: 'Greedy filling',
  genetic: 'Genetic algorithm',
};

/** Each completes "The run …". */
export const STOP_CLAUSES: Readonly<Record<StopReason, string>> = {
  user: 'was stopped',
  'time-limit': 'reached its time limit',
  'cut-limit': 'reached its limit on cuts',
  'node-limit': 'reached its limit on nodes',
  'memory-limit': 'reached its limit on memory',
};

/** What the status claims, and no more. */
export function statusPhrase({ status, stoppedBy, goal }: Result): Phrase {
  const stopped = stoppedBy && `The run ${STOP_CLAUSES[stoppedBy]}`;
  switch (status) {
    case 'optimal':
      return ['This point satisfies the model exactly, and no point is better.'];
    case 'infeasible':
      return ['No point satisfies the model.'];
    case 'unbounded':
      return [`The objective can be made as ${goal.sense === 'max' ? 'large' : 'small'} as you like.`];
    case 'feasible':
      return say`${stopped ? `${stopped}. ` : ''}This point satisfies the model exactly, but it is not
        proven to be the best.`;
    case 'unknown':
      return [`${stopped ?? 'The run ended'} before it found a point or proved that there is none.`];
  }
}

/** "3 cuts, 5 pivots"; empty where nothing was counted. */
export function countsText({ cuts, pivots, nodes, points, generations }: Counts): string {
  return Object.entries({ node: nodes, cut: cuts, pivot: pivots, point: points, generation: generations })
    .flatMap(([noun, count]) => (count ? [counted(count, noun)] : []))
    .join(', ');
}

/** It introduces the list of the conflict's rows. */
export function conflictPhrase({ rows, minimal, cause, variable }: Conflict, result: Result): Phrase {
  if (rows.length === 0) {
    const culprit = variable === undefined ? undefined : result.variables[variable];
    return say`The bounds of ${culprit ? name(culprit.name) : 'a variable'} leave it no
      ${culprit?.integer ? 'integer ' : ''}value, whatever the constraints.`;
  }
  const one = rows.length === 1;
  const subject = one
    ? 'This constraint cannot hold'
    : `These ${rows.length} constraints cannot hold together`;
  const causes: Partial<Record<Conflict['cause'], string>> = {
    relaxation: ', even with fractional values',
    'relaxation-elsewhere': '. The model as a whole fails even with fractional values',
    circuit: '. It would do to allow both fractional values and several loops',
    integrality: '. Fractional values would do: only integrality fails',
  };
  const need = minimal
    ? ' Drop any one of them, and the others here can hold.'
    : ' The search for a smaller set was cut short, so this one may not be minimal.';
  return say`${subject} within the variables' bounds${causes[cause] ?? ''}.${one && minimal ? '' : need}`;
}

/** `direction` is the ray written out, for a place that does not list it beside the variables. */
export function rayPhrase(direction?: Phrase): Phrase {
  return say`From this point, every whole step along the ray${direction ? say` (${direction})` : ''} stays
    feasible and improves the objective.`;
}

export function omittedStepsText(count: number): string {
  return `The run was too long to keep whole: ${counted(count, 'step')} before its end ${count === 1 ? 'is' : 'are'} left out.`;
}

export function otherOptimumPhrase(other: OtherOptimum, result: Result): Phrase {
  switch (other.kind) {
    case 'found':
      return say`The optimum is not unique. The same value is reached at ${pointPhrase(other.values, result)}.`;
    case 'unique':
      return ['The optimum is unique: a full search found no other point with this value.'];
    case 'unknown':
      return [`Whether the optimum is unique is not known. ${other.reason}`];
  }
}
