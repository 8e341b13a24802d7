import { closeSync, openSync, readSync } from 'node:fs';
import { StringDecoder } from 'node:string_decoder';

const PIECE_BYTES = 1 << 16;

/** The text of a UTF-8 file that may be far larger than memory. */
export function* readPieces(path: string): Generator<string> {
  const file = openSync(path, 'r');
  try {
    const buffer = Buffer.alloc(PIECE_BYTES);
    const decoder = new StringDecoder('utf8');
    for (let size; (size = readSync(file, buffer)) > 0;) yield decoder.write(buffer.subarray(0, size));
    yield decoder.end();
  } finally {
    closeSync(file);
  }
}
