/** Questions about the tokens ahead. Nothing here moves the cursor; positions count from it. */
import { isTraitWord } from '../keywords';
import { depthChange, isArithmetic, isRelation, type Token } from '../lexer';
import type { Cursor } from './cursor';

/** Whether a statement may stop before this token. */
export function endsStatement(cursor: Cursor, ahead = 0): boolean {
  const { kind, startsLine } = cursor.peek(ahead);
  if (startsLine || kind === ';' || kind === ',' || kind === '.') return true;
  const keyword = cursor.keyword(ahead);
  return keyword === 'heading' || keyword === 'end' || keyword === 'and';
}

/** The position of the first token outside brackets that passes the test or ends the line's statement. */
export function scanLine(cursor: Cursor, from: number, test: (token: Token) => boolean): number {
  let depth = 0;
  for (let ahead = from; ; ahead++) {
    const token = cursor.peek(ahead);
    if (token.kind === 'eof' || token.kind === ';') return ahead;
    if (depth <= 0) {
      const before = ahead > from ? cursor.peek(ahead - 1).kind : '+';
      const isCarriedOn = isArithmetic(before) || before === '}';
      if (token.startsLine ? !isCarriedOn : ahead > from && endsStatement(cursor, ahead)) return ahead;
      if (test(token)) return ahead;
    } else if (token.startsLine && (isRelation(token.kind) || ahead - from > LONGEST_OPEN_SCAN)) {
      return ahead;
    }
    depth += depthChange(token.kind);
  }
}

/** Keeps a file full of unclosed brackets from being scanned to its end once for each. */
const LONGEST_OPEN_SCAN = 2000;

export function holdsRelation(cursor: Cursor, from = 0): boolean {
  const stop = cursor.peek(scanLine(cursor, from, ({ kind }) => isRelation(kind)));
  return isRelation(stop.kind) && !stop.startsLine;
}

/** The position after the bracket that closes the one at `ahead`, on the same line. */
export function skipBrackets(cursor: Cursor, ahead: number): number | undefined {
  let depth = 0;
  for (let k = ahead; ; k++) {
    const { kind, startsLine } = cursor.peek(k);
    if (k > ahead && startsLine) return undefined;
    depth += depthChange(kind);
    if (depth === 0) return k + 1;
  }
}

/** The position after `x` or `x[1,2]`. */
export function skipReference(cursor: Cursor, ahead: number): number | undefined {
  if (!cursor.atName(ahead)) return undefined;
  return cursor.follows('[', ahead + 1) ? skipBrackets(cursor, ahead + 1) : ahead + 1;
}

/** The position after the `,`, `and` or `, and` between two names of a list. */
export function skipListSeparator(cursor: Cursor, ahead: number): number | undefined {
  let after = cursor.follows(',', ahead) ? ahead + 1 : ahead;
  if (cursor.keyword(after) === 'and' && !cursor.breaksLine(after)) after++;
  return after > ahead ? after : undefined;
}

/** Whether the line from here holds names and nothing else, as under a lone `int`. */
export function isLineOfNames(cursor: Cursor, from: number): boolean {
  let ahead = skipReference(cursor, from);
  while (ahead !== undefined) {
    const next = skipListSeparator(cursor, ahead) ?? ahead;
    const { kind, startsLine } = cursor.peek(next);
    if (startsLine) return !isArithmetic(kind) && !isRelation(kind);
    if (kind === ';' || kind === '.') return true;
    ahead = skipReference(cursor, next);
  }
  return false;
}

/** Whether the token can only be the start of a new statement. */
export function opensStatement(cursor: Cursor, ahead = 0): boolean {
  const { kind, startsLine } = cursor.peek(ahead);
  if (!startsLine) return false;
  if (kind === 'eof') return true;
  const keyword = cursor.keyword(ahead);
  if (keyword === 'set' || keyword === 'param' || keyword === 'var') return cursor.follows('word', ahead + 1);
  if (keyword === 'heading' || keyword === 'end' || keyword === 'max' || keyword === 'min') return true;
  if (cursor.brackets > 0) return false;
  if (isTraitWord(keyword)) return true;
  if (kind === 'word' && keyword !== 'sum' && cursor.follows('{', ahead + 1)) return true;
  return (kind === 'word' || kind === 'number') && (cursor.at(':', ahead + 1) || cursor.at(')', ahead + 1));
}
