/** Character classes by code unit, for scanners that visit every character of a large file. */

export const LINE_FEED = 10;
export const ASTERISK = 42;
export const DOT = 46;
export const SLASH = 47;
export const COLON = 58;
export const BACKSLASH = 92;

/** By ASCII code, 1 where the character matches. */
export function asciiTable(pattern: RegExp): Uint8Array {
  return Uint8Array.from({ length: 128 }, (_, code) => Number(pattern.test(String.fromCharCode(code))));
}

/** White space, with the no-break and zero-width kinds that word processors leave behind. */
export function isSpace(code: number): boolean {
  if (code < 0xa0) return code === 32 || (code >= 9 && code <= 13);
  return code === 0xa0 || code === 0xfeff || code === 0x202f || (code >= 0x2000 && code <= 0x200b);
}

export function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

/** Where column 1 of the first line is: after the byte-order mark, if an editor has left one in. */
export function startOfText(text: string): number {
  return text.startsWith('\uFEFF') ? 1 : 0;
}

/** The offset of the line feed that ends the line, or the text's length. */
export function endOfLine(text: string, from: number): number {
  const end = text.indexOf('\n', from);
  return end < 0 ? text.length : end;
}

/** The line end that the file uses, for text that is added to it. */
export function lineEndOf(text: string): string {
  return text[endOfLine(text, 0) - 1] === '\r' ? '\r\n' : '\n';
}
