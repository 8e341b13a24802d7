/** The names, labels and comments of CPLEX LP. */
import { asciiTable, BACKSLASH, COLON, endOfLine, isSpace } from '../../characters';
import { Scanner, type Mark } from '../scanner';

const GUROBI_HEADER = /^[^\S\n]*\\\s*LP\s+format\s+-\s+for\s+model\s+browsing/m;

/** By ASCII code. Control codes are in no name, so that a damaged file is not read as a sound one. */
const IS_NAME_CHARACTER = asciiTable(/[^\p{Cc} +\-*^<>=:\\]/u);

function isNameCharacter(code: number): boolean {
  return code < 128 ? IS_NAME_CHARACTER[code] === 1 : !isSpace(code);
}

export function holdsOperator(name: string): boolean {
  return /[-+*^<>=:\\]/.test(name);
}

export class CplexScanner extends Scanner {
  /** Gurobi writes names as they are, operators and all, and puts white space around every token. */
  readonly isFromGurobi: boolean;

  constructor(text: string, firstWord: number, marks?: Mark[]) {
    super(text, marks);
    this.isFromGurobi = GUROBI_HEADER.test(text.slice(0, firstWord));
  }

  /** Where the label that starts at the current token ends, if one does. A label may start with a digit. */
  endOfLabel(): number | undefined {
    const end = this.isFromGurobi ? this.endOfGurobiLabel() : this.endOfPlainName(this.start);
    return end > this.start && this.characterAfter(end) === ':' ? end : undefined;
  }

  protected endOfComment(at: number, code: number): number {
    return code === BACKSLASH ? endOfLine(this.text, at) : at;
  }

  protected endOfName(at: number, code: number): number {
    const { text } = this;
    if (!isNameCharacter(code) || text[at] === '.' || text[at] === '[') return at;
    return this.isFromGurobi ? this.endOfGurobiName(at) : this.endOfPlainName(at);
  }

  private endOfPlainName(from: number): number {
    const { text } = this;
    let at = from;
    while (at < text.length && isNameCharacter(text.charCodeAt(at))) at++;
    return at;
  }

  private endOfGurobiName(from: number): number {
    const { text } = this;
    let at = from;
    while (at < text.length && text.charCodeAt(at) > 32 && !isSpace(text.charCodeAt(at))) at++;
    return at > from && text.charCodeAt(at - 1) === COLON ? at - 1 : at;
  }

  /** Someone who adds a row by hand may leave no space after its colon; `x[9:30]` is still one name. */
  private endOfGurobiLabel(): number {
    const end = this.endOfGurobiName(this.start);
    if (this.text.charCodeAt(end) === COLON) return end;
    const beforeColon = /^[^:[(]+(?=:)/.exec(this.text.slice(this.start, end));
    return beforeColon ? this.start + beforeColon[0].length : end;
  }
}
