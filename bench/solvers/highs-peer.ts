/** `node highs-peer.js FILE SECONDS`: HiGHS's own MIP search with a zero gap. Prints a Verdict as JSON. */
import { readFileSync } from 'node:fs';
import loadHighs from 'highs';
import type { Verdict } from './solvers';

const [file, seconds] = process.argv.slice(2);

void loadHighs().then((highs) => {
  const model = highs.createModel({ format: file.endsWith('.lp') ? 'lp' : 'mps', data: readFileSync(file) });
  model.options.set({ output_flag: false, mip_rel_gap: 0, mip_abs_gap: 0, time_limit: Number(seconds) });
  const { modelStatus } = model.run();
  const { optimal, infeasible, unbounded, timeLimit } = highs.constants.modelStatus;
  const statuses: Record<number, Verdict['status']> = {
    [optimal]: 'optimal',
    [infeasible]: 'infeasible',
    [unbounded]: 'unbounded',
    [timeLimit]: 'limit',
  };
  const verdict: Verdict = {
    status: statuses[modelStatus] ?? 'failed',
    objective: model.getObjectiveValue(),
    nodes: Math.max(0, Number(model.info.get('mip_node_count'))),
  };
  console.log(JSON.stringify(verdict));
});
