/** Any row with a fractional value gives a cut, and any column of least ratio keeps the tableau optimal. */
import { fractionalPart, sign, type Rational } from '../../math/rational';
import { entriesOf, entryOf, isIntegerAt, type Vector } from '../../math/vector';
import type { SolveOptions } from '../../protocol';
import type { CuttingRun } from '../tableau/cutting-run';
import { chooseSourceRow, familyFor, fractionalCutRow, fractionalRows } from '../tableau/fractional-rule';
import { leastRatioColumns, lexDualColumn } from '../tableau/simplex';
import { appendRow, entry, negativeColumns, type Tableau } from '../tableau/tableau';
import { rowText } from '../tableau/user-terms';
import {
  accept,
  columnName,
  judgeColumn,
  judgeNumbers,
  judgeRow,
  placeName,
  rowName,
  show,
  showEntry,
  wrong,
  type Chosen,
  type Judgement,
  type Question,
} from './question';

export function fractionalQuestion(
  { tableau }: CuttingRun,
  { sourceRow, cutRow }: Chosen,
  options: SolveOptions,
): Question {
  if (sourceRow === undefined) return sourceRowQuestion(tableau, options.sourceRow);
  return cutRow === undefined ? cutQuestion(tableau, sourceRow) : columnQuestion(tableau, cutRow);
}

function sourceRowQuestion(tableau: Tableau, rule: SolveOptions['sourceRow']): Question {
  const usual = chooseSourceRow(tableau, rule);
  const ruleText =
    rule === 'first' ? 'the first row with a fractional value' : 'the row with the largest fractional part';
  const judge = (row: number): Judgement => {
    const [name, value] = [rowName(tableau, row), showEntry(tableau, row, 0)];
    if (isIntegerAt(tableau.lines[row].row, 0))
      return wrong(`${name} is ${value}, an integer, so it gives no cut.`);
    if (!fractionalRows(tableau).includes(row)) {
      return wrong(
        `${name} is not an integer variable. With continuous variables, only such a row gives a cut.`,
      );
    }
    return accept(
      row === usual,
      { sourceRow: row },
      `${name} = ${value} is ${ruleText}.`,
      `${name} = ${value} is fractional, so it gives a cut. Our rule takes ${ruleText}, ${rowName(tableau, usual)}.`,
    );
  };
  return {
    kind: 'source-row',
    prompt: 'Which row is the source of the next cut?',
    hint: `Look among the constants for one that must be an integer and is not. Our rule takes ${ruleText}.`,
    answer: String(usual),
    judge: (text) => judgeRow(tableau, text, judge),
  };
}

function cutQuestion(tableau: Tableau, sourceRow: number): Question {
  const cutRow = fractionalCutRow(tableau, sourceRow);
  const wanted = entriesOf(cutRow);
  const isMixed = familyFor(tableau) === 'mixed-integer';
  const judge = (numbers: Rational[]): Judgement => {
    const scale = numbers[0].div(wanted[0]);
    const isMultiple = wanted.every((value, j) => value.mul(scale).equals(numbers[j]));
    if (isMultiple && sign(scale) > 0) {
      const scaled = `That is the same cut, times ${show(scale)}. The tableau goes on with it unscaled.`;
      return accept(scale.equals(1n), { cutRow }, 'That is the cut of this row.', scaled);
    }
    if (isMultiple && sign(scale) < 0)
      return wrong('The signs are reversed: the cut must be negative at this point.');
    const column = wanted.findIndex((value, j) => !value.equals(numbers[j]));
    const source = entry(tableau, sourceRow, column);
    return wrong(
      `${placeName(tableau, column)} is not ${show(numbers[column])}. ${howToGet(tableau, source, column, isMixed)}`,
    );
  };
  return {
    kind: 'cut',
    prompt: 'Type the cut’s row: the constant first, then a number for each column.',
    hint: isMixed
      ? 'The constant is −f₀. An entry a gives −a if it is positive, and a·f₀/(1 − f₀) if not. In an integer column, ' +
        'first replace a by its fractional part f, or by f − 1 where f exceeds f₀.'
      : `Take the fractional part a − ⌊a⌋ of each entry of row ${rowName(tableau, sourceRow)}, and negate it.`,
    answer: rowText(cutRow).join(' '),
    judge: (text) => judgeNumbers(tableau, text, judge),
  };
}

function howToGet(tableau: Tableau, source: Rational, column: number, isMixed: boolean): string {
  const start = `The source row has ${show(source)} there`;
  if (isMixed && column > 0) {
    const { integer } = tableau.nonBasic[column - 1];
    const kind = integer
      ? `an integer column, with the fractional part ${show(fractionalPart(source))}`
      : 'a continuous column';
    return `${start}, in ${kind}; the hint has the rule for it.`;
  }
  const reminder = source.lt(0n) ? ' That of −1/4 is 3/4, since ⌊−1/4⌋ is −1.' : '';
  return `${start}, and the cut takes minus its fractional part.${reminder}`;
}

function columnQuestion(before: Tableau, cutRow: Vector): Question {
  const tableau = appendRow(before, { role: 'cut', text: '' }, true, cutRow);
  const row = before.lines.length;
  const usual = lexDualColumn(tableau, row);
  const ratio = (column: number): string =>
    show(entry(tableau, 0, column).div(entryOf(cutRow, column).neg()));
  const judge = (column: number): Judgement => {
    const name = columnName(tableau, column);
    if (!leastRatioColumns(tableau, row, negativeColumns(tableau, row)).includes(column)) {
      return wrong(
        `The ratio of ${name} is ${ratio(column)}, and another is less. The objective row would turn negative.`,
      );
    }
    return accept(
      column === usual,
      { pivotColumn: column },
      `${name} has the least ratio, ${ratio(column)}.`,
      `${name} ties for the least ratio, ${ratio(column)}. Our rule breaks the tie by the rows below, for ${columnName(tableau, usual)}.`,
    );
  };
  return {
    kind: 'pivot-column',
    prompt: 'Which column enters in the dual pivot on the cut?',
    hint: 'For each negative entry of the cut, divide the objective row’s entry by its size. The least ratio enters.',
    answer: String(usual),
    judge: (text) => judgeColumn(tableau, cutRow, text, judge),
  };
}
