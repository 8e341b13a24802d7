/** `auto`: tableaux and cuts where a reader could follow them, and the engine for everything else. */
import { isBetter } from '../model/evaluate';
import { isPureInteger, type Model } from '../model/model';
import type { MethodName, SolveOptions } from '../protocol';
import type { Monitor, Outcome } from './method';
import type { Answer } from './result';

const MAX_TEXTBOOK_VARIABLES = 12;
const MAX_TEXTBOOK_ROWS = 30;
/** A mixed-integer run that needs more cuts than this seldom ends at all. */
const CUT_BUDGETS = { 'all-integer': 200, fractional: 30 } as const;
const ENGINE: MethodName = 'branch-and-cut';

export type Attempt = (method: MethodName, options: SolveOptions) => Promise<Outcome>;

export async function auto(
  model: Model,
  options: SolveOptions,
  monitor: Monitor,
  attempt: Attempt,
): Promise<Answer> {
  const tooLarge = whyNotTextbook(model);
  if (tooLarge) return { method: ENGINE, outcome: await attempt(ENGINE, options), reason: tooLarge };

  const method = isPureInteger(model) ? 'all-integer' : 'fractional';
  const cutLimit = Math.min(CUT_BUDGETS[method], options.cutLimit || Infinity);
  const first = await attempt(method, { ...options, cutLimit });
  if (first.stoppedBy !== 'cut-limit') return { method, outcome: first, reason: whyTextbook(model) };

  monitor.record(() => ({ kind: 'abandoned', method, stoppedBy: first.stoppedBy, next: ENGINE }), true);
  const second = await attempt(ENGINE, options);
  const keepsFirstBound =
    second.stoppedBy && first.bound && (!second.bound || isBetter(model, second.bound, first.bound));
  return {
    method: ENGINE,
    outcome: keepsFirstBound ? { ...second, bound: first.bound } : second,
    reason: `The ${method} method had not finished after ${first.counts.cuts ?? 0} cuts.`,
  };
}

function whyNotTextbook({ variables, rows, circuits }: Model): string | undefined {
  if (circuits.length > 0) return 'A circuit is solved by subtour cuts.';
  if (variables.length > MAX_TEXTBOOK_VARIABLES) {
    return `The model has ${variables.length} variables; tableaux are tried up to ${MAX_TEXTBOOK_VARIABLES}.`;
  }
  if (rows.length > MAX_TEXTBOOK_ROWS) {
    return `The model has ${rows.length} rows; tableaux are tried up to ${MAX_TEXTBOOK_ROWS}.`;
  }
  return undefined;
}

function whyTextbook(model: Model): string {
  if (isPureInteger(model)) return 'The model is pure integer and of textbook size.';
  return model.variables.some(({ integer }) => integer)
    ? 'The model is small and has continuous variables, so it gets mixed-integer cuts.'
    : 'The model is a small plain LP, so the simplex method alone solves it.';
}
