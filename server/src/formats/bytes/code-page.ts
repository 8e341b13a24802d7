/** Text that is not Unicode: Windows-1251 (Cyrillic) or Windows-1252, which includes Latin-1. */

/** Windows-1252 from 0x80 to 0x9F. Some releases of Node decode these bytes as Latin-1's control codes. */
const WESTERN_PUNCTUATION = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';

/** Runs of the bytes that are letters in either code page. */
const WORD = /[A-Za-z\xA8\xB8\xC0-\xFF]+/g;

export function decodeCodePage(bytes: Uint8Array): string {
  const latin1 = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1');
  if (isCyrillic(latin1)) return new TextDecoder('windows-1251').decode(bytes);
  return latin1.replace(/[\x80-\x9F]/g, (byte) => WESTERN_PUNCTUATION[byte.charCodeAt(0) - 0x80]);
}

/** A Russian word has high bytes only, while a Western one has them among ASCII letters. */
function isCyrillic(latin1: string): boolean {
  const declared = /^\\ENCODING=(\S+)/i.exec(latin1);
  if (declared) return declared[1].includes('1251');
  let lead = 0;
  for (const [word] of latin1.matchAll(WORD)) {
    if (!/[^A-Za-z]/.test(word)) continue;
    const isWestern = /[A-Za-z]|^[×÷à]$/.test(word) && !/[^A-Za-z]{3}/.test(word);
    lead += isWestern ? -2 : word.length;
  }
  return lead > 0;
}
