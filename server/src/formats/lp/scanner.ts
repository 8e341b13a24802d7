/**
 * What the two .lp dialects share in reading tokens. The scanner holds one token at a time and makes no
 * object for it, unless an editor feature has asked for marks.
 */
import type { Span } from '../../protocol';
import { DOT, isDigit, isSpace, LINE_FEED } from '../characters';
import type { Code } from '../codes';
import { Mistake, quote } from '../problems';

export type Relation = '<=' | '>=' | '=';
export type TokenKind =
  Relation | 'name' | 'number' | '+' | '-' | '*' | '^' | '[' | ':' | ';' | ',' | 'other' | 'end';

/** What a heading or declaration introduces. */
export type Section = 'objective' | 'rows' | 'bounds' | 'integers' | 'binaries' | 'free' | 'end' | 'refused';

export type Role =
  'variable' | 'row' | 'objective' | 'number' | 'sign' | 'relation' | 'punctuation' | 'comment';

/** A token with the part that it plays. */
export interface Mark extends Span {
  readonly role: Role | 'heading' | 'keyword';
  readonly section?: Section;
  readonly startsStatement?: boolean;
}

const SYMBOLS: Partial<Record<string, TokenKind>> = {
  '+': '+',
  '-': '-',
  '*': '*',
  '^': '^',
  '[': '[',
  ':': ':',
  ';': ';',
  ',': ',',
};

export abstract class Scanner {
  start = 0;
  end = 0;
  previousEnd = 0;
  startsLine = true;
  /** Where the last relation stood; recovery uses it to find the end of a faulty row. */
  lastRelation = -1;
  private kind: TokenKind = 'end';
  private statementStart = -1;
  private commentsMarkedTo = 0;

  constructor(
    readonly text: string,
    private readonly marks?: Mark[],
  ) {}

  /** The end of the comment that starts here, or `at` if none does. */
  protected abstract endOfComment(at: number, code: number): number;

  /** The end of the name that starts here, or `at` if none does. */
  protected abstract endOfName(at: number, code: number): number;

  is(kind: TokenKind): boolean {
    return this.kind === kind;
  }

  isSign(): boolean {
    return this.kind === '+' || this.kind === '-';
  }

  relation(): Relation | undefined {
    const { kind } = this;
    return kind === '<=' || kind === '>=' || kind === '=' ? kind : undefined;
  }

  word(): string {
    return this.text.slice(this.start, this.end);
  }

  span(): Span {
    return { start: this.start, end: this.end };
  }

  /** From `start` to the end of the last token taken. */
  spanSince(start: number): Span {
    return { start, end: Math.max(start, this.previousEnd) };
  }

  beginStatement(): number {
    return (this.statementStart = this.start);
  }

  /** Accepts the token in a role, and moves on. */
  take(role: Mark['role'], section?: Section): void {
    const { start, end } = this;
    this.marks?.push({ role, section, start, end, startsStatement: start === this.statementStart });
    if (role === 'relation') this.lastRelation = start;
    this.advance();
  }

  /** Accepts a token of a faulty statement, in the role that it seems to have. */
  takeUnread(): void {
    if (this.is('name')) this.take(this.characterAfter() === ':' ? 'row' : 'variable');
    else if (this.is('number')) this.take('number');
    else this.take(this.relation() ? 'relation' : 'punctuation');
  }

  /** Takes a run of signs, and says whether it multiplies out to minus. */
  takeSigns(): boolean {
    let isNegative = false;
    while (this.isSign()) {
      if (this.kind === '-') isNegative = !isNegative;
      this.take('sign');
    }
    return isNegative;
  }

  /** Moves on without marking the token: for looking ahead. */
  advance(): void {
    const { text } = this;
    this.previousEnd = this.end;
    this.startsLine = this.end === 0;
    let at = this.end;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === LINE_FEED) this.startsLine = true;
      if (isSpace(code)) continue;
      const commentEnd = this.endOfComment(at, code);
      if (commentEnd === at) break;
      this.markComment(at, commentEnd);
      at = commentEnd - 1;
    }
    this.start = at;
    this.end = at < text.length ? this.classify(at) : at;
    if (at >= text.length) this.kind = 'end';
  }

  /** Makes the first token from `at` on the current one. */
  jumpTo(at: number): void {
    this.end = at;
    this.advance();
  }

  /** Runs `look`, which may advance at will, and comes back to the current token. */
  lookAhead<T>(look: () => T): T {
    const { previousEnd } = this;
    const seen = look();
    this.jumpTo(previousEnd);
    return seen;
  }

  /** Where the next token after an offset starts. */
  skipBlanks(from: number): number {
    const { text } = this;
    let at = from;
    while (at < text.length) {
      const code = text.charCodeAt(at);
      const next = isSpace(code) ? at + 1 : this.endOfComment(at, code);
      if (next === at) break;
      at = next;
    }
    return at;
  }

  /** The first character of the token that follows; empty at the end of the text. */
  characterAfter(end = this.end): string {
    return this.text.charAt(this.skipBlanks(end));
  }

  expected(what: string, code: Code = 'unexpected-text'): Mistake {
    return new Mistake(code, `Expected ${what}, but found ${quote(this.word())}.`, this.span());
  }

  /** For a statement that stops too soon: the fault is on its own last line, not on the next one. */
  lacking(what: string, code: Code = 'unexpected-text'): Mistake {
    if (!this.startsLine && !this.is('end')) return this.expected(what, code);
    const end = this.previousEnd;
    const recent = this.text.slice(Math.max(0, end - 30), end);
    const last = recent.slice(recent.lastIndexOf('\n') + 1).trim();
    return new Mistake(code, `Expected ${what} after ${quote(last)}.`, { start: end - 1, end });
  }

  private markComment(start: number, end: number): void {
    if (start < this.commentsMarkedTo) return;
    this.commentsMarkedTo = end;
    this.marks?.push({ role: 'comment', start, end });
  }

  /** Sets the kind of the token at `at`, and returns its end. */
  private classify(at: number): number {
    const { text } = this;
    const code = text.charCodeAt(at);
    if (isDigit(code) || (code === DOT && isDigit(text.charCodeAt(at + 1)))) {
      this.kind = 'number';
      return endOfNumber(text, at);
    }
    const nameEnd = this.endOfName(at, code);
    if (nameEnd > at) {
      this.kind = 'name';
      return nameEnd;
    }
    const first = text[at];
    if (first === '<' || first === '>' || first === '=') {
      const second = text[at + 1];
      const isPair = second === '=' || (first === '=' && (second === '<' || second === '>'));
      const direction = first === '=' && isPair ? second : first;
      this.kind = direction === '=' ? '=' : direction === '<' ? '<=' : '>=';
      return at + (isPair ? 2 : 1);
    }
    this.kind = SYMBOLS[first] ?? 'other';
    return at + 1;
  }
}

function endOfDigits(text: string, from: number): number {
  let at = from;
  while (isDigit(text.charCodeAt(at))) at++;
  return at;
}

/** An exponent binds first: `2e1` is 20, while `2e` and `2 e1` are products. */
function endOfNumber(text: string, start: number): number {
  let at = endOfDigits(text, start);
  if (text.charCodeAt(at) === DOT) at = endOfDigits(text, at + 1);
  if (text[at] !== 'e' && text[at] !== 'E') return at;
  const digits = text[at + 1] === '+' || text[at + 1] === '-' ? at + 2 : at + 1;
  return isDigit(text.charCodeAt(digits)) ? endOfDigits(text, digits) : at;
}
