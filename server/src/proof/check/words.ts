/** Reads a certificate word by word, holding one piece of its text at a time. */
import { parseDecimal } from '../../math/decimal';
import { denominator, numerator } from '../../math/rational';
import { including, type Constraint, type Ratio, type Vector } from './constraint';

/** The certificate does not hold, for the reason given. */
export class Flaw extends Error {}

export function demand(condition: unknown, flaw: string): asserts condition {
  if (!condition) throw new Flaw(flaw);
}

export class Words {
  /** The number of the line that the last word stood on. */
  line = 0;
  private readonly lines: Iterator<string>;
  private words: string[] = [];
  private position = 0;

  constructor(pieces: Iterable<string>) {
    this.lines = linesOf(pieces);
  }

  /** The next word, not yet taken; undefined at the end of the file. */
  peek(): string | undefined {
    while (this.position === this.words.length) {
      const next = this.lines.next();
      if (next.done) return undefined;
      this.line++;
      this.words = next.value.match(/\S+/g) ?? [];
      this.position = 0;
    }
    return this.words[this.position];
  }

  take(): string {
    const word = this.peek();
    demand(word !== undefined, 'the file ends too soon');
    this.position++;
    return word;
  }

  /** Takes the next word only if it is this one. */
  accept(word: string): boolean {
    return this.peek() === word && this.take() === word;
  }

  expect(word: string): void {
    if (!this.accept(word)) this.unexpected(this.take(), `"${word}"`);
  }

  /** A comment runs from `%` to the end of its line, and may stand before a section or a constraint. */
  skipComments(): void {
    while (this.peek()?.startsWith('%')) this.position = this.words.length;
  }

  section(name: string): void {
    this.skipComments();
    this.expect(name);
  }

  count(): number {
    const word = this.take();
    return /^\d{1,15}$/.test(word) ? Number(word) : this.unexpected(word, 'a count or an index');
  }

  index(limit: number, ofWhat: string): number {
    const index = this.count();
    if (index >= limit) throw new Flaw(`${index} is not the index of ${ofWhat}`);
    return index;
  }

  value(): Ratio {
    const word = this.take();
    if (/^[+-]?\d+(\/0*[1-9]\d*)?$/.test(word)) {
      const slash = word.indexOf('/');
      if (slash < 0) return { n: BigInt(word), d: 1n };
      return { n: BigInt(word.slice(0, slash)), d: BigInt(word.slice(slash + 1)) };
    }
    const decimal = parseDecimal(word);
    if (typeof decimal === 'string') return this.unexpected(word, 'a number');
    return { n: numerator(decimal), d: denominator(decimal) };
  }

  /** A count, then that many pairs of an index and a value. Zeros are left out. */
  pairs(limit: number, ofWhat: string): Map<number, Ratio> {
    const pairs = new Map<number, Ratio>();
    for (let left = this.count(); left > 0; left--) {
      const index = this.index(limit, ofWhat);
      if (pairs.has(index)) throw new Flaw(`the index ${index} is listed twice`);
      pairs.set(index, this.value());
    }
    for (const [index, { n }] of pairs) if (n === 0n) pairs.delete(index);
    return pairs;
  }

  vector(variables: number): Vector {
    const pairs = this.pairs(variables, 'a variable');
    let d = 1n;
    for (const value of pairs.values()) d = including(d, value.d);
    const terms = new Map<number, bigint>();
    for (const [j, value] of pairs) terms.set(j, value.d === d ? value.n : value.n * (d / value.d));
    return { terms, d };
  }

  /** What follows a constraint's name. */
  constraint(variables: number, objective: Vector): Constraint {
    const word = this.take();
    const sense =
      word === 'L' ? -1 : word === 'E' ? 0 : word === 'G' ? 1 : this.unexpected(word, 'L, E or G');
    const right = this.value();
    return { sense, right, left: this.accept('OBJ') ? objective : this.vector(variables) };
  }

  unexpected(word: string, wanted: string): never {
    throw new Flaw(`expected ${wanted}, found "${word.length > 40 ? `${word.slice(0, 40)}…` : word}"`);
  }
}

function* linesOf(pieces: Iterable<string>): Generator<string> {
  let unfinished = '';
  for (const piece of pieces) {
    const lines = piece.split('\n');
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop() ?? '';
    yield* lines;
  }
  if (unfinished !== '') yield unfinished;
}
