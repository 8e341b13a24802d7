/** The COLUMNS section: matrix entries, and the markers around integer columns. */
import type { Draft } from '../draft';
import type { Numerals } from '../numerals';
import { Mistake, quote, unsupported, type Problems } from '../problems';
import type { Lines } from './lines';
import { addEntry, type RowTable } from './rows';

const SHAPE = 'a column, then one or two pairs of a row and a value';

export class Columns {
  private isInsideMarkers = false;
  private currentName = '';
  private current = -1;

  constructor(
    private readonly draft: Draft,
    private readonly rows: RowTable,
    private readonly numerals: Numerals,
    private readonly problems: Problems,
  ) {}

  read(lines: Lines): void {
    const { rows, draft } = this;
    if (this.readMarker(lines)) return;
    const written = lines.count;
    rows.dropComment(lines, 1, 2);
    lines.expectFields(lines.count < written ? 1 : 3, 5, SHAPE);
    if (lines.count % 2 === 0) throw lines.misshapen(SHAPE);
    const column = this.columnOf(lines);
    for (let field = 1; field < lines.count; field += 2) {
      const row = rows.named(lines, field);
      const value = this.numerals.exact(lines.fields[field + 1], lines.starts[field + 1]);
      draft.countTerm(lines.starts[field]);
      if (!addEntry(row, column, value)) continue;
      this.problems.warn(
        'repeated-entry',
        `The entries of ${quote(this.currentName)} in the row ${quote(row.name)} are summed; other solvers keep only one, or refuse the file.`,
        lines.spanOf(field),
      );
    }
  }

  /** In the fixed layout, a blank name goes on with the column before. */
  private columnOf(lines: Lines): number {
    const name = lines.fields[0];
    if (name !== this.currentName && name !== '') {
      this.current = this.draft.mention(name, lines.starts[0]);
      this.currentName = name;
    }
    if (this.current < 0) throw lines.misshapen(SHAPE);
    if (this.isInsideMarkers) this.draft.variables[this.current].integer = true;
    return this.current;
  }

  /** The marker's own name may be missing, or follow an SOS type; some writers leave out the quotes. */
  private readMarker(lines: Lines): boolean {
    const { fields, count } = lines;
    for (let field = 0; field < count - 1 && field < 3; field++) {
      const { length } = fields[field];
      if ((length !== 6 && length !== 8) || !/^('?)MARKER\1$/i.test(fields[field])) continue;
      const kind = /^'?((?:INT|SOS)(?:ORG|END))'?$/i.exec(fields[field + 1])?.[1].toUpperCase();
      if (kind === undefined) {
        if (length === 6 || field === 0 || this.rows.byName.has(fields[field])) continue;
        const message = `${quote(fields[field + 1])} is no marker: write 'INTORG' or 'INTEND'.`;
        throw new Mistake('unknown-type', message, lines.spanOf(field + 1));
      }
      if (kind.startsWith('SOS')) throw unsupported('unsupported-sos', lines.spanOf(field + 1));
      this.isInsideMarkers = kind === 'INTORG';
      this.rows.dropComment(lines, field + 2, 1);
      if (lines.count > field + 2) throw lines.misshapen('nothing after the marker');
      return true;
    }
    return false;
  }
}
