/** The table of methods. Each is loaded when it is first used, so that a small solve starts at once. */
import { recogniseKnapsack, recogniseSimpleKnapsack } from '../model/classic/knapsack';
import type { Model } from '../model/model';
import type { MethodName } from '../protocol';
import { boxRefusal } from './enumeration/refusal';
import type { Method, Refusal } from './method';
import { tableauRefusal } from './tableau/size';

interface Entry {
  readonly load: () => Promise<Method>;
  readonly refusal: Refusal;
}

export const METHODS: Record<MethodName, Entry> = {
  'all-integer': {
    load: async () => (await import('./tableau/all-integer')).allInteger,
    refusal: (model) => continuousRefusal(model) ?? tableauRefusal(model),
  },
  fractional: {
    load: async () => (await import('./tableau/fractional')).fractional,
    refusal: tableauRefusal,
  },
  'branch-and-bound': {
    load: async () => (await import('./tableau/branch-and-bound')).branchAndBound,
    refusal: (model) => (recogniseSimpleKnapsack(model) ? undefined : tableauRefusal(model)),
  },
  'branch-and-cut': {
    load: async () => (await import('./engine/branch-and-cut')).branchAndCut,
    refusal: () => undefined,
  },
  enumeration: {
    load: async () => (await import('./enumeration/enumeration')).enumeration,
    refusal: (model) => continuousRefusal(model) ?? boxRefusal(model),
  },
  greedy: {
    load: async () => (await import('./knapsack/greedy')).greedy,
    refusal: knapsackRefusal,
  },
  genetic: {
    load: async () => (await import('./knapsack/genetic')).genetic,
    refusal: knapsackRefusal,
  },
};

function continuousRefusal({ variables }: Model): string | undefined {
  const continuous = variables.find(({ integer }) => !integer);
  return (
    continuous &&
    `It needs every variable to be an integer, and ${continuous.name} is continuous. ` +
      'Use fractional, branch-and-bound or branch-and-cut.'
  );
}

function knapsackRefusal(model: Model): string | undefined {
  if (recogniseKnapsack(model)) return undefined;
  return (
    'It needs a knapsack: a value to maximise over integer variables from 0, ' +
    'and only ≤ rows with no negative number. Use auto or branch-and-cut.'
  );
}
