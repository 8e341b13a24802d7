/** The table of methods. Each is loaded when it is first used, so that a small solve starts at once. */
import type { Model } from '../model/model';
import type { MethodName } from '../protocol';
import type { Method, Refusal } from './method';
import { asSimpleKnapsack } from './tableau/node-fill';
import { tableauRefusal } from './tableau/size';

interface Entry {
  readonly load: () => Promise<Method>;
  readonly refusal: Refusal;
}

export const METHODS: Partial<Record<MethodName, Entry>> = {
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
    refusal: (model) => (asSimpleKnapsack(model) ? undefined : tableauRefusal(model)),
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
