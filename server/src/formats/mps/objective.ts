/** Which row of an MPS file is the objective, in which sense, and with which constant. */
import { isZero, ZERO, type Rational } from '../../math/rational';
import type { Objective } from '../../model/model';
import type { Sense, Span } from '../../protocol';
import { lineEndOf, startOfText } from '../characters';
import { isInfinite } from '../numerals';
import { insertion, Mistake, quote, type Problems } from '../problems';
import { senseOfWord } from '../sense';
import type { Lines } from './lines';
import type { MpsRow, RowTable } from './rows';

export class ObjectiveChoice {
  private sense: Sense | undefined;
  private named: { readonly name: string; readonly span: Span } | undefined;

  constructor(private readonly problems: Problems) {}

  /** Reads the word of OBJSENSE, which is the line's last field. */
  readSense(lines: Lines, field: number): void {
    const sense = senseOfWord(lines.fields[field]);
    if (sense === undefined || lines.count > field + 1) throw lines.misshapen('MAX or MIN for OBJSENSE');
    if (this.sense !== undefined && this.sense !== sense) {
      throw new Mistake('given-twice', 'OBJSENSE gives both senses.', lines.spanOf(field));
    }
    this.sense = sense;
  }

  readName(lines: Lines, field: number): void {
    const span = lines.spanFrom(field);
    if (this.named) throw new Mistake('given-twice', 'OBJNAME names more than one row.', span);
    this.named = { name: lines.text.slice(span.start, span.end).trim(), span };
  }

  finish(text: string, rows: RowTable): Objective {
    const sense = this.sense ?? this.senseInComment(text);
    const row = this.chooseRow(rows);
    if (!row) return { sense, indices: [], coefficients: [], constant: ZERO };
    const { name, indices, coefficients, span } = row;
    if (row.range) {
      this.problems.report(
        new Mistake('bad-range', 'The objective row cannot have a range.', row.range.span),
      );
    }
    return { sense, name, indices, coefficients, constant: this.constantOf(row), span };
  }

  private senseInComment(text: string): Sense {
    const start = startOfText(text);
    const comment = /^\*SENSE:Maximize\b/i.exec(text.slice(start, start + 20));
    if (!comment) return 'min';
    const rowsHeading = text.search(/^ROWS\b/im);
    const lineEnd = lineEndOf(text);
    this.problems.warn(
      'sense-in-comment',
      "The objective is maximised, as PuLP's comment says; other solvers ignore the comment and minimise.",
      { start, end: start + comment[0].length },
      rowsHeading < 0
        ? []
        : [insertion('Add OBJSENSE MAX', rowsHeading, `OBJSENSE${lineEnd}    MAX${lineEnd}`)],
    );
    return 'max';
  }

  private chooseRow(rows: RowTable): MpsRow | undefined {
    const first = [...rows.byName.values()].find(({ type }) => type === 'N');
    if (!this.named) return first;
    const { name, span } = this.named;
    const row = rows.byName.get(name);
    if (!first || row?.type !== 'N') {
      this.problems.report(new Mistake('unknown-row', `ROWS declares no N row named ${quote(name)}.`, span));
      return first;
    }
    if (row !== first) {
      const message = `OBJNAME makes ${quote(name)} the objective; solvers that ignore it take the first N row, ${quote(first.name)}.`;
      this.problems.warn('objective-not-first', message, span);
    }
    return row;
  }

  private constantOf({ rhs }: MpsRow): Rational {
    if (!rhs) return ZERO;
    if (isInfinite(rhs.value)) {
      this.problems.report(
        new Mistake('bad-number', "The objective's constant cannot be infinite.", rhs.span),
      );
      return ZERO;
    }
    if (!isZero(rhs.value)) {
      const message =
        'A right-hand side on the objective row is subtracted from the objective; GLPK and lp_solve add it.';
      this.problems.warn('objective-constant', message, rhs.span);
    }
    return rhs.value.neg();
  }
}
