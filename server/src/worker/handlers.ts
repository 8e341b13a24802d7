/** Doing each kind of job, inside the worker thread. */
import { toText } from '../math/rational';
import type { Model } from '../model/model';
import { findDifference } from '../proof/same-problem';
import { offerMethods } from '../solve/solve';
import { failure } from './failure';
import type { ConvertJob, LoadedSource, PracticeJob, Reply } from './jobs';
import { locate } from './locate';
import type { Assignment, SentStanding } from './messages';
import { readSource, type Read } from './read-source';
import { writeDraft } from './safe-file';
import { salvageJob, solveJob } from './solve-job';
import { createSupervisor } from './supervisor';

export async function handle(assignment: Assignment, send: (standing: SentStanding) => void): Promise<Reply> {
  const { job, draft, salvage } = assignment;
  if (job.kind === 'report') {
    const { reportText } = await import('./report-text');
    if (draft) writeDraft(draft, reportText(job));
    return { kind: 'written' };
  }
  const read = readSource(job.source);
  if (read.kind === 'error') return read;
  const { model, diagnostics } = read;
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
      return convert(job, read, assignment);
    case 'offers':
      return { kind: 'offers', offers: offerMethods(model) };
    case 'practice':
      return practise(job, model);
    case 'solve':
      return salvage
        ? salvageJob(job, read, salvage)
        : solveJob(job, read, createSupervisor(model, assignment, send), draft);
  }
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
