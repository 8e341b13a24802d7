/** The one way in to every method. */
import { objectiveValue } from '../model/evaluate';
import type { Model } from '../model/model';
import type { CertificateSink } from '../proof/sink';
import {
  METHOD_SUMMARIES,
  type MethodChoice,
  type MethodOffer,
  type Result,
  type SolveOptions,
  type StopReason,
} from '../protocol';
import { auto, type Attempt } from './auto';
import type { Certifier } from './certify';
import { explain } from './explain/explain';
import type { Monitor, Standing } from './method';
import { METHODS } from './methods';
import { checked, resultOf, type Answer } from './result';
import { createStepRecorder, EMPTY_STEP_LOG, type StepLog } from './step-log';

/** The caller's side of a solve: it keeps the clock and the stop signal, and hears of progress. */
export type Supervisor = Omit<Monitor, 'record'>;

export interface Solved {
  readonly result: Result;
  readonly log: StepLog;
}

export interface SolveExtras {
  /** Asks for a certificate. `Result.certificate` says whether one was saved. */
  readonly certificate?: CertificateSink;
}

/** It throws only on a fault of its own, such as an answer that fails the exact check. */
export async function solveModel(
  model: Model,
  options: SolveOptions,
  supervisor: Supervisor,
  extras: SolveExtras = {},
): Promise<Solved | { readonly refusal: string }> {
  const refusal = refusalOf(model, options.method);
  if (refusal) return { refusal: `The ${options.method} method does not apply to this model. ${refusal}` };

  const recorder = createStepRecorder();
  const monitor: Monitor = { ...supervisor, record: options.steps ? recorder.record : () => undefined };
  const certifier =
    extras.certificate && (await import('./certify')).createCertifier(model, options, extras.certificate);
  const reached = await answerOf(model, options, monitor, certifier);
  const answer = { ...reached, outcome: checked(model, reached) };
  monitor.report(standingOf(model, answer));
  const certificate = await certifier?.certify(answer, monitor);
  const explanation = options.explain === false ? {} : await explain(model, options, answer.outcome, monitor);
  const log = recorder.snapshot();
  return { result: { ...resultOf(model, options.method, answer, log, explanation), certificate }, log };
}

export function offerMethods(model: Model): MethodOffer[] {
  const methods = Object.keys(METHOD_SUMMARIES) as MethodChoice[];
  return methods.map((method) => ({ method, refusal: refusalOf(model, method) }));
}

/** The answer of a solve whose thread had to be ended: what it last reported, checked like any other. */
export function resultOfStanding(
  model: Model,
  options: SolveOptions,
  { method, point, bound, infeasible, counts }: Standing,
  stoppedBy: StopReason,
): Result {
  const status = infeasible ? 'infeasible' : point ? 'feasible' : 'unknown';
  const outcome = { status, point, bound, counts, stoppedBy } as const;
  return resultOf(model, options.method, { method, outcome }, EMPTY_STEP_LOG);
}

/** Proving and explaining can take longer than solving did, and the answer must outlive a stop during them. */
function standingOf(model: Model, { method, outcome: { status, point, bound, counts } }: Answer): Standing {
  const reached = status === 'optimal' && point ? objectiveValue(model, point) : bound;
  return { method, point, bound: reached, infeasible: status === 'infeasible', counts };
}

async function answerOf(
  model: Model,
  options: SolveOptions,
  monitor: Monitor,
  certifier?: Certifier,
): Promise<Answer> {
  const attempt: Attempt = async (method, ownOptions) => {
    monitor.report({ method, counts: {} });
    const run = await METHODS[method].load();
    return (certifier?.proving(method, run) ?? run)(model, ownOptions, monitor);
  };
  const { method } = options;
  return method === 'auto'
    ? auto(model, options, monitor, attempt)
    : { method, outcome: await attempt(method, options) };
}

function refusalOf(model: Model, method: MethodChoice): string | undefined {
  return method === 'auto' ? undefined : METHODS[method].refusal(model);
}
