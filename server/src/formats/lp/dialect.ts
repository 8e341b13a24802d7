/** Tells the two .lp dialects apart by content. Comments of both count for nothing. */
import type { Span } from '../../protocol';
import { endOfLine, isSpace } from '../characters';
import { senseOfWord } from '../sense';

export type Dialect = 'cplex' | 'lp-solve';

export interface Opening {
  /** Undefined for a file that is in neither dialect. */
  readonly dialect: Dialect | undefined;
  readonly hasSenseWord: boolean;
  /** The comments before the first word, which may be of either dialect. */
  readonly comments: readonly Span[];
  /** Where the first word starts. */
  readonly start: number;
}

const FIRST_WORD = /[a-z]{3,8}(?=[\s:+\-\\]|\/[*/]|$)/iy;

export function openingOf(text: string): Opening {
  const comments: Span[] = [];
  const start = skipBlanks(text, 0, comments);
  FIRST_WORD.lastIndex = start;
  const word = FIRST_WORD.exec(text)?.[0] ?? '';
  const hasSenseWord = senseOfWord(word) !== undefined;
  const opening = { hasSenseWord, comments, start };
  if (hasSenseWord && text[skipBlanks(text, start + word.length, [])] !== ':')
    return { ...opening, dialect: 'cplex' };
  if (hasSemicolon(text, start)) return { ...opening, dialect: 'lp-solve' };
  return { ...opening, dialect: hasSenseWord ? 'cplex' : undefined };
}

/** Logic programs share the extension. Their rules end in a full stop, and they comment with `%`. */
export function looksLikeLogicProgram(text: string): boolean {
  return /:-\s|^[ \t]*(?:%|#[a-z]+\b)|[\w)}]\.[ \t\r]*$/m.test(text.slice(0, 1 << 16));
}

function endOfComment(text: string, at: number): number {
  if (text[at] === '\\' || text.startsWith('//', at)) return endOfLine(text, at);
  if (!text.startsWith('/*', at)) return at;
  const close = text.indexOf('*/', at + 2);
  return close < 0 ? text.length : close + 2;
}

function skipBlanks(text: string, from: number, comments: Span[]): number {
  let at = from;
  for (;;) {
    while (isSpace(text.charCodeAt(at))) at++;
    const end = endOfComment(text, at);
    if (end === at) return at;
    comments.push({ start: at, end });
    at = end;
  }
}

function hasSemicolon(text: string, from: number): boolean {
  const landmark = /[;\\]|\/[*/]/g;
  landmark.lastIndex = from;
  for (let match = landmark.exec(text); match; match = landmark.exec(text)) {
    if (match[0] === ';') return true;
    landmark.lastIndex = endOfComment(text, match.index);
  }
  return false;
}
