/** Text to statements. It returns a tree for any text: a statement that fails is skipped and kept as `broken`. */
import type { Diagnostic } from '../../protocol';
import { attempt, fix, insert, refuse, spanOf } from '../codes';
import { isTraitWord } from '../keywords';
import { isArithmetic, isRelation, type Token } from '../lexer';
import type { Statement } from '../syntax';
import { refuseNext } from './complaints';
import { parseConstraint, parseTypeFirst } from './constraint';
import { Cursor } from './cursor';
import { declarationAt, parseCircuit, parseDeclaration } from './declarations';
import { parseLabel } from './labels';
import { endsStatement } from './lookahead';
import { parseObjective, refuseMisspeltSense, startsObjective } from './objective';
import { skipStatement } from './recovery';

export interface Parsed {
  readonly statements: readonly Statement[];
  readonly diagnostics: readonly Diagnostic[];
  /** The numbers written with an exponent. */
  readonly exponents: readonly Token[];
}

/** Words that homework sheets put above or before their conditions. */
const LEAD_INS = ['where', 'with', 'где'];
const CAPTIONS = [...LEAD_INS, 'constraints', 'bounds', 'ограничения'];
/** Past this many, the text is no model, and each further error only costs time. */
const MAX_ERRORS = 1000;

export function parse(source: string): Parsed {
  const cursor = new Cursor(source);
  const statements: Statement[] = [];
  const diagnostics: Diagnostic[] = [];
  let lastNumber: string | undefined;
  for (skipSeparators(cursor); !cursor.at('eof') && diagnostics.length < MAX_ERRORS; skipSeparators(cursor)) {
    cursor.beginStatement();
    const isRead = attempt(diagnostics, () => {
      if (statements.at(-1)?.kind === 'end') refuseAfterEnd(cursor);
      const statement = parseMarker(cursor) ?? parseStatement(cursor, lastNumber);
      if (statement.kind !== 'heading') expectEnd(cursor);
      if (statement.kind === 'constraint') lastNumber = statement.label.number ?? lastNumber;
      if (statement.kind === 'objective') cursor.hasObjective = true;
      statements.push(statement);
    });
    if (!isRead) statements.push(skipStatement(cursor, diagnostics[diagnostics.length - 1].span.start));
  }
  return { statements, diagnostics, exponents: cursor.exponents };
}

function skipSeparators(cursor: Cursor): void {
  while (cursor.at(';') || cursor.at(',') || cursor.at('.') || cursor.keyword() === 'and') cursor.next();
}

/** A heading or the final `end`. */
function parseMarker(cursor: Cursor): Statement | undefined {
  const first = cursor.peek();
  const colon = cursor.follows(':', 1) ? 1 : 0;
  const next = cursor.peek(1 + colon);
  if (
    first.keyword === 'end' &&
    !colon &&
    (cursor.keyword() ? endsStatement(cursor, 1) : next.kind === 'eof')
  ) {
    return { kind: 'end', ...spanOf(cursor.next()) };
  }
  const isCaption = cursor.atWord(CAPTIONS) && next.startsLine && (colon > 0 || !isOperator(next));
  const isLeadIn = cursor.atWord(LEAD_INS) && !colon && (cursor.atName(1) || next.kind === 'number');
  const isHeading = cursor.keyword() === 'heading' && !isRelation(next.kind);
  if (!isHeading && !isCaption && !isLeadIn) return undefined;
  cursor.index += 1 + colon;
  return { kind: 'heading', ...cursor.since(first) };
}

function isOperator({ kind }: Token): boolean {
  return isArithmetic(kind) || isRelation(kind);
}

function parseStatement(cursor: Cursor, lastNumber: string | undefined): Statement {
  if (declarationAt(cursor)) return parseDeclaration(cursor);
  const first = cursor.peek();
  const label = parseLabel(cursor, lastNumber);
  if (cursor.keyword() === 'circuit' && cursor.at('(', 1)) return parseCircuit(cursor, first, label);
  if (startsObjective(cursor)) return parseObjective(cursor, first, label);
  const isOperand = isOperator(cursor.peek(1)) && !cursor.breaksLine(1);
  if (isTraitWord(cursor.keyword()) && !isOperand) return parseTypeFirst(cursor, first, label);
  refuseMisspeltSense(cursor);
  return parseConstraint(cursor, first, label);
}

function expectEnd(cursor: Cursor): void {
  const isPointInside = cursor.follows('.') && !cursor.peek(1).spaced && !cursor.at('eof', 1);
  if (endsStatement(cursor) && !isPointInside) return;
  if (cursor.keyword() === 'or') {
    const message =
      'Every constraint must hold, so "or" cannot join them. Model the choice with a binary variable.';
    refuse('unexpected-text', cursor.peek(), message);
  }
  refuseNext(cursor, 'an operator, or start a new line');
}

function refuseAfterEnd(cursor: Cursor): never {
  const { start, end } = cursor.peek();
  refuse(
    'text-after-end',
    { start, end },
    'The model goes on after "end". Remove "end", or write # before a remark.',
    [fix('Make it a comment', insert(start, '# '))],
  );
}
