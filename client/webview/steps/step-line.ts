/** One line of the step list. The full wording of a step is the report's, and comes with its view. */
import {
  counted,
  inequalityPhrase,
  METHOD_TITLES,
  name,
  num,
  say,
  type EndStep,
  type Exact,
  type Inequality,
  type Phrase,
  type Result,
  type StepSketch,
} from '../../../server/src/protocol';
import { grouped } from '../text/numbers';
import { branchPhrase, nodeEndPhrase } from '../text/words';
import { levelsOf, type Levels } from './series';

export interface StepLine extends Levels {
  readonly title: string;
  readonly source?: Phrase;
  readonly lambda?: Exact;
  /** Absent for a step whose line shows its inequality, which is fetched only when it is in view. */
  readonly detail?: Phrase;
}

const LISTED_TERMS = 12;

const ENDINGS: Readonly<Record<EndStep['reason'], string>> = {
  optimal: 'optimal',
  'no-pivot': 'no integer point',
  'below-least': 'no integer point',
  'relaxation-infeasible': 'the LP is infeasible',
  unbounded: 'the LP is unbounded',
  limit: 'unfinished',
};

/** A long one keeps its first terms. */
export function listedInequality(inequality: Inequality): Phrase {
  const terms = Object.entries(inequality.coefficients);
  if (terms.length <= LISTED_TERMS) return inequalityPhrase(inequality);
  const first = terms.slice(0, LISTED_TERMS).concat([[`… (${grouped(terms.length)} terms)`, '1']]);
  return inequalityPhrase({ ...inequality, coefficients: Object.fromEntries(first) });
}

function wordsOf(step: StepSketch, result: Result): StepLine {
  switch (step.kind) {
    case 'setup':
      return { title: 'Start', detail: ['the first tableau'] };
    case 'm-row':
      return { title: 'M row' };
    case 'cut': {
      const title = `Cut ${step.number}`;
      if (step.method === 'branch-and-cut') return { title, source: [`round ${step.round}, ${step.family}`] };
      return {
        title,
        source: [name(step.source)],
        lambda: step.method === 'all-integer' ? step.lambda : undefined,
      };
    }
    case 'pivot':
      return {
        title: step.phase === 'dual' ? 'Dual pivot' : 'Pivot',
        detail: say`${name(step.entering)} enters, ${name(step.leaving)} leaves`,
      };
    case 'end':
      return { title: 'End', detail: [ENDINGS[step.reason]] };
    case 'node':
      return {
        title: `Node ${step.id}`,
        detail: say`${step.branch ? branchPhrase(step.branch, result) : 'the root'}: ${nodeEndPhrase(step, result)}`,
      };
    case 'search':
      return { title: step.nodes > 1 ? `Node ${step.nodes}` : 'Root', detail: [step.event] };
    case 'enumeration':
      return {
        title: 'Count',
        detail: [`${counted(step.points, 'point')}, ${counted(step.feasible, 'feasible one')}`],
      };
    case 'greedy-order':
      return { title: 'Order', detail: ['the items, by value for the room they use'] };
    case 'greedy-choice': {
      const item = name(result.variables[step.variable].name);
      return step.count === '0'
        ? { title: 'Leave out', detail: [item] }
        : { title: 'Take', detail: say`${num(step.count)} of ${item}` };
    }
    case 'generation':
      return { title: `Generation ${step.number}`, detail: [] };
    case 'abandoned':
      return { title: 'Given up', detail: [`next: ${METHOD_TITLES[step.next]}`] };
  }
}

export function lineOf(step: StepSketch, result: Result): StepLine {
  return { ...wordsOf(step, result), ...levelsOf(step) };
}
