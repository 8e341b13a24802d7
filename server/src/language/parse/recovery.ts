/** Finds where a statement that failed ends, so that one mistake gives one error. */
import { isTraitWord } from '../keywords';
import { depthChange, isArithmetic, isRelation } from '../lexer';
import type { BrokenStatement, Name } from '../syntax';
import type { Cursor } from './cursor';
import { declarationAt } from './declarations';
import { holdsRelation, opensStatement } from './lookahead';

/** Goes back to the statement's first token and passes over all of it, at least up to the offset `past`. */
export function skipStatement(cursor: Cursor, past: number): BrokenStatement {
  cursor.index = cursor.brackets = 0;
  const first = cursor.peek();
  const declares = declarationAt(cursor);
  if (declares) cursor.next();
  const words: Name[] = [];
  let depth = 0;
  do {
    if (cursor.atName())
      words.push({ start: cursor.peek().start, end: cursor.peek().end, name: cursor.peek().text });
    depth = Math.max(0, depth + depthChange(cursor.next().kind));
  } while (!cursor.at('eof') && (cursor.peek().start <= past || continues(cursor, depth)));
  return { kind: 'broken', ...cursor.since(first), words, declares: words.length > 0 ? declares : undefined };
}

function continues(cursor: Cursor, depth: number): boolean {
  const [before, { kind, startsLine }] = [cursor.previous.kind, cursor.peek()];
  if (!startsLine) return before !== ';' || depth > 0;
  if (opensStatement(cursor)) return false;
  if (depth === 0 && isTraitWord(cursor.keyword(1)) && !cursor.breaksLine(1)) return false;
  if (isRelation(kind) || kind === '->' || depthChange(kind) < 0) return true;
  if (before === ':' || before === '}') return true;
  if (holdsRelation(cursor)) return isArithmetic(before);
  return depth > 0 || isArithmetic(kind) || isArithmetic(before) || isRelation(before);
}
