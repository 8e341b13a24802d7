/** An entry is valid when the pivot stays −1 and every column stays ≻ 0, whatever rule chose it. */
import { toText, type Rational } from '../../math/rational';
import { entriesOf } from '../../math/vector';
import type { SolveOptions } from '../../protocol';
import { sourceRowOf } from '../tableau/all-integer';
import { chooseCut, cutRowOf, leastLambda, type CutChoice } from '../tableau/all-integer-rule';
import type { CuttingRun } from '../tableau/cutting-run';
import { entry, type Tableau } from '../tableau/tableau';
import { rowText } from '../tableau/user-terms';
import {
  accept,
  columnName,
  judgeColumn,
  judgeNumbers,
  judgeRow,
  placeName,
  readNumber,
  rowName,
  show,
  showEntry,
  wrong,
  type Chosen,
  type Judgement,
  type Question,
} from './question';

export function allIntegerQuestion(
  run: CuttingRun,
  { sourceRow, pivotColumn, lambda }: Chosen,
  options: SolveOptions,
): Question {
  const { tableau } = run;
  if (sourceRow === undefined) return sourceRowQuestion(tableau, sourceRowOf(run));
  const rule = chooseCut(tableau, sourceRow, options);
  if (pivotColumn === undefined) return columnQuestion(tableau, rule);
  return lambda === undefined ? lambdaQuestion(tableau, rule) : cutQuestion(tableau, sourceRow, lambda);
}

function sourceRowQuestion(tableau: Tableau, usual: number): Question {
  const judge = (row: number): Judgement => {
    const [name, constant] = [rowName(tableau, row), showEntry(tableau, row, 0)];
    if (row === 0)
      return wrong('That is the objective, which may be negative. The source is one of the rows below it.');
    if (entry(tableau, row, 0).gte(0n))
      return wrong(`The constant of ${name} is ${constant}, so that row already holds.`);
    return accept(
      row === usual,
      { sourceRow: row },
      `${name} is the first row with a negative constant, ${constant}.`,
      `${name} is negative too, so it gives a cut. Our rule takes the first such row, ${rowName(tableau, usual)}.`,
    );
  };
  return {
    kind: 'source-row',
    prompt: 'Which row is the source of the next cut?',
    hint: 'Read down the constants, below the objective. A negative one is a row that does not hold yet.',
    answer: String(usual),
    judge: (text) => judgeRow(tableau, text, judge),
  };
}

function columnQuestion(tableau: Tableau, { sourceRow, pivotColumn }: CutChoice): Question {
  const judge = (column: number): Judgement => {
    const name = columnName(tableau, column);
    if (column === pivotColumn) {
      return accept(
        true,
        { pivotColumn },
        `${name} is the lexicographically smallest column with a negative entry.`,
      );
    }
    const row = tableau.lines.findIndex(
      ({ row: { numerators } }) => numerators[column] !== numerators[pivotColumn],
    );
    return wrong(
      `Another column with a negative entry is smaller: in row ${rowName(tableau, row)} it has ` +
        `${showEntry(tableau, row, pivotColumn)}, where ${name} has ${showEntry(tableau, row, column)}. ` +
        `A pivot on ${name} would make that column lexicographically negative.`,
    );
  };
  return {
    kind: 'pivot-column',
    prompt: 'Which column is the pivot column?',
    hint: 'Take the columns that are negative in the source row. Compare them from the top, and keep the smallest.',
    answer: String(pivotColumn),
    judge: (text) => judgeColumn(tableau, tableau.lines[sourceRow].row, text, judge),
  };
}

function lambdaQuestion(
  tableau: Tableau,
  { sourceRow, pivotColumn, candidates, lambda: usual }: CutChoice,
): Question {
  const judge = (text: string): Judgement => {
    const lambda = readNumber(text);
    if (!lambda?.gt(0n)) return wrong('λ is a positive number, such as 3 or 7/2.');
    const size = entry(tableau, sourceRow, pivotColumn).neg();
    if (lambda.lt(size)) {
      return wrong(
        `With λ = ${show(lambda)} the pivot is ⌊${show(size.neg().div(lambda))}⌋, and it must be −1.`,
      );
    }
    const broken = candidates.find((candidate) => lambda.lt(candidate.lambda));
    if (broken) {
      return wrong(
        `λ = ${show(lambda)} is too small for column ${columnName(tableau, broken.column)}: the pivot would take the ` +
          `pivot column from it more than μ = ${broken.mu} times, and leave it lexicographically negative.`,
      );
    }
    return accept(
      lambda.equals(usual),
      { lambda },
      `λ = ${show(lambda)} makes the pivot −1 and keeps every column lexicographically positive.`,
      `Any λ from ${show(leastLambda(candidates))} up keeps every column lexicographically positive, so ` +
        `${show(lambda)} is valid. Our rule gives ${show(usual)}.`,
    );
  };
  return {
    kind: 'lambda',
    prompt: 'What is λ?',
    hint:
      'For each column that is negative in the source row, μ is how many times the pivot column can be taken from it ' +
      'while it stays lexicographically positive (1 for the pivot column). λ must be at least each −entry / μ.',
    answer: toText(usual),
    judge,
  };
}

function cutQuestion(tableau: Tableau, sourceRow: number, lambda: Rational): Question {
  const cutRow = cutRowOf(tableau.lines[sourceRow].row, lambda);
  const judge = (numbers: Rational[]): Judgement => {
    const column = entriesOf(cutRow).findIndex((value, j) => !value.equals(numbers[j]));
    if (column < 0)
      return accept(true, { cutRow }, 'Each entry is the floor of the source row’s entry over λ.');
    const quotient = entry(tableau, sourceRow, column).div(lambda);
    const reminder = quotient.lt(0n)
      ? ' The floor of a negative number is at or below it: ⌊−3/2⌋ is −2.'
      : '';
    return wrong(
      `${placeName(tableau, column)} is ⌊${show(quotient)}⌋, which is not ${show(numbers[column])}.${reminder}`,
    );
  };
  return {
    kind: 'cut',
    prompt: 'Type the cut’s row: the constant first, then a number for each column.',
    hint: `Divide each entry of row ${rowName(tableau, sourceRow)} by λ = ${show(lambda)}, and round it down.`,
    answer: rowText(cutRow).join(' '),
    judge: (text) => judgeNumbers(tableau, text, judge),
  };
}
