/**
 * Text to tokens, one at a time. Every character lands in white space or in exactly one token, and
 * typography ends here: `≤` has the kind `<=`, and `x₁` the text `x1`.
 */
import type { Span } from '../protocol';
import { keywordOf, PHRASES, type Keyword } from './keywords';

const SYMBOLS = {
  '+': '+',
  '-': '- − – — ‐ ‑ ‒',
  '*': '* · × ⋅ ∙ ∗',
  '/': '/ ÷ ⁄ ∕',
  '^': '^ **',
  '<=': '<= =< ≤ ⩽ ≦',
  '>=': '>= => ≥ ⩾ ≧',
  '=': '= == :=',
  '<': '<',
  '>': '>',
  '!=': '!= <> ≠',
  '->': '-> --> −> –> —> → ⟶ ⇒',
  '(': '(',
  ')': ')',
  '[': '[',
  ']': ']',
  '{': '{',
  '}': '}',
  ',': ',',
  ';': ';',
  ':': ':',
  '.': '.',
  '..': '..',
  '...': '... … ⋯',
} as const;

export type TokenKind = keyof typeof SYMBOLS | 'number' | 'word' | 'string' | 'comment' | 'unknown' | 'eof';

export interface Token extends Span {
  readonly kind: TokenKind;
  /** A word in its plain spelling, a string without its quotes, anything else as written. */
  readonly text: string;
  /** What the word means unless the file uses it as a name. */
  readonly keyword: Keyword | undefined;
  readonly startsLine: boolean;
  /** Whether white space or a comment stands before it. */
  readonly spaced: boolean;
}

const SYMBOL_KINDS = new Map(
  Object.entries(SYMBOLS).flatMap(([kind, spellings]) =>
    spellings.split(' ').map((spelling): [string, TokenKind] => [spelling, kind as TokenKind]),
  ),
);
const SYMBOL_WORDS = new Map<string, Keyword>([
  ['∈', 'in'],
  ['∊', 'in'],
  ['∑', 'sum'],
  ['∞', 'infinity'],
  ['&&', 'and'],
  ['||', 'or'],
]);

export const LINE_BREAK = /[\n\r\v\f\u0085\u2028\u2029]/;
/** With the invisible characters and the pieces of a tall brace that come along with a pasted formula. */
const BLANK = /[\s\u00ad\u200b-\u200f\u2060-\u2064\u23a7-\u23ad\uf8f1-\uf8f4]/;
const COMMENT = /(?:#|\/\/)[^\n\r\v\f\u0085\u2028\u2029]*/y;
const STRING = /"[^"\n\r]*"|'[^'\n\r]*'|“[^”\n\r]{0,200}”/y;
const ASCII_WORD = /[A-Za-z_][\w']*/y;
const WORD = /[\p{L}_][\p{L}\p{M}\p{Nd}_₀-₉'′’]*/uy;
const LISTED_NUMBER = /(?:\d+(?:\.\d+|\.(?=[eE][-+]?\d))?|\.\d+)(?:[eE][-+−–]?\d+)?/y;
/** Takes every comma and point between digits, so that the parser can judge `1,000.5` as a whole. */
const NUMBER = /(?:\d(?:[\d.,]*\d)?(?:\.(?=[eE][-+]?\d))?|\.\d+)(?:[eE][-+−–]?\d+)?/y;

export function isRelation(kind: TokenKind): boolean {
  return kind === '<=' || kind === '>=' || kind === '=' || kind === '<' || kind === '>' || kind === '!=';
}

export function isArithmetic(kind: TokenKind): boolean {
  return kind === '+' || kind === '-' || kind === '*' || kind === '/' || kind === '^';
}

/** 1 for an opening bracket of any shape, −1 for a closing one. */
export function depthChange(kind: TokenKind): number {
  if (kind === '(' || kind === '[' || kind === '{') return 1;
  return kind === ')' || kind === ']' || kind === '}' ? -1 : 0;
}

export class Lexer {
  private offset = 0;
  private start = 0;
  private startsLine = true;
  private spaced = true;
  /** Open `[` and `{`, where a comma between digits separates two numbers. */
  private listDepth = 0;

  constructor(private readonly source: string) {}

  /** After the last token, `eof` for ever. */
  next(): Token {
    this.skipBlanks();
    this.start = this.offset;
    if (this.offset >= this.source.length) {
      this.startsLine = true;
      return this.take('eof', 0, '');
    }
    const first = this.source[this.offset];
    if ((first >= '0' && first <= '9') || first === '.') return this.number() ?? this.symbol();
    if (first === '#' || first === '/') return this.comment() ?? this.symbol();
    if (first === '"' || first === "'" || first === '“') return this.string() ?? this.symbol();
    return (first >= 'A' ? this.word() : undefined) ?? this.symbol();
  }

  private skipBlanks(): void {
    for (; this.offset < this.source.length; this.offset++) {
      const code = this.source.charCodeAt(this.offset);
      if (code > 32 && code < 127) return;
      if (code !== 32) {
        if (LINE_BREAK.test(this.source[this.offset])) this.startsLine = true;
        else if (!BLANK.test(this.source[this.offset])) return;
      }
      this.spaced = true;
    }
  }

  private take(kind: TokenKind, length: number, text: string, keyword?: Keyword): Token {
    const { start, startsLine, spaced } = this;
    this.offset = start + length;
    if (kind !== 'comment') this.startsLine = false;
    else if (LINE_BREAK.test(text)) this.startsLine = true;
    this.spaced = kind === 'comment';
    return { kind, start, end: this.offset, text, keyword, startsLine, spaced };
  }

  private match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.start;
    return pattern.test(this.source) ? this.source.slice(this.start, pattern.lastIndex) : undefined;
  }

  private number(): Token | undefined {
    let text = this.match(this.listDepth > 0 ? LISTED_NUMBER : NUMBER);
    if (text?.includes('..')) text = this.match(LISTED_NUMBER);
    return text === undefined ? undefined : this.take('number', text.length, text);
  }

  private comment(): Token | undefined {
    if (this.source.startsWith('/*', this.start)) {
      const close = this.source.indexOf('*/', this.start + 2);
      if (close < 0) return this.take('unknown', this.source.length - this.start, '/*');
      return this.take('comment', close + 2 - this.start, this.source.slice(this.start, close + 2));
    }
    const text = this.match(COMMENT);
    return text === undefined ? undefined : this.take('comment', text.length, text);
  }

  private string(): Token | undefined {
    const text = this.match(STRING);
    return text === undefined ? undefined : this.take('string', text.length, text.slice(1, -1));
  }

  private word(): Token | undefined {
    const ascii = this.match(ASCII_WORD);
    const isPlain = ascii !== undefined && !(this.source.charCodeAt(this.start + ascii.length) > 127);
    const written = isPlain ? ascii : this.match(WORD);
    if (written === undefined) return undefined;
    const text = isPlain ? written : written.normalize('NFKC').replace(/[′’]/g, "'");
    for (const [pattern, keyword] of PHRASES.get(text.toLowerCase()) ?? []) {
      const phrase = this.match(pattern);
      if (phrase !== undefined) return this.take('word', phrase.length, phrase, keyword);
    }
    return this.take('word', written.length, text, keywordOf(text));
  }

  private symbol(): Token {
    const { source, start } = this;
    const longest = source[start + 1] === ' ' ? 1 : 3;
    for (let length = longest; length > 0; length--) {
      const text = source.slice(start, start + length);
      const kind = SYMBOL_KINDS.get(text);
      if (kind === '[' || kind === '{') this.listDepth++;
      if ((kind === ']' || kind === '}') && this.listDepth > 0) this.listDepth--;
      if (kind) return this.take(kind, text.length, text);
      if (SYMBOL_WORDS.has(text)) return this.take('word', text.length, text, SYMBOL_WORDS.get(text));
    }
    const [character] = source.slice(start, start + 2);
    return this.take('unknown', character.length, character);
  }
}

/** Every token, comments included, without the closing `eof`. */
export function tokenize(source: string): Token[] {
  const lexer = new Lexer(source);
  const tokens: Token[] = [];
  for (let token = lexer.next(); token.kind !== 'eof'; token = lexer.next()) tokens.push(token);
  return tokens;
}

/** Whether the text, written as it is, reads as one name that is no keyword. */
export function isPlainName(text: string): boolean {
  const token = new Lexer(text).next();
  return token.kind === 'word' && token.text === text && token.keyword === undefined;
}
