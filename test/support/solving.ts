import type { Model } from '../../server/src/model/model';
import { DEFAULT_OPTIONS, type SolveOptions } from '../../server/src/protocol';
import { SILENT_MONITOR } from '../../server/src/solve/method';
import { solveModel, type Supervisor } from '../../server/src/solve/solve';
import { readSteps } from '../../server/src/solve/step-log';

/** Solves in this thread, and fails where the method is refused. */
export async function solved(
  model: Model,
  options: Partial<SolveOptions> = {},
  supervisor: Partial<Supervisor> = {},
) {
  const reply = await solveModel(
    model,
    { ...DEFAULT_OPTIONS, ...options },
    { ...SILENT_MONITOR, ...supervisor },
  );
  if ('refusal' in reply) throw new Error(reply.refusal);
  return { ...reply, steps: [...readSteps(reply.log)] };
}

/** A supervisor that asks for a stop from its nth poll on. */
export function stopAfter(polls: number): Partial<Supervisor> {
  let left = polls;
  return { stopReason: () => (left-- > 0 ? undefined : 'user') };
}
