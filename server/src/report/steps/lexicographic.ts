/** Explaining which of some columns is lexicographically smallest. */
import { fromText, min, toText, type Rational } from '../../math/rational';
import {
  joinPhrases,
  listPhrase,
  num,
  say,
  type Phrase,
  type TableauData,
  type TableauLayout,
} from '../../protocol';
import { columnName, rowName } from './words';

/** Past this many rivals, only the winner's entry is quoted. */
const MAX_QUOTED_RIVALS = 4;

export interface Contest {
  readonly winner: number;
  /** Which row decides, and on what entries. */
  readonly account: Phrase;
}

/** Compares at least two columns from the top, each divided by its `divisor` if there is one. */
export function smallestColumn(
  data: TableauData,
  columns: readonly number[],
  layout: TableauLayout,
  divisor?: (column: number) => Rational,
): Contest {
  const entry = (i: number, j: number): Rational => fromText(data.tableau[i][j]).div(divisor?.(j) ?? 1n);
  let tied = columns;
  for (let i = 0; i < data.tableau.length; i++) {
    const least = tied.map((j) => entry(i, j)).reduce(min);
    const next = tied.filter((j) => entry(i, j).equals(least));
    if (next.length > 1) {
      tied = next;
      continue;
    }
    const rivals = tied.filter((j) => j !== next[0]).map((j) => num(toText(entry(i, j))));
    const against = rivals.length > MAX_QUOTED_RIVALS ? ' is the least' : say` against ${listPhrase(rivals)}`;
    const ties = i === 0 ? '' : say`${listPhrase(tied.map((j) => columnName(data, j)))} tie at first; then `;
    const account = say`${ties}the ${rowName(data, i)} row decides, with ${num(toText(least))}${against}.`;
    return { winner: next[0], account: joinPhrases([account, ...hiddenRowNote(data, i, layout)], ' ') };
  }
  return { winner: tied[0], account: ['they tie in every row.'] };
}

/** The row form does not show the rows of non-basic variables, though the comparison reads them. */
function hiddenRowNote(data: TableauData, decidingRow: number, layout: TableauLayout): Phrase[] {
  if (layout === 'column' || decidingRow === 0) return [];
  return [
    say`(Rows are read in the order of the variables, after ${rowName(data, 0)}. A non-basic variable counts
      as a row with ${num('-1')} in its own column and ${num('0')} elsewhere.)`,
  ];
}
