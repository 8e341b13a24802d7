/** Doing each kind of job, inside the worker thread. */
import { readModelBytes, readModelText } from '../formats/read';
import { fromText, toText } from '../math/rational';
import { usableModel, type Model } from '../model/model';
import { findDifference } from '../proof/same-problem';
import type { LocatedDiagnostic, Result, SolveOptions } from '../protocol';
import type { Standing } from '../solve/method';
import { offerMethods, resultOfStanding, solveModel } from '../solve/solve';
import { EMPTY_STEP_LOG } from '../solve/step-log';
import { certificateSink } from './certificate-file';
import { failure } from './failure';
import type { ConvertJob, LoadedSource, PracticeJob, Reply, SolveJob } from './jobs';
import { locate } from './locate';
import type { Assignment, Salvage, SentStanding } from './messages';
import { writeDraft } from './safe-file';
import { createSupervisor } from './supervisor';

interface Read {
  readonly model: Model;
  readonly text: string;
  readonly diagnostics: readonly LocatedDiagnostic[];
}

type Send = (standing: SentStanding) => void;

export async function handle(assignment: Assignment, send: Send): Promise<Reply> {
  const { job, draft } = assignment;
  if (job.kind === 'report') {
    const { reportText } = await import('./report-text');
    if (draft) writeDraft(draft, reportText(job));
    return { kind: 'written' };
  }
  const { model, text, diagnostics } = readSource(job.source);
  if (!model) return { kind: 'error', diagnostics };
  switch (job.kind) {
    case 'check':
      return { kind: 'checked', diagnostics };
    case 'match':
      return {
        kind: 'matched',
        difference: findDifference(job.problem, model),
        constant: toText(model.objective.constant),
      };
    case 'convert':
      return convert(job, { model, text, diagnostics }, assignment);
    case 'offers':
      return { kind: 'offers', offers: offerMethods(model) };
    case 'practice':
      return practise(job, model);
    case 'solve':
      return solve(job, { model, text, diagnostics }, assignment, send);
  }
}

function readSource(source: LoadedSource): Omit<Read, 'model'> & { readonly model?: Model } {
  const reading =
    'bytes' in source
      ? readModelBytes(source.path, source.bytes)
      : { ...readModelText(source.format, source.text), text: source.text };
  return {
    model: usableModel(reading),
    text: reading.text,
    diagnostics: locate(reading.text, reading.diagnostics),
  };
}

async function convert(
  { format }: ConvertJob<LoadedSource>,
  read: Read,
  { draft }: Assignment,
): Promise<Reply> {
  const { describeRenaming, writeModel } = await import('../formats/write');
  const { chunks, notes, renamed, diagnostics } = writeModel(read.model, format);
  if (draft) writeDraft(draft, chunks);
  return {
    kind: 'converted',
    notes,
    renamings: renamed.map(describeRenaming),
    diagnostics: [...read.diagnostics, ...locate(read.text, diagnostics)],
  };
}

async function practise(
  { options, method, entries }: PracticeJob<LoadedSource>,
  model: Model,
): Promise<Reply> {
  const refusal = offerMethods(model).find((offer) => offer.method === method)?.refusal;
  if (refusal) return failure('method-refused', refusal);
  const { practice } = await import('../solve/practice/practice');
  return { kind: 'practice', state: practice(model, options, method, entries) };
}

async function solve(
  { options, withText }: SolveJob<LoadedSource>,
  { model, text, diagnostics }: Read,
  assignment: Assignment,
  send: Send,
): Promise<Reply> {
  const { salvage, draft } = assignment;
  const started = performance.now();
  const solved = salvage
    ? { result: salvagedResult(model, options, salvage, draft !== undefined), log: EMPTY_STEP_LOG }
    : await solveModel(model, options, createSupervisor(model, assignment, send), {
        certificate: draft && certificateSink(draft),
      });
  if ('refusal' in solved) return failure('method-refused', solved.refusal, diagnostics);
  const seconds = (performance.now() - started) / 1000;
  return { kind: 'solved', ...solved, diagnostics, seconds, text: withText ? text : undefined };
}

function salvagedResult(
  model: Model,
  options: SolveOptions,
  { standing: { method, point, bound, counts }, stoppedBy }: Salvage,
  wantsCertificate: boolean,
): Result {
  const standing: Standing = {
    method,
    counts,
    point: point?.map(fromText),
    bound: bound === undefined ? undefined : fromText(bound),
  };
  const ended = stoppedBy === 'memory-limit' ? 'The solver ran out of memory' : 'The solver had to be ended';
  return {
    ...resultOfStanding(model, options, standing, stoppedBy),
    notes: [`${ended}. This is the last that it reported${options.steps ? ', without its steps' : ''}.`],
    certificate: wantsCertificate
      ? { written: false, message: `${ended} before it had a proof.` }
      : undefined,
  };
}
