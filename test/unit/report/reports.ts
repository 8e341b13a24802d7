import type { Model } from '../../../server/src/model/model';
import type { Presentation, SolveOptions, Table } from '../../../server/src/protocol';
import type { Part, Report } from '../../../server/src/report/document';
import { plainText } from '../../../server/src/report/plain';
import { typesetText } from '../../../server/src/report/text';
import { modelOf } from '../../support/models';
import { solved } from '../../support/solving';

export const COLUMN_FORM: Presentation = { layout: 'column', numbers: 'fractions' };
export const ROW_FORM: Presentation = { layout: 'row', numbers: 'fractions' };

/** Its all-integer run needs no M row, and its first λ is 7/2. */
export const COVERING = modelOf({
  sense: 'min',
  objective: [10, 14, 21],
  rows: [
    [[2, 2, 7], '>=', 14],
    [[8, 11, 9], '>=', 12],
    [[9, 6, 3], '>=', 10],
  ],
});

/** Its LP optimum is 63, at (9/2, 7/2), and its integer optimum 55, at (4, 3). */
export const PACKING = modelOf({
  objective: [7, 9],
  rows: [
    [[-1, 3], '<=', 6],
    [[7, 1], '<=', 35],
  ],
});

export async function reportOf(
  model: Model,
  options: Partial<SolveOptions> = {},
  presentation = COLUMN_FORM,
) {
  const { result, steps } = await solved(model, options);
  return { title: 'model.ilp', result, steps, presentation } satisfies Report;
}

export function renamed(model: Model, names: string[]): Model {
  return {
    ...model,
    variables: model.variables.map((each, j) => ({ ...each, name: names[j] ?? each.name })),
  };
}

export const textOf = (parts: Iterable<Part>, width = 100) =>
  [...typesetText(parts, { numbers: 'fractions', width })].join('');

/** The text on one line, so that a test does not depend on where lines break. */
export const proseOf = (parts: Iterable<Part>) => textOf(parts).replace(/\s+/g, ' ');

export const cellsOf = ({ header, rows }: Table) =>
  [header, ...rows].map((cells) => cells.map((cell) => plainText(cell.content, 'fractions')));
