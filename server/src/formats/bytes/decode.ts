/** From a file's bytes to its text: gzip, then UTF-8, UTF-16 or a legacy code page. */
import { isUtf8 } from 'node:buffer';
import { gunzipSync } from 'node:zlib';
import { MAX_TEXT_BYTES } from '../../model/limits';
import { NO_SPAN } from '../../model/model';
import type { Diagnostic } from '../../protocol';
import { diagnostic, Refusal } from '../problems';
import { decodeCodePage } from './code-page';

const SAMPLE_BYTES = 4096;

/** Files that are often taken for text, by their first bytes. */
const SIGNATURES: readonly (readonly [start: string, kind: string])[] = [
  ['PK\x03\x04', 'a ZIP archive or an office document'],
  ['\xD0\xCF\x11\xE0', 'an office document'],
  ['{\\rtf', 'a rich-text document'],
  ['%PDF-', 'a PDF document'],
  ['BZh91AY', 'a bzip2 archive'],
  ['\xFD7zXZ', 'an xz archive'],
  ['\xFF\xFE\0\0', 'UTF-32 text'],
  ['\0\0\xFE\xFF', 'UTF-32 text'],
];

export function fileTooLarge(): Diagnostic {
  const message = `The file passes the limit of ${MAX_TEXT_BYTES / 2 ** 20} MB of text.`;
  return diagnostic('file-too-large', message, NO_SPAN);
}

/** The text, with no byte-order mark, or the one reason why there is none. */
export function decodeBytes(bytes: Uint8Array, isNamedGzip = false): string | Diagnostic {
  try {
    const plain = unpack(bytes, isNamedGzip);
    if (plain.length > MAX_TEXT_BYTES) return fileTooLarge();
    refuseKnownKinds(plain);
    const text = withoutDosEnd(decodeText(plain));
    if (isBinary(text)) return diagnostic('binary-file', 'The file holds binary data, not text.', NO_SPAN);
    return /\S/.test(text) ? text : diagnostic('empty-file', 'The file is empty.', NO_SPAN);
  } catch (caught) {
    if (caught instanceof Refusal) return caught.diagnostic;
    throw caught;
  }
}

function startsWith(bytes: Uint8Array, start: string): boolean {
  return [...start].every((character, k) => bytes[k] === character.charCodeAt(0));
}

function unpack(bytes: Uint8Array, isNamedGzip: boolean): Uint8Array {
  if (!startsWith(bytes, '\x1F\x8B')) {
    if (!isNamedGzip || bytes.length === 0) return bytes;
    throw new Refusal(
      'wrong-extension',
      'The name ends in .gz, but the file is not a gzip archive.',
      NO_SPAN,
    );
  }
  try {
    return gunzipSync(bytes, { maxOutputLength: MAX_TEXT_BYTES, chunkSize: 1 << 18 });
  } catch (caught) {
    const { code } = caught as { code?: string };
    if (code === 'ERR_BUFFER_TOO_LARGE') throw new Refusal('file-too-large', fileTooLarge().message, NO_SPAN);
    const fault = code === 'Z_BUF_ERROR' ? 'cut short' : 'damaged';
    throw new Refusal('damaged-gzip', `The gzip archive is ${fault} and cannot be unpacked.`, NO_SPAN);
  }
}

function refuseKnownKinds(bytes: Uint8Array): void {
  const known = SIGNATURES.find(([start]) => startsWith(bytes, start));
  if (!known) return;
  throw new Refusal('binary-file', `The file is ${known[1]}. Save the model as plain UTF-8 text.`, NO_SPAN);
}

function decodeText(bytes: Uint8Array): string {
  const utf16 = byteOrderOf(bytes);
  if (utf16) {
    const text = new TextDecoder(utf16).decode(bytes);
    if (bytes.length % 2 === 0 || isBinary(text)) return text;
    throw new Refusal('cut-short', 'The file is cut short in the middle of a UTF-16 character.', NO_SPAN);
  }
  const unmarked = startsWith(bytes, '\xEF\xBB\xBF') ? bytes.subarray(3) : bytes;
  if (!isUtf8(unmarked)) return decodeCodePage(unmarked);
  return Buffer.from(unmarked.buffer, unmarked.byteOffset, unmarked.length).toString('utf8');
}

/** Without a mark, UTF-16 shows in the zero high bytes of its digits, signs and spaces. */
function byteOrderOf(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (startsWith(bytes, '\xFF\xFE')) return 'utf-16le';
  if (startsWith(bytes, '\xFE\xFF')) return 'utf-16be';
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zeros = [0, 0];
  sample.forEach((byte, k) => (zeros[k % 2] += byte === 0 ? 1 : 0));
  const [even, odd] = zeros;
  if (Math.max(even, odd) < sample.length / 32) return undefined;
  if (odd > 8 * even) return 'utf-16le';
  return even > 8 * odd ? 'utf-16be' : undefined;
}

/** DOS programs end a file with Ctrl+Z. */
function withoutDosEnd(text: string): string {
  return text.endsWith('\x1A') ? text.slice(0, -1) : text;
}

/** A stray control code is left for the reader to point at; a NUL, or many of them, is not text. */
function isBinary(text: string): boolean {
  const sample = text.slice(0, SAMPLE_BYTES);
  const controls = sample.match(/[^\P{Cc}\s]/gu)?.length ?? 0;
  return text.includes('\0') || controls > 1 + sample.length / 32;
}
