/** Walks the lines of an MPS file and splits each into fields, at white space or by columns. */
import type { Span } from '../../protocol';
import { ASTERISK, endOfLine, isSpace, startOfText } from '../characters';
import { Mistake, quote } from '../problems';

export type Layout = 'free' | 'fixed';

/** The six fields of the fixed layout, as offsets into the line. */
const FIXED_FIELDS = [
  [1, 3],
  [4, 12],
  [14, 22],
  [24, 36],
  [39, 47],
  [49, 61],
] as const;
const NAME_FIELD = 1;
/** Punched cards were numbered from here on. */
const CARD_NUMBER = 72;
/** No valid line has as many, so a very long line costs no memory. */
const MAX_FIELDS = 8;

export class Lines {
  /** Blank fields are left out, but for the name in columns 5–12 of the fixed layout, which may be empty. */
  readonly fields: string[] = [];
  readonly starts: number[] = [];
  count = 0;
  /** Whether the line starts in column 1. */
  isHeading = false;
  /** In the fixed layout, the first character that lies in no field. */
  private stray = Infinity;
  private position: number;

  constructor(
    readonly text: string,
    private readonly layout: Layout,
  ) {
    this.position = startOfText(text);
  }

  /** Moves to the next line that is neither blank nor a comment. */
  advance(): boolean {
    const { text } = this;
    while (this.position < text.length) {
      const start = this.position;
      const end = endOfLine(text, start);
      this.position = end + 1;
      const first = text.charCodeAt(start);
      if (first === ASTERISK) continue;
      this.isHeading = !isSpace(first);
      this.stray = Infinity;
      this.splitAtSpaces(start, end);
      if (this.count === 0) continue;
      if (this.layout === 'fixed' && !this.isHeading && !this.isLoneWord()) this.splitByColumns(start, end);
      return true;
    }
    return false;
  }

  spanOf(field: number): Span {
    return { start: this.starts[field], end: this.starts[field] + this.fields[field].length };
  }

  /** From the given field to the last. */
  spanFrom(field: number): Span {
    return { start: this.starts[field], end: this.spanOf(this.count - 1).end };
  }

  /** Drops this field and those after it: they are a comment. */
  endAt(field: number): void {
    if (this.stray > this.starts[field]) this.stray = Infinity;
    this.count = field;
  }

  /** Checks that nothing on the line goes unread. `shape` says in words what the line should hold. */
  expectFields(least: number, most: number, shape: string): void {
    if (this.stray !== Infinity) {
      const message =
        'This text lies outside the columns 2–3, 5–12, 15–22, 25–36, 40–47 and 50–61 of fixed MPS.';
      throw new Mistake('unexpected-text', message, { start: this.stray, end: this.stray + 1 });
    }
    if (this.count < least || this.count > most) throw this.misshapen(shape);
  }

  misshapen(shape: string): Mistake {
    const span = this.spanFrom(0);
    const found = quote(this.text.slice(span.start, span.end).trim());
    return new Mistake('unexpected-text', `Expected ${shape}, but found ${found}.`, span);
  }

  /** Such as the MAX under OBJSENSE, which keeps to no column. */
  private isLoneWord(): boolean {
    return this.count === 1;
  }

  private splitAtSpaces(start: number, end: number): void {
    const { text } = this;
    this.count = 0;
    for (let at = start; at < end && this.count < MAX_FIELDS; at++) {
      if (isSpace(text.charCodeAt(at))) continue;
      const from = at;
      while (at < end && !isSpace(text.charCodeAt(at))) at++;
      this.push(text.slice(from, at), from);
    }
  }

  private splitByColumns(start: number, end: number): void {
    const { text } = this;
    this.count = 0;
    let gap = start;
    for (const [field, [first, last]] of FIXED_FIELDS.entries()) {
      let [from, to] = [Math.min(start + first, end), Math.min(start + last, end)];
      this.checkBlank(gap, from);
      gap = to;
      while (from < to && isSpace(text.charCodeAt(from))) from++;
      while (to > from && isSpace(text.charCodeAt(to - 1))) to--;
      const word = text.slice(from, to);
      if (word !== '' || field === NAME_FIELD) this.push(word.replaceAll('\xA0', ' '), from);
      const tab = word.indexOf('\t');
      if (tab >= 0) this.stray = Math.min(this.stray, from + tab);
    }
    this.checkBlank(gap, Math.min(start + CARD_NUMBER, end));
    if (
      text
        .slice(start + CARD_NUMBER, end)
        .trim()
        .includes(' ')
    )
      this.checkBlank(start + CARD_NUMBER, end);
  }

  private checkBlank(from: number, to: number): void {
    for (let at = from; at < to && at < this.stray; at++) {
      if (!isSpace(this.text.charCodeAt(at))) this.stray = at;
    }
  }

  private push(field: string, start: number): void {
    this.fields[this.count] = field;
    this.starts[this.count++] = start;
  }
}
