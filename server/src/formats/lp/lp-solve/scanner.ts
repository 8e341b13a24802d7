/** The names and comments of lp_solve's LP format. */
import { asciiTable, BACKSLASH, endOfLine, SLASH } from '../../characters';
import { Scanner } from '../scanner';

const STARTS_NAME = asciiTable(/[A-Za-z_]/);
const CONTINUES_NAME = asciiTable(/[\w[\]{}/.&#$%~'@^]/);
/** lp_solve writes names such as `x(1)` and `x[1,2]` as it found them in an MPS file. */
const SUBSCRIPT = /\([\w,.']{1,200}\)|\[[\w,.']{1,200}\]/y;
const LETTER = /[\p{L}\p{M}]/u;

function isIn(table: Uint8Array, code: number): boolean {
  return code < 128 ? table[code] === 1 : LETTER.test(String.fromCharCode(code));
}

export class LpSolveScanner extends Scanner {
  /** Where a comment starts that never closes. */
  openComment: number | undefined;

  protected endOfComment(at: number, code: number): number {
    const { text } = this;
    // The editor's Toggle Comment writes CPLEX's backslash in either dialect, and it means nothing else here.
    if (code === BACKSLASH) return endOfLine(text, at);
    if (code !== SLASH) return at;
    if (text[at + 1] === '/') return endOfLine(text, at);
    if (text[at + 1] !== '*') return at;
    const close = text.indexOf('*/', at + 2);
    if (close >= 0) return close + 2;
    this.openComment = at;
    return text.length;
  }

  /** A name may hold a slash, but not one that starts a comment. */
  protected endOfName(start: number, first: number): number {
    const { text } = this;
    if (!isIn(STARTS_NAME, first)) return start;
    let at = start + 1;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (text[at] === '(' || text[at] === '[') {
        SUBSCRIPT.lastIndex = at;
        if (SUBSCRIPT.test(text)) {
          at = SUBSCRIPT.lastIndex - 1;
          continue;
        }
      }
      if (!isIn(CONTINUES_NAME, code) || (code === SLASH && /[*/]/.test(text.charAt(at + 1)))) break;
    }
    return at;
  }
}
