/** The choice of source row and cut in Gomory's cyclic algorithm. */
import { fractionalPart, ONE, sign, type Rational } from '../../math/rational';
import { entriesOf, isIntegerAt, vectorOf, type Vector } from '../../math/vector';
import type { FractionalCutStep, SolveOptions } from '../../protocol';
import { entry, type Tableau } from './tableau';

export type CutFamily = FractionalCutStep['family'];

export function familyFor({ nonBasic, lines }: Tableau): CutFamily {
  const variables = lines.slice(1, nonBasic.length + 1);
  return variables.every(({ quantity }) => quantity.integer) ? 'fractional' : 'mixed-integer';
}

/** The rows that give a cut. With continuous variables about, only an integer variable's row does. */
export function fractionalRows(tableau: Tableau): number[] {
  const mixed = familyFor(tableau) === 'mixed-integer';
  return tableau.lines.flatMap(({ quantity, row }, index) =>
    quantity.integer && !isIntegerAt(row, 0) && (!mixed || quantity.label.role === 'variable') ? [index] : [],
  );
}

/** `largest-fraction` looks only at rows that a student's basis column would list, so not at the objective. */
export function chooseSourceRow(tableau: Tableau, rule: SolveOptions['sourceRow']): number {
  const rows = fractionalRows(tableau);
  if (rule === 'first') return rows[0];
  const fraction = (row: number): Rational => fractionalPart(entry(tableau, row, 0));
  return rows.filter((row) => row > 0).reduce((best, row) => (fraction(row).gt(fraction(best)) ? row : best));
}

/** The row of s = −f_0 − Σ g_j (−t_j), where g_j is f_j in a pure model. */
export function fractionalCutRow(tableau: Tableau, sourceRow: number): Vector {
  const [constant, ...entries] = entriesOf(tableau.lines[sourceRow].row);
  const f0 = fractionalPart(constant);
  const weights =
    familyFor(tableau) === 'fractional'
      ? entries.map(fractionalPart)
      : entries.map((a, j) => mixedIntegerWeight(a, f0, tableau.nonBasic[j].integer));
  return vectorOf([f0, ...weights].map((each) => each.neg()));
}

/** An integer column may first give up the whole part of its entry, rounded whichever way costs less. */
function mixedIntegerRest(a: Rational, f0: Rational, integer: boolean): Rational {
  if (!integer) return a;
  const f = fractionalPart(a);
  return f.lte(f0) ? f : f.sub(ONE);
}

function mixedIntegerWeight(a: Rational, f0: Rational, integer: boolean): Rational {
  const rest = mixedIntegerRest(a, f0, integer);
  return sign(rest) >= 0 ? rest : rest.neg().mul(f0).div(ONE.sub(f0));
}
