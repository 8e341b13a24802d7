/**
 * The second pass, which proves what the first has found. It knows the optimum from the start, so it looks
 * for no points and opens no node in vain, and it makes only reductions that a certificate can hold.
 */
import type { Model } from '../../../model/model';
import type { Proof } from '../../../proof/proof';
import { SILENT_MONITOR, type Monitor, type Outcome } from '../../method';
import { withLpSolver } from '../lp/choice';
import { Progress } from '../progress';
import { search } from '../search';
import { DEFAULT_QUEUE_BYTES } from '../tree/node-queue';
import { coreOf } from './core';
import { refuteEquations } from './equations';
import { proofRecorder } from './recorder';

const MAX_CUT_ROUNDS = 60;
/** A tree over unbounded integers may never end. It gets a base, and so many for each node of the first pass. */
const ENDLESS_BASE_NODES = 200_000;
const ENDLESS_NODE_FACTOR = 100;

export async function prove(
  model: Model,
  { status, point, counts }: Outcome,
  monitor: Monitor,
  proof: Proof,
): Promise<void> {
  if (status !== 'optimal' && status !== 'infeasible') return;
  const progress = new Progress(model, SILENT_MONITOR);
  if (point) progress.incumbent.offer(point, 'the first pass');
  const shouldStop = (): boolean => monitor.stopReason() !== undefined || proof.hasGivenUp();
  const absurdity = point ? undefined : refuteEquations(model, proof, shouldStop);
  if (absurdity) return proof.close(proof.root, absurdity);

  const mayBeEndless = model.variables.some(({ integer, lower, upper }) => integer && !(lower && upper));
  const core = await coreOf(model, point, proof, shouldStop);
  const { end } = await withLpSolver(core.frame.model, (makeLp) =>
    search(core.frame, {
      progress,
      makeLp,
      shouldStop,
      nodeLimit: mayBeEndless ? ENDLESS_BASE_NODES + ENDLESS_NODE_FACTOR * (counts.nodes ?? 0) : Infinity,
      queueBytes: DEFAULT_QUEUE_BYTES,
      maxCutRounds: MAX_CUT_ROUNDS,
      isHeuristic: false,
      proves: true,
      keepsAllPoints: true,
      auditOf: (_, problem) => proofRecorder(core, problem),
    }),
  );
  if (end.kind === 'limit' && end.reason === 'node-limit')
    proof.giveUp('its tree over unbounded integers did not end');
  else if (end.kind !== 'complete') proof.giveUp('it was stopped before the proof was whole');
}
