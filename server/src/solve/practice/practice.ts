/** Replays a student's entries through the method's own code, and says what comes next. */
import { toText } from '../../math/rational';
import { objectiveValue } from '../../model/evaluate';
import type { Model } from '../../model/model';
import type { PracticeMethod, PracticeState, SolveOptions, Step, TableauState } from '../../protocol';
import { SILENT_MONITOR, type Monitor, type Outcome } from '../method';
import { checked } from '../result';
import { addAllIntegerCut, startAllInteger } from '../tableau/all-integer';
import { chooseCut } from '../tableau/all-integer-rule';
import { finish, type CuttingRun, type Turn } from '../tableau/cutting-run';
import { addFractionalCut, startFractional } from '../tableau/fractional';
import { negativeColumns } from '../tableau/tableau';
import { rowText, stateOf } from '../tableau/user-terms';
import { allIntegerQuestion } from './all-integer-questions';
import { fractionalQuestion } from './fractional-questions';
import { show, type Chosen, type Judgement, type Question } from './question';

interface Course {
  readonly start: (model: Model, options: SolveOptions, monitor: Monitor) => Turn;
  readonly ask: (run: CuttingRun, chosen: Chosen, options: SolveOptions) => Question;
  /** The next turn, once the choices allow one. */
  readonly advance: (
    run: CuttingRun,
    chosen: Chosen,
    options: SolveOptions,
    monitor: Monitor,
  ) => Turn | undefined;
}

const COURSES: Record<PracticeMethod, Course> = {
  'all-integer': {
    start: startAllInteger,
    ask: allIntegerQuestion,
    advance(run, { sourceRow, lambda, cutRow }, options, monitor) {
      if (sourceRow === undefined) return undefined;
      if (negativeColumns(run.tableau, sourceRow).length === 0)
        return finish(run, { reason: 'no-pivot', sourceRow }, monitor);
      if (!lambda || !cutRow) return undefined;
      return addAllIntegerCut(
        run,
        { ...chooseCut(run.tableau, sourceRow, options), lambda },
        options,
        monitor,
      );
    },
  },
  fractional: {
    start: (model, _, monitor) => startFractional(model, monitor),
    ask: fractionalQuestion,
    advance(run, { sourceRow, cutRow, pivotColumn }, options, monitor) {
      if (sourceRow === undefined || !cutRow) return undefined;
      const hasPivot = cutRow.numerators.some((each, column) => column > 0 && each < 0n);
      if (hasPivot && pivotColumn === undefined) return undefined;
      return addFractionalCut(run, { sourceRow, pivotColumn }, options, monitor);
    },
  },
};

/** The method must apply to the model. Entries after a wrong one, or after the end, are dropped. */
export function practice(
  model: Model,
  options: SolveOptions,
  method: PracticeMethod,
  entries: readonly string[],
): PracticeState {
  const course = COURSES[method];
  const steps: Step[] = [];
  const monitor: Monitor = { ...SILENT_MONITOR, record: (build) => steps.push(build()) };
  const accepted: string[] = [];
  let turn = course.start(model, options, monitor);
  let chosen: Chosen = {};
  let last: Judgement | undefined;
  for (const text of entries) {
    if (!turn.run) break;
    last = course.ask(turn.run, chosen, options).judge(text);
    if (!last.chosen) break;
    accepted.push(text);
    chosen = { ...chosen, ...last.chosen };
    const next = course.advance(turn.run, chosen, options, monitor);
    if (next) [turn, chosen] = [next, {}];
  }

  const { sourceRow, pivotColumn, lambda, cutRow } = chosen;
  const progress = {
    method,
    entries: accepted,
    verdict: last && { kind: last.kind, message: last.message },
    steps,
    chosen: { sourceRow, pivotColumn, lambda: lambda && toText(lambda), cutRow: cutRow && rowText(cutRow) },
  };
  if (!turn.run) {
    return {
      ...progress,
      ...lastState(steps),
      finished: finishedOf(model, checked(model, { method, outcome: turn.outcome })),
    };
  }
  const { kind, prompt, hint, answer } = course.ask(turn.run, chosen, options);
  return {
    ...progress,
    ...stateOf(turn.run.form, turn.run.tableau),
    question: { kind, prompt, hint, answer },
  };
}

function lastState(steps: readonly Step[]): TableauState {
  const end = steps.at(-1);
  if (end?.kind !== 'end') throw new Error('A finished run ends in its last tableau.');
  const { tableau, rowLabels, columnLabels, point } = end;
  return { tableau, rowLabels, columnLabels, point };
}

function finishedOf(model: Model, { status, point, counts, notes = [] }: Outcome): PracticeState['finished'] {
  const value = point && status !== 'unbounded' ? objectiveValue(model, point) : undefined;
  const after = `after ${counts.cuts ?? 0} ${counts.cuts === 1 ? 'cut' : 'cuts'}`;
  const messages = {
    optimal: `The tableau is feasible and integer ${after}. The optimum is ${value && show(value)}.`,
    infeasible: `The tableau shows ${after} that the model has no integer point.`,
    unbounded: `An integer point is found ${after}, and the relaxation is unbounded. So is the model.`,
    feasible: `The tableau is feasible and integer ${after}.`,
    unknown: `The tableau has no point left ${after}.`,
  };
  return { status, objective: value && toText(value), message: [messages[status], ...notes].join(' ') };
}
