/** The parser's place in the tokens. It holds only the current statement's, so a long file costs no more. */
import type { Rational } from '../../math/rational';
import { MAX_BRACKET_DEPTH } from '../../model/limits';
import type { Span } from '../../protocol';
import { refuse } from '../codes';
import type { Keyword } from '../keywords';
import { Lexer, type Token, type TokenKind } from '../lexer';

export class Cursor {
  /** Keywords that this file uses as names, in that exact spelling. */
  readonly adopted = new Set<string>();
  /** The sets and parameters declared so far. */
  readonly constants = new Set<string>();
  /** Numbers by their text: most files repeat a few. */
  readonly numbers = new Map<string, Rational>();
  /** Numbers such as `2e1`, which could also be a coefficient and a name. */
  readonly exponents: Token[] = [];
  /** Once there is one, `min:` before a row can only be its label. */
  hasObjective = false;
  /** Open brackets, inside which a line break means nothing. */
  brackets = 0;
  /** The position in the current statement's tokens. */
  index = 0;
  private nesting = 0;
  private tokens: Token[] = [];
  private readonly lexer: Lexer;

  constructor(readonly source: string) {
    this.lexer = new Lexer(source);
  }

  beginStatement(): void {
    if (this.index > 0) this.tokens = this.tokens.slice(this.index);
    this.index = this.brackets = this.nesting = 0;
  }

  peek(ahead = 0): Token {
    while (this.index + ahead >= this.tokens.length) {
      const token = this.lexer.next();
      if (token.kind !== 'comment') this.tokens.push(token);
    }
    return this.tokens[this.index + ahead];
  }

  /** The last token taken, or at the start of a statement its first. */
  get previous(): Token {
    return this.peek(this.index > 0 ? -1 : 0);
  }

  next(): Token {
    const token = this.peek();
    this.index++;
    return token;
  }

  at(kind: TokenKind, ahead = 0): boolean {
    return this.peek(ahead).kind === kind;
  }

  /** Whether the token has this kind and no line break, outside brackets, stands before it. */
  follows(kind: TokenKind, ahead = 0): boolean {
    return this.at(kind, ahead) && !this.breaksLine(ahead);
  }

  breaksLine(ahead = 0): boolean {
    return this.brackets === 0 && this.peek(ahead).startsLine;
  }

  accept(kind: TokenKind): Token | undefined {
    return this.at(kind) ? this.next() : undefined;
  }

  keyword(ahead = 0): Keyword | undefined {
    const { keyword, text } = this.peek(ahead);
    return keyword === undefined || this.adopted.has(text) ? undefined : keyword;
  }

  atName(ahead = 0): boolean {
    return this.at('word', ahead) && this.keyword(ahead) === undefined;
  }

  /** Whether the token is one of these words, which mean something in one place only and are not reserved. */
  atWord(words: readonly string[], ahead = 0): boolean {
    return this.at('word', ahead) && words.includes(this.peek(ahead).text.toLowerCase());
  }

  textOf({ start, end }: Span): string {
    return this.source.slice(start, end);
  }

  /** From the start of `first` to the end of the last token taken. */
  since(first: Span): Span {
    return { start: first.start, end: this.previous.end };
  }

  /** Every recursion of the parser passes through here. */
  nested<T>(parse: () => T): T {
    if (++this.nesting > MAX_BRACKET_DEPTH) {
      const message = `Brackets and sums may nest at most ${MAX_BRACKET_DEPTH} deep. Write this more flatly.`;
      refuse('nesting-too-deep', this.previous, message);
    }
    const result = parse();
    this.nesting--;
    return result;
  }
}
