/** Options come from a user's settings file, which can hold anything. */
import { DEFAULT_OPTIONS, METHOD_SUMMARIES, type SolveOptions } from '../protocol';
import { refusal } from './jobs';

interface Rule {
  readonly holds: (value: unknown) => boolean;
  readonly wanted: string;
}

const oneOf = (...choices: readonly unknown[]): Rule => ({
  holds: (value) => choices.includes(value),
  wanted: `one of ${choices.join(', ')}`,
});
const COUNT: Rule = {
  holds: (value) => Number.isSafeInteger(value) && (value as number) >= 0,
  wanted: 'a whole number, 0 or more',
};

const RULES: Readonly<Record<keyof SolveOptions, Rule>> = {
  method: oneOf(...Object.keys(METHOD_SUMMARIES)),
  timeLimit: {
    holds: (value) => typeof value === 'number' && value >= 0,
    wanted: 'a number of seconds, 0 or more',
  },
  cutLimit: COUNT,
  nodeLimit: COUNT,
  lambdaRule: oneOf('standard', 'simple'),
  strengthen: oneOf(true, false),
  bigM: { ...COUNT, holds: (value) => typeof value === 'string' && /^\d{1,10000}$/.test(value) },
  sourceRow: oneOf('first', 'largest-fraction'),
  nodeOrder: oneOf('depth-first', 'best-bound'),
  branchOn: oneOf('first', 'most-fractional'),
  seed: { holds: Number.isSafeInteger, wanted: 'a whole number' },
  steps: oneOf(true, false),
  otherOptimum: oneOf(true, false),
  explain: oneOf(true, false),
};

/** Fills in the defaults, and refuses a wrong value by name. */
export function checkedOptions(given: Partial<SolveOptions> = {}): SolveOptions {
  for (const [name, value] of Object.entries(given)) {
    if (!Object.hasOwn(RULES, name)) throw refusal(`There is no setting named ${name}.`);
    const { holds, wanted } = RULES[name as keyof SolveOptions];
    if (!holds(value)) throw refusal(`The setting ${name} must be ${wanted}, not ${JSON.stringify(value)}.`);
  }
  return { ...DEFAULT_OPTIONS, ...given };
}
