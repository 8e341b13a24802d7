/** The errors for a token that has no place where it stands. */
import { excerpt, fix, insert, refuse, replace, rewrite } from '../codes';
import { depthChange, isRelation, type Token } from '../lexer';
import type { Cursor } from './cursor';

const CLOSERS = { '(': ')', '[': ']', '{': '}' } as const;
const LATEX: Record<string, string> = {
  le: '<=',
  leq: '<=',
  leqslant: '<=',
  ge: '>=',
  geq: '>=',
  geqslant: '>=',
  cdot: '*',
  times: '*',
  in: 'in',
  to: '->',
  max: 'max',
  min: 'min',
};

/** Refuses the next token, or the end of the line if that comes first. `wanted` completes "Write …". */
export function refuseNext(cursor: Cursor, wanted: string): never {
  const token = cursor.peek();
  if (token.kind === 'eof' || (token.startsLine && cursor.index > 0 && cursor.brackets === 0)) {
    const last = excerpt(cursor.textOf(cursor.previous));
    refuse('unexpected-text', cursor.previous, `The line stops short after "${last}". Write ${wanted}.`);
  }
  refuseStray(cursor);
  const written = excerpt(cursor.textOf(token));
  refuse('unexpected-text', token, `"${written}" does not belong here. Write ${wanted}.`);
}

/** Refuses the next token if it is wrong whatever was expected. */
export function refuseStray(cursor: Cursor): void {
  const token = cursor.peek();
  if (token.kind === 'unknown') refuseCharacter(cursor, token);
  if (token.kind === '...') {
    refuse('unexpected-text', token, 'Dots cannot stand for what is left out. Write it all, or use 1..n.');
  }
  if (depthChange(token.kind) < 0 && cursor.brackets === 0) {
    refuse('unexpected-text', token, `This "${token.text}" closes no bracket. Remove it or open one.`, [
      fix(`Remove "${token.text}"`, replace(token, '')),
    ]);
  }
}

function refuseCharacter(cursor: Cursor, token: Token): never {
  const { text, start } = token;
  if (text === '/*')
    refuse('unclosed', { start, end: start + 2 }, 'This comment never ends. Close it with */.');
  if (`"'“`.includes(text)) refuse('unclosed', token, 'This quote is not closed on its line. Close it.');
  if ('²³'.includes(text)) {
    refuse('not-linear', token, 'A power is not linear. Write each term as a number times one variable.');
  }
  const command = cursor.peek(1);
  if (text === '\\' && !command.spaced && Object.hasOwn(LATEX, command.text)) {
    const [at, plain] = [{ start, end: command.end }, LATEX[command.text]];
    refuse('unexpected-character', at, `LaTeX is not read here. Write ${plain}.`, [rewrite(at, plain)]);
  }
  const plain = text.normalize('NFKC').replace('⁄', '/');
  if (/^(\d+\/\d+|[-+*/=<>(),;:])$/.test(plain) && !/\d/.test(cursor.source[start - 1] ?? '')) {
    refuse('unexpected-character', token, `"${text}" is not read. Write ${plain}.`, [rewrite(token, plain)]);
  }
  const code = (text.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
  const shown = /\p{C}/u.test(text) ? `The character U+${code}` : `"${text}"`;
  const message = `${shown} has no meaning in a model. Remove it, or start a comment with #.`;
  const fixes = '$€£₽•'.includes(text) ? [fix(`Remove "${text}"`, replace(token, ''))] : [];
  refuse('unexpected-character', token, message, fixes);
}

/** Parses what stands between the opening bracket at the cursor and its partner. */
export function bracketed<T>(cursor: Cursor, opener: keyof typeof CLOSERS, parse: () => T): T {
  if (!cursor.at(opener)) refuseNext(cursor, `"${opener}"`);
  const open = cursor.next();
  const closer = CLOSERS[opener];
  cursor.brackets++;
  const inside = cursor.nested(parse);
  const token = cursor.peek();
  if (token.kind !== closer) {
    if (depthChange(token.kind) < 0) {
      const message = `"${opener}" is closed by "${token.text}". Write "${closer}".`;
      refuse('unclosed', token, message, [rewrite(token, closer)]);
    }
    const isCutOff = token.startsLine || token.kind === ';' || token.kind === '->' || isRelation(token.kind);
    const lacksComma = opener !== '(' && ['number', 'string', '['].includes(token.kind);
    if (lacksComma || (opener !== '(' && !isCutOff && token.kind === 'word')) {
      refuse('missing-operator', token, 'A comma is missing before this entry. Write one.', [
        fix('Insert a comma', insert(cursor.previous.end, ',')),
      ]);
    }
    if (!isCutOff) refuseNext(cursor, `"${closer}"`);
    refuse('unclosed', open, `This "${opener}" is never closed. Write "${closer}" where it ends.`, [
      fix(`Insert "${closer}"`, insert(cursor.previous.end, closer)),
    ]);
  }
  cursor.brackets--;
  cursor.next();
  return inside;
}

/** Items split by commas up to the closing bracket; there may be none, and a comma after the last. */
export function commaSeparated<T>(cursor: Cursor, parseItem: () => T): T[] {
  const items: T[] = [];
  do {
    if (depthChange(cursor.peek().kind) < 0 || cursor.at('eof')) break;
    items.push(parseItem());
  } while (cursor.accept(','));
  return items;
}
