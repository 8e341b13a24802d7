import type { SolveOptions } from '../../server/src/protocol';

/** The setting, under `ilp.`, that holds each option. Another optimum is sought by a command instead. */
export const OPTION_SETTINGS: Readonly<
  Record<Exclude<keyof SolveOptions, 'otherOptimum' | 'explain'>, string>
> = {
  method: 'method',
  timeLimit: 'timeLimit',
  cutLimit: 'cutLimit',
  nodeLimit: 'nodeLimit',
  steps: 'recordSteps',
  seed: 'seed',
  lambdaRule: 'allInteger.lambdaRule',
  strengthen: 'allInteger.strengthen',
  bigM: 'allInteger.bigM',
  sourceRow: 'fractional.sourceRow',
  nodeOrder: 'branchAndBound.nodeOrder',
  branchOn: 'branchAndBound.branchOn',
};
