/** Turns of phrase that several kinds of step share. */
import { fromText, toText } from '../../math/rational';
import {
  isNegative,
  name,
  num,
  say,
  sumPhrase,
  symbol,
  type Block,
  type Exact,
  type Inline,
  type Phrase,
  type Result,
  type StepView,
  type TableauData,
  type TableauLayout,
} from '../../protocol';
import { paragraph } from '../blocks';
import { columnHeading, columnOrder } from '../view-tableau';

export type Wording = Omit<StepView, 'step'>;

/** What each layout calls column 0. */
export const CONSTANT: Readonly<Record<TableauLayout, string>> = {
  column: 'constant',
  row: 'right-hand side',
};

/** An entry of the source row v. */
export const SOURCE_ENTRY = symbol('a', 'vj');

export const rowName = (data: TableauData, row: number): Inline => name(data.rowLabels[row].text);
export const columnName = (data: TableauData, column: number): Inline => name(data.columnLabels[column].text);
export const variableName = (result: Result, variable: number): Inline =>
  name(result.variables[variable].name);
export const negated = (value: Exact): Exact => toText(fromText(value).neg());

/** The header of a table that has a column for each of the tableau's. */
export function columnHeadings(data: TableauData, layout: TableauLayout): Phrase[] {
  return [[], ...columnOrder(data, layout).map((j) => columnHeading(data, j, layout))];
}

/** "a / b", with brackets where the slashes or signs would run together. */
export function quotientPhrase(top: Exact, bottom: Exact): Phrase {
  const bracketed = (value: Exact, needed: boolean): Phrase => (needed ? say`(${num(value)})` : [num(value)]);
  return say`${bracketed(top, top.includes('/'))} / ${bracketed(bottom, /[/-]/.test(bottom))}`;
}

/** A row as an equation in the non-basic variables, written as the layout reads it. */
export function equationPhrase(
  data: TableauData,
  subject: Inline,
  entries: readonly Exact[],
  layout: TableauLayout,
): Phrase {
  const terms = columnOrder(data, layout)
    .filter((j) => j > 0)
    .map((j) => [entries[j], columnName(data, j)] as const);
  if (layout === 'row') return say`${sumPhrase([...terms, ['1', subject]])} = ${num(entries[0])}`;
  const moved = terms.map(([entry, variable]) => [negated(entry), variable] as const);
  return say`${subject} = ${sumPhrase([[entries[0]], ...moved])}`;
}

/** The condition that a row's being non-negative stands for. */
function conditionOf(data: TableauData, row: number, result: Result): Phrase {
  const { role, row: constraint, variable } = data.rowLabels[row];
  if (role === 'slack' && constraint !== undefined && constraint < result.rows.length) {
    return say`the constraint ${name(result.rows[constraint].name)}`;
  }
  if (role === 'bound' && variable !== undefined) return say`the bound on ${variableName(result, variable)}`;
  if (role === 'm') return say`the ${symbol('M')} row`;
  return role === 'cut' ? say`the cut ${rowName(data, row)} ≥ 0` : say`${rowName(data, row)} ≥ 0`;
}

/** Why a row with a negative constant was taken. A student in practice mode may take a later one. */
export function whyNegativeRow(data: TableauData, row: number, result: Result, layout: TableauLayout): Block {
  const first = data.tableau.findIndex((entries, i) => i > 0 && isNegative(entries[0]));
  const fact = say`a negative ${CONSTANT[layout]}, ${num(data.tableau[row][0])}: the current point breaks
    ${conditionOf(data, row, result)}`;
  return paragraph(
    'Why this row',
    row === first
      ? say`${rowName(data, row)} is the first row below the objective with ${fact}.`
      : say`${rowName(data, row)} has ${fact}. Any such row will do; the rule takes the first,
          ${rowName(data, first)}.`,
  );
}

/** "at most 52", as a bound on the objective reads in the model's own sense. */
export function boundPhrase(bound: Exact, result: Result): Phrase {
  return say`${result.goal.sense === 'max' ? 'at most' : 'at least'} ${num(bound)}`;
}

type BoundedTableau = TableauData & { readonly bound?: Exact };

/** A bound that the answer does not bear out rests on a user's M, which may be too small. */
export function tableauBound(bound: Exact, { rowLabels }: TableauData, result: Result): Phrase {
  const order = result.bound === undefined ? undefined : fromText(bound).compare(fromText(result.bound));
  const implied = order !== undefined && (result.goal.sense === 'max' ? order >= 0 : order <= 0);
  const doubtful = !implied && result.status !== 'infeasible' && rowLabels.some(({ role }) => role === 'm');
  return say`the objective is ${boundPhrase(bound, result)}${doubtful ? ' within the M row' : ''}`;
}

export function boundAfter(event: string, step: BoundedTableau, result: Result): Block[] {
  if (step.bound === undefined) return [];
  return [paragraph('The bound', say`After ${event}, ${tableauBound(step.bound, step, result)}.`)];
}
