/**
 * Lays a file out again: indentation, and the spaces between tokens. Line breaks, comments and spellings stay.
 * A statement that has an error, or that would parse differently once spaced, is kept as it was written.
 */
import { depthChange, isArithmetic, isRelation, LINE_BREAK, tokenize, type Token } from './lexer';
import { parse } from './parse/parser';
import { statementAt, type Statement } from './syntax';

/** A token with what the layout needs to know of its surroundings. */
interface Placed {
  readonly token: Token;
  /** Absent for a separator or comment between statements. */
  readonly statement: Statement | undefined;
  /** The brackets of its statement that are open around it. */
  readonly open: readonly Token[];
  readonly isUnary: boolean;
}

export function formatIlp(source: string, indent = '  '): string {
  const { statements } = parse(source);
  const placed = placeTokens(source, statements);
  const kept = new Set(statements.filter(({ kind }) => kind === 'broken'));
  for (let round = 0; round < 2; round++) {
    const text = layOut(source, placed, levelsOf(statements), kept, indent);
    const again = parse(text).statements;
    if (again.length !== statements.length) break;
    const changed = statements.filter((statement, k) => shapeOf(statement) !== shapeOf(again[k]));
    if (changed.length === 0) return text;
    for (const statement of changed) kept.add(statement);
  }
  return source;
}

/** All that a statement says, without where it says it. */
function shapeOf(statement: Statement): string {
  return JSON.stringify(statement, (key, value: unknown) =>
    key === 'start' || key === 'end' ? undefined : typeof value === 'bigint' ? String(value) : value,
  );
}

function placeTokens(source: string, statements: readonly Statement[]): Placed[] {
  let open: readonly Token[] = [];
  let before: Token | undefined;
  let isAfterLabel = false;
  return tokenize(source).map((token) => {
    const nearest = statementAt(statements, token.start);
    const statement = nearest && token.start < nearest.end ? nearest : undefined;
    if (token.start === statement?.start) [open, before] = [[], undefined];
    const change = depthChange(token.kind);
    const isOperand =
      before &&
      (['number', 'string', ')', ']'].includes(before.kind) || (before.kind === 'word' && !before.keyword));
    const isUnary = !isOperand || isAfterLabel;
    isAfterLabel = token.kind === ')' && endsLeadingLabel(source, statement, token);
    if (change < 0) open = open.slice(0, -1);
    const placed = { token, statement, open, isUnary };
    if (change > 0 && statement?.kind !== 'broken') open = [...open, token];
    if (token.kind !== 'comment') before = token;
    return placed;
  });
}

function endsLeadingLabel(source: string, statement: Statement | undefined, { end }: Token): boolean {
  return (
    statement !== undefined &&
    end - statement.start < 12 &&
    /^\(?[\w.]+\)$/.test(source.slice(statement.start, end))
  );
}

/** Rows are indented under their heading; declarations, also `int x`, stand at the margin. */
function levelsOf(statements: readonly Statement[]): Map<Statement | undefined, number> {
  const heading = statements.find(({ kind }) => kind === 'heading')?.start ?? Infinity;
  const isRow = (statement: Statement): boolean => {
    if (statement.kind === 'broken') return !statement.declares;
    return (
      statement.kind === 'circuit' ||
      (statement.kind === 'constraint' && statement.traits[0]?.start !== statement.start)
    );
  };
  return new Map(
    statements.map((statement) => [statement, isRow(statement) && statement.start > heading ? 1 : 0]),
  );
}

function layOut(
  source: string,
  placed: readonly Placed[],
  levels: Map<Statement | undefined, number>,
  kept: ReadonlySet<Statement | undefined>,
  indent: string,
): string {
  const lineEnd = source.includes('\r\n') ? '\r\n' : '\n';
  const depths: number[] = [];
  for (let k = placed.length - 1; k >= 0; k--) {
    const { token, statement, open } = placed[k];
    const level = levels.get(statement) ?? 0;
    const isFlush = token.start === statement?.start || depthChange(token.kind) < 0;
    // What stands between statements lines up with the statement after it.
    depths[k] = statement ? level + Math.max(open.length, isFlush ? 0 : 1) : (depths[k + 1] ?? 0);
  }
  const pieces = placed.map((each, k) => {
    const { token, statement } = each;
    const text = source.slice(token.start, token.end).trimEnd();
    if (k === 0) return text;
    const gap = source.slice(placed[k - 1].token.end, token.start);
    if (kept.has(statement) && statement === placed[k - 1].statement) return gap + text;
    const breaks = gap.replaceAll('\r\n', '\n').split(LINE_BREAK).length - 1;
    if (breaks === 0) return spaceBetween(placed[k - 1], each, gap) + text;
    return lineEnd.repeat(Math.min(breaks, 2)) + indent.repeat(depths[k]) + text;
  });
  return pieces.length === 0 ? '' : pieces.join('') + lineEnd;
}

function spaceBetween(left: Placed, right: Placed, gap: string): string {
  const [a, b] = [left.token.kind, right.token.kind];
  const asWritten = gap === '' ? '' : ' ';
  // Columns that someone lined up stay so: comments, numbers after rows, and the entries of a table.
  const aligned = /^ +$/.test(gap) ? gap : ' ';
  const bracket = right.open.at(-1);
  const isTable =
    right.statement?.kind === 'param' && right.statement.value.kind === 'table' && bracket?.kind === '[';
  if (b === 'comment' || a === 'comment') return aligned;
  if (isInNumberSet(right)) return asWritten;
  if (b === ',' || b === ';' || b === ':' || depthChange(b) < 0) return '';
  if (isTable && (a === ',' || (a === '[' && gap !== ''))) return aligned;
  if (depthChange(a) > 0) return '';
  if (bracket?.kind === '[' && !isTable) return asWritten;
  if (b === '(' && gap !== '' && (a === 'number' || a === ',')) return aligned;
  if (a === ',' || a === ';' || a === ':') return ' ';
  if (isRelation(a) || isRelation(b) || a === '->' || b === '->') return ' ';
  if (left.token.keyword === 'in' || right.token.keyword === 'in') return ' ';
  if (a === '+' || a === '-') return left.isUnary ? '' : ' ';
  if ((b === '+' || b === '-') && !right.isUnary) return ' ';
  if (isArithmetic(a) || isArithmetic(b)) return asWritten;
  return (a === '}' && b !== '.') || (b === '{' && a === 'word') ? ' ' : asWritten;
}

/** Inside `Z+` or `Z≥0`. */
function isInNumberSet({ token, statement }: Placed): boolean {
  const traits = statement?.kind === 'constraint' || statement?.kind === 'var' ? statement.traits : [];
  return traits.some(({ kind, start, end }) => kind === 'type' && start < token.start && token.start < end);
}
