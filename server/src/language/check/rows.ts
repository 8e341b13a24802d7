/** Warnings for a row that repeats another, or that cannot hold whatever the other rows allow. */
import { isZero, sign, toText, ZERO, type Rational } from '../../math/rational';
import { termsOf } from '../../model/linear';
import type { Model, Row, Sides, Variable } from '../../model/model';
import type { Diagnostic } from '../../protocol';
import { diagnostic, excerpt, fix, MAX_OF_A_KIND, removal } from '../codes';

export function checkRows(source: string, { rows, variables }: Model): Diagnostic[] {
  const found = new Map<number, Diagnostic>();
  const add = (warning: Diagnostic): void => {
    if (!found.has(warning.span.start) && found.size < MAX_OF_A_KIND) found.set(warning.span.start, warning);
  };
  for (const variable of variables) {
    if (!areDisjoint(variable, variable)) continue;
    add(
      diagnostic(
        'contradictory-row',
        variable.span,
        `The bounds of ${excerpt(variable.name)} cross, so it has no value. Check their directions.`,
      ),
    );
  }
  for (const row of rows) {
    if (!isOutOfReach(row, variables)) continue;
    const advice = "Check its signs and the variables' bounds; a variable is at least 0 unless it is free.";
    add(diagnostic('contradictory-row', row.span, `No values satisfy ${excerpt(row.name)}. ${advice}`));
  }
  for (const { row, earlier, isRepeat } of parallelRows(rows)) {
    const [name, other] = [excerpt(row.name), excerpt(earlier.name)];
    const isAlone = !row.name.endsWith(']') && !source.slice(row.span.start, row.span.end).includes(',');
    const fixes = isAlone ? [fix(`Remove ${name}`, removal(source, row.span))] : [];
    add(
      isRepeat
        ? diagnostic(
            'duplicate-row',
            row.span,
            `${name} says the same as ${other}. Change it or remove it.`,
            fixes,
          )
        : diagnostic(
            'contradictory-row',
            row.span,
            `${name} and ${other} cannot both hold. Check their relations and right sides.`,
          ),
    );
  }
  return [...found.values()];
}

function areDisjoint(a: Sides, b: Sides): boolean {
  return Boolean(a.lower && b.upper?.lt(a.lower)) || Boolean(b.lower && a.upper?.lt(b.lower));
}

function isOutOfReach(row: Row, variables: readonly Variable[]): boolean {
  /** Whether the left side stays on the wrong side of the limit, even at its greatest (1) or least (−1). */
  const fallsShort = (limit: Rational | null, direction: number): boolean => {
    if (limit === null) return false;
    let extreme = ZERO;
    for (let k = 0; k < row.indices.length; k++) {
      const { lower, upper } = variables[row.indices[k]];
      const end = sign(row.coefficients[k]) === direction ? upper : lower;
      if (end === null) return false;
      if (!isZero(end)) extreme = extreme.add(end.mul(row.coefficients[k]));
    }
    return extreme.compare(limit) * direction < 0;
  };
  return areDisjoint(row, row) || fallsShort(row.lower, 1) || fallsShort(row.upper, -1);
}

/** Rows whose left side is a multiple of an earlier statement's, and which say the same or the opposite. */
function* parallelRows(rows: readonly Row[]): Generator<{ row: Row; earlier: Row; isRepeat: boolean }> {
  const prints = rows.map(({ indices }) =>
    indices.reduce((sum, j) => (sum + Math.imul(j + 1, j + 0x9e3779b1)) | 0, 0),
  );
  const counts = new Map<number, number>();
  for (const print of prints) counts.set(print, (counts.get(print) ?? 0) + 1);
  const seen = new Map<string, { row: Row; sides: Sides }[]>();
  for (const [i, row] of rows.entries()) {
    if (counts.get(prints[i]) === 1 || row.indices.length === 0) continue;
    const { key, sides } = normalised(row);
    const others = seen.get(key) ?? [];
    seen.set(key, others);
    const isSame = (a: Rational | null, b: Rational | null): boolean => (a && b ? a.equals(b) : a === b);
    for (const other of others) {
      const isRepeat = isSame(sides.lower, other.sides.lower) && isSame(sides.upper, other.sides.upper);
      if (isRepeat ? other.row.span !== row.span : areDisjoint(sides, other.sides))
        yield { row, earlier: other.row, isRepeat };
    }
    if (others.length < MAX_COMPARED) others.push({ row, sides });
  }
}

/** Keeps a million parallel rows from being compared in pairs. */
const MAX_COMPARED = 8;

/** Scaled so that the first variable's coefficient is 1. */
function normalised(row: Row): { key: string; sides: Sides } {
  const terms = termsOf(row).sort(([a], [b]) => a - b);
  const [, scale] = terms[0];
  const [lower, upper] = (sign(scale) > 0 ? [row.lower, row.upper] : [row.upper, row.lower]).map(
    (side) => side?.div(scale) ?? null,
  );
  return {
    key: terms.map(([j, coefficient]) => `${j} ${toText(coefficient.div(scale))}`).join(),
    sides: { lower, upper },
  };
}
