/** One pivot of the exact simplex method. */
import { fromText } from '../../math/rational';
import { name, num, say, type Block, type PivotStep, type Result, type TableauLayout } from '../../protocol';
import { paragraph, table } from '../blocks';
import { viewTableau } from '../view-tableau';
import { smallestColumn } from './lexicographic';
import { columnName, CONSTANT, quotientPhrase, rowName, whyNegativeRow, type Wording } from './words';

const TITLES: Readonly<Record<PivotStep['phase'], string>> = {
  feasibility: 'Feasibility pivot',
  primal: 'Simplex pivot',
  lexicographic: 'Lexicographic pivot',
  dual: 'Dual simplex pivot',
};

export function viewPivot(step: PivotStep, result: Result, layout: TableauLayout): Wording {
  const { pivotRow, pivotColumn } = step;
  const pivot = num(step.tableau[pivotRow][pivotColumn]);
  const operation =
    layout === 'column'
      ? say`Subtract multiples of the pivot column from the other columns until the rest of the pivot row is 0.
          Then divide the pivot column by the pivot, ${pivot}, negate it and give it to ${name(step.leaving)}.`
      : say`Divide the pivot row by the pivot, ${pivot}, and give it to ${name(step.entering)}. Then subtract
          multiples of it from the other rows until the rest of the pivot column is 0.`;
  return {
    title: say`${TITLES[step.phase]}: ${name(step.entering)} enters, ${name(step.leaving)} leaves`,
    tableau: viewTableau(step, { sourceRow: pivotRow, pivotColumn }, layout),
    reasons: [
      ...choices(step, result, layout),
      paragraph('The pivot', say`${operation} The objective is then ${num(step.value)}.`),
    ],
  };
}

function choices(step: PivotStep, result: Result, layout: TableauLayout): Block[] {
  const entering = name(step.entering);
  switch (step.phase) {
    case 'feasibility':
      return [
        whyNegativeRow(step, step.pivotRow, result, layout),
        paragraph(
          'Why this column',
          say`${entering} is the first variable with a negative entry in that row, so raising it raises
            ${name(step.leaving)}. The objective waits until the point is feasible.`,
        ),
      ];
    case 'primal':
      return [whyImprovingColumn(step), ...rowRatioTest(step, layout)];
    case 'lexicographic':
      return [
        paragraph(
          'Why this column',
          say`The point is optimal for the LP, but the column of ${entering} is not lexicographically
            positive, as the dual pivots to come need it to be. Its objective entry is 0, so this pivot moves
            to another optimal point.`,
        ),
        ...rowRatioTest(step, layout),
      ];
    case 'dual':
      return [whyNegativeRow(step, step.pivotRow, result, layout), ...columnRatioTest(step, layout)];
  }
}

function whyImprovingColumn(step: PivotStep): Block {
  const costs = step.tableau[0].map(fromText);
  const steepest = costs.every((cost, j) => j === 0 || cost.gte(costs[step.pivotColumn]));
  const which = steepest ? 'the most negative' : 'the first negative';
  const stalled = ' The last pivot left the objective unchanged, and taking the first rules out cycling.';
  return paragraph(
    'Why this column',
    say`${name(step.entering)} has ${which} entry in the objective row, ${num(step.tableau[0][step.pivotColumn])},
      so raising it raises ${rowName(step, 0)}.${steepest ? '' : stalled}`,
  );
}

function rowRatioTest(step: PivotStep, layout: TableauLayout): Block[] {
  const { ratios, tableau, pivotRow, pivotColumn } = step;
  const chosen = ratios.findIndex(({ index }) => index === pivotRow);
  const tied = ratios.filter(({ ratio }) => ratio === ratios[chosen].ratio).length > 1;
  return [
    paragraph(
      'Why this row',
      say`As ${name(step.entering)} rises, each row with a positive entry in its column falls, and reaches 0 at
        the ratio of its ${CONSTANT[layout]} to that entry. ${name(step.leaving)} has the least
        ratio${tied ? ', and comes first among the rows that tie' : ''}.`,
    ),
    table(
      ['Row', 'Quotient', 'Ratio'],
      ratios.map(({ index, ratio }) => [
        rowName(step, index),
        quotientPhrase(tableau[index][0], tableau[index][pivotColumn]),
        num(ratio),
      ]),
      { chosen },
    ),
  ];
}

function columnRatioTest(step: PivotStep, layout: TableauLayout): Block[] {
  const { ratios, tableau, pivotRow, pivotColumn } = step;
  const entering = name(step.entering);
  if (ratios.length === 1) {
    return [
      paragraph('Why this column', say`Only the column of ${entering} has a negative entry in that row.`),
    ];
  }
  const columns = ratios.map(({ index }) => index);
  const { winner, account } = smallestColumn(step, columns, layout, (j) =>
    fromText(tableau[pivotRow][j]).neg(),
  );
  const instead = winner === pivotColumn ? '' : say` The column of ${entering} was taken instead.`;
  return [
    paragraph(
      'Why this column',
      say`Divide each column that has a negative entry in that row by the size of that entry. The
        lexicographically smallest costs the objective least, and it is that of ${columnName(step, winner)}:
        ${account}${instead}`,
    ),
    table(
      ['Column', 'Quotient', 'Ratio'],
      ratios.map(({ index, ratio }) => [
        columnName(step, index),
        quotientPhrase(tableau[0][index], tableau[pivotRow][index].slice(1)),
        num(ratio),
      ]),
      { chosen: columns.indexOf(pivotColumn) },
    ),
  ];
}
