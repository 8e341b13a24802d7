/** The models that users are shown: examples/ and the `ilp` blocks of the manual. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { readIlp } from '../../server/src/language/read';
import { METHOD_SUMMARIES } from '../../server/src/protocol';
import { solved } from '../support/solving';

const root = join(import.meta.dirname, '../..');
const textOf = (...path: string[]) => readFileSync(join(root, ...path), 'utf8');

/** The method that each is written for, its answer by that method, and the optimum where that differs. */
const EXAMPLES = {
  'all-integer.ilp': ['all-integer', 'optimal 42'],
  'all-integer-covering.ilp': ['all-integer', 'optimal 47'],
  'assignment.ilp': ['auto', 'optimal 42'],
  'branch-and-bound.ilp': ['branch-and-bound', 'optimal 30'],
  'branch-and-cut.ilp': ['branch-and-cut', 'optimal 14173/10'],
  'enumeration.ilp': ['enumeration', 'optimal 5'],
  'fractional.ilp': ['fractional', 'optimal 17'],
  'genetic.ilp': ['genetic', 'feasible 573', 'optimal 573'],
  'infeasible.ilp': ['auto', 'infeasible'],
  'knapsack-0-1.ilp': ['branch-and-bound', 'optimal 89'],
  'knapsack-compartments.ilp': ['greedy', 'feasible 53', 'optimal 71'],
  'linear-program.ilp': ['fractional', 'optimal 94/3'],
  'mixed-integer.ilp': ['fractional', 'optimal 103/3'],
  'tour.ilp': ['auto', 'optimal 57'],
};

async function answerOf(text: string, method = 'auto') {
  const { model, diagnostics } = readIlp(text);
  expect(diagnostics).toEqual([]);
  const { result } = await solved(model!, { method, steps: false });
  return [result.status, result.objective].join(' ').trim();
}

describe('examples', () => {
  it('are all listed here, and cover every method', () => {
    expect(readdirSync(join(root, 'examples')).sort()).toEqual(Object.keys(EXAMPLES).sort());
    expect(new Set(Object.values(EXAMPLES).map(([method]) => method))).toEqual(
      new Set(Object.keys(METHOD_SUMMARIES)),
    );
  });

  it.each(Object.entries(EXAMPLES))('%s', async (name, [method, answer, optimum = answer]) => {
    const text = textOf('examples', name);
    expect([await answerOf(text, method), await answerOf(text)]).toEqual([answer, optimum]);
  });
});

describe('the manual', () => {
  const pages = [
    'README.md',
    'media/walkthrough/write.md',
    ...readdirSync(join(root, 'docs'))
      .filter((name) => name.endsWith('.md'))
      .map((name) => `docs/${name}`),
  ];
  const models = pages.flatMap((page) =>
    [...textOf(page).matchAll(/^```ilp\n(.*?)^```/gms)].map((match, k) => [
      `${page}, model ${k + 1}`,
      match[1],
    ]),
  );

  it('has models to run', () => {
    expect(models.length).toBeGreaterThan(3);
  });

  it.each(models)('%s reads without a warning and solves', async (_, text) => {
    expect(await answerOf(text)).toMatch(/^(optimal|infeasible|unbounded)/);
  });
});
