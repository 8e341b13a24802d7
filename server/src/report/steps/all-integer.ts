/** A cut of Gomory's all-integer algorithm. In practice mode its choices may differ from the rule's. */
import { floor, fromText, sign, toText } from '../../math/rational';
import {
  inequalityPhrase,
  listPhrase,
  name,
  num,
  say,
  symbol,
  type AllIntegerCutStep,
  type Block,
  type Phrase,
  type Result,
  type TableauLayout,
} from '../../protocol';
import { formula, paragraph, table } from '../blocks';
import { columnOrder, viewTableau } from '../view-tableau';
import { smallestColumn } from './lexicographic';
import {
  boundAfter,
  columnHeadings,
  columnName,
  CONSTANT,
  equationPhrase,
  negated,
  rowName,
  SOURCE_ENTRY,
  whyNegativeRow,
  type Wording,
} from './words';

const LAMBDA = symbol('λ');
const [MU_J, LAMBDA_J] = [symbol('μ', 'j'), symbol('λ', 'j')];

export function viewAllIntegerCut(step: AllIntegerCutStep, result: Result, layout: TableauLayout): Wording {
  const { sourceRow, pivotColumn } = step;
  return {
    title: [`Cut ${step.number}`],
    tableau: viewTableau(
      step,
      { sourceRow, pivotColumn, cut: { name: step.name, row: step.cutRow } },
      layout,
    ),
    reasons: [
      whyNegativeRow(step, sourceRow, result, layout),
      paragraph('Why this column', whyColumn(step, layout)),
      ...(step.lambdaRule === 'simple' ? simpleLambda(step) : standardLambda(step)),
      ...changedLambda(step, layout),
      paragraph('The floors', say`Divide the source row by ${LAMBDA} = ${num(step.lambda)} and round down.`),
      floorsTable(step, layout),
      paragraph('The cut', say`The floors are the row of a new integer slack, ${name(step.name)} ≥ 0:`),
      formula(equationPhrase(step, name(step.name), step.cutRow, layout)),
      paragraph(undefined, "In the model's own variables, the cut is"),
      formula(inequalityPhrase(step.inequality)),
      paragraph('The pivot', pivotPhrase(step, layout)),
      ...boundAfter('the pivot', step, result),
    ],
  };
}

function whyColumn(step: AllIntegerCutStep, layout: TableauLayout): Phrase {
  const columns = step.candidates.map(({ column }) => column);
  const chosen = columnName(step, step.pivotColumn);
  if (columns.length === 1) return say`Only the column of ${chosen} has a negative entry in the source row.`;
  const { winner, account } = smallestColumn(step, columns, layout);
  const instead = winner === step.pivotColumn ? '' : say` The column of ${chosen} was taken instead.`;
  return say`The source row has negative entries under ${listPhrase(columns.map((j) => columnName(step, j)))}.
    Of those columns, that of ${columnName(step, winner)} is the lexicographically smallest: ${account}${instead}`;
}

function simpleLambda(step: AllIntegerCutStep): Block[] {
  const text = say`By the simple rule, ${LAMBDA} is the largest −${SOURCE_ENTRY} in the source row
    ${rowName(step, step.sourceRow)}: ${LAMBDA} = ${num(step.ruleLambda)}. Every negative entry then rounds to
    ${num('-1')}.`;
  return [paragraph('Why this λ', text)];
}

function standardLambda(step: AllIntegerCutStep): Block[] {
  const source = step.tableau[step.sourceRow];
  if (step.candidates.length === 1) {
    const text = say`With one negative entry, ${num(source[step.pivotColumn])}, the rule gives ${MU_J} = 1 and
      ${LAMBDA} = ${num(negated(source[step.pivotColumn]))}: the least that makes the pivot ${num('-1')}.`;
    return [paragraph('Why this λ', text)];
  }
  const infinite = step.candidates.some(({ mu }) => mu === null)
    ? ' It is infinite where a column has its first non-zero entry higher up than the pivot column.'
    : '';
  return [
    paragraph(
      'Why this λ',
      say`${MU_J} counts how often the pivot column can be subtracted from column ${symbol('j')} and leave it
        lexicographically positive; for the pivot column itself it is 1.${infinite} The largest ${LAMBDA_J}
        keeps every column within its count and makes the pivot ${num('-1')}: ${LAMBDA} = ${num(step.ruleLambda)}.`,
    ),
    table(
      ['Column', SOURCE_ENTRY, MU_J, say`${LAMBDA_J} = −${SOURCE_ENTRY} / ${MU_J}`],
      step.candidates.map(({ column, mu, lambda }) => [
        columnName(step, column),
        num(source[column]),
        mu === null ? '∞' : num(mu),
        num(lambda),
      ]),
      { chosen: step.candidates.findIndex(({ lambda }) => lambda === step.ruleLambda) },
    ),
  ];
}

function changedLambda(step: AllIntegerCutStep, layout: TableauLayout): Block[] {
  if (step.lambda === step.ruleLambda) return [];
  const [used, ruled] = [fromText(step.lambda), fromText(step.ruleLambda)];
  const keepsFloors = step.tableau[step.sourceRow]
    .map(fromText)
    .every((entry, j) => (j > 0 && sign(entry) < 0) || floor(entry.div(used)) === floor(entry.div(ruled)));
  if (used.lt(ruled) || !keepsFloors) {
    return [
      paragraph(undefined, say`${LAMBDA} = ${num(step.lambda)} was taken instead; its cut is valid too.`),
    ];
  }
  const text = say`${LAMBDA} can rise from ${num(step.ruleLambda)} to ${num(step.lambda)} without changing the
    floor of the ${CONSTANT[layout]} or of any positive entry. The pivot then moves the point just as far, and
    the cut is at least as strong.`;
  return [paragraph('Strengthening', text)];
}

function floorsTable(step: AllIntegerCutStep, layout: TableauLayout): Block {
  const order = columnOrder(step, layout);
  const source = step.tableau[step.sourceRow];
  const lambda = fromText(step.lambda);
  return table(columnHeadings(step, layout), [
    [SOURCE_ENTRY, ...order.map((j) => num(source[j]))],
    [say`${SOURCE_ENTRY} / ${LAMBDA}`, ...order.map((j) => num(toText(fromText(source[j]).div(lambda))))],
    [say`⌊${SOURCE_ENTRY} / ${LAMBDA}⌋`, ...order.map((j) => num(step.cutRow[j]))],
  ]);
}

function pivotPhrase(step: AllIntegerCutStep, layout: TableauLayout): Phrase {
  const entering = columnName(step, step.pivotColumn);
  const operation =
    layout === 'column'
      ? say`To each other column add the pivot column times that column's entry in the cut row. The pivot
          column keeps its numbers and passes from ${entering} to ${name(step.name)}.`
      : say`To each row add the cut row times that row's entry in the pivot column. ${entering} enters the
          basis and ${name(step.name)} leaves it.`;
  const dropped = step.columnLabels[step.pivotColumn].role === 'cut' && layout === 'row';
  const after = dropped
    ? say` ${entering} is an earlier cut's slack, so its row and column are dropped.`
    : '';
  return say`The pivot is ${num('-1')}, so nothing is divided. ${operation}${after}`;
}
