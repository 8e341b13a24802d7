/** A cut of Gomory's cyclic algorithm, pure or mixed-integer. */
import { floor, fromText } from '../../math/rational';
import {
  inequalityPhrase,
  name,
  num,
  pointPhrase,
  say,
  symbol,
  type Block,
  type FractionalCutStep,
  type Phrase,
  type Result,
  type TableauLayout,
} from '../../protocol';
import { formula, paragraph, table } from '../blocks';
import { columnOrder, viewTableau } from '../view-tableau';
import {
  boundAfter,
  columnHeadings,
  CONSTANT,
  equationPhrase,
  rowName,
  SOURCE_ENTRY,
  type Wording,
} from './words';

const [F_0, F_J] = [symbol('f', '0'), symbol('f', 'j')];

export function viewFractionalCut(step: FractionalCutStep, result: Result, layout: TableauLayout): Wording {
  const mixed = step.family === 'mixed-integer';
  return {
    title: [`Cut ${step.number}${mixed ? ' (mixed-integer)' : ''}`],
    tableau: viewTableau(
      step,
      { sourceRow: step.sourceRow, cut: { name: step.name, row: step.cutRow } },
      layout,
    ),
    reasons: [
      paragraph(
        'Why this row',
        say`The LP optimum is at ${pointPhrase(step.point, result)}. ${whyRow(step, layout)}`,
      ),
      ...(mixed ? mixedIntegerParts(step, layout) : fractionalParts(step, layout)),
      paragraph('The cut', say`The new slack ${name(step.name)} must not be negative:`),
      formula(equationPhrase(step, name(step.name), step.cutRow, layout)),
      paragraph(
        undefined,
        say`At the current point it is ${num(step.cutRow[0])}, so that point is cut off, and dual simplex
          pivots follow. In the model's own variables, the cut is`,
      ),
      formula(inequalityPhrase(step.inequality)),
      ...boundAfter('those pivots', step, result),
    ],
  };
}

function whyRow(step: FractionalCutStep, layout: TableauLayout): Phrase {
  const source = rowName(step, step.sourceRow);
  const mixed = step.family === 'mixed-integer';
  const fact = say`${source} must be an integer, but its ${CONSTANT[layout]} is
    ${num(step.tableau[step.sourceRow][0])}.`;
  const among = mixed ? "Among the integer variables' rows, the" : 'The';
  const rule =
    step.rule === 'first'
      ? `the first such row${mixed ? '' : ", the objective's included"}`
      : `the row whose ${CONSTANT[layout]} has the largest fractional part`;
  return say`${fact} ${among} rule takes ${rule}.`;
}

function fractionalParts(step: FractionalCutStep, layout: TableauLayout): Block[] {
  const order = columnOrder(step, layout);
  const source = step.tableau[step.sourceRow];
  return [
    paragraph(
      'The fractional parts',
      say`Split each entry of the source row into its floor and the rest, ${F_J} = ${SOURCE_ENTRY} −
        ⌊${SOURCE_ENTRY}⌋, which is never negative. The cut row holds each −${F_J}.`,
    ),
    table(columnHeadings(step, layout), [
      [SOURCE_ENTRY, ...order.map((j) => num(source[j]))],
      [say`⌊${SOURCE_ENTRY}⌋`, ...order.map((j) => num(String(floor(fromText(source[j])))))],
      [F_J, ...order.map((j) => num(step.fractions[j]))],
    ]),
  ];
}

function mixedIntegerParts(step: FractionalCutStep, layout: TableauLayout): Block[] {
  const order = columnOrder(step, layout);
  const source = step.tableau[step.sourceRow];
  const isWhole = (j: number): boolean => j === 0 || step.integerColumns[j];
  const ratio = say`${F_0} / (1 − ${F_0})`;
  return [
    paragraph(
      'The fractional parts',
      say`The ${CONSTANT[layout]} has the fractional part ${F_0} = ${num(step.fractions[0])}, and the cut row
        starts from −${F_0}. An integer variable with the fractional part ${F_J} gets −${F_J} if
        ${F_J} ≤ ${F_0}, and otherwise −(1 − ${F_J}) · ${ratio}. A continuous variable gets −${SOURCE_ENTRY}
        if ${SOURCE_ENTRY} ≥ 0, and otherwise ${SOURCE_ENTRY} · ${ratio}.`,
    ),
    table(columnHeadings(step, layout), [
      ['Type', ...order.map((j) => (j === 0 ? '' : isWhole(j) ? 'integer' : 'continuous'))],
      [SOURCE_ENTRY, ...order.map((j) => num(source[j]))],
      [F_J, ...order.map((j) => (isWhole(j) ? num(step.fractions[j]) : ''))],
      ['Cut row', ...order.map((j) => num(step.cutRow[j]))],
    ]),
  ];
}
