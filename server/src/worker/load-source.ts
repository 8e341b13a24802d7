/** Reading a job's file, without blocking the thread that asks and without loading more than can be used. */
import { open } from 'node:fs/promises';
import { MAX_TEXT_BYTES } from '../model/limits';
import { fileError } from './failure';
import type { LoadedSource, Source } from './jobs';

const PIECE_BYTES = 1 << 16;

export async function loadSource(source: Source): Promise<LoadedSource> {
  if (!('path' in source)) return source;
  try {
    // One byte past the limit is enough for the reader to refuse the file by name.
    return { path: source.path, bytes: await readAtMost(source.path, MAX_TEXT_BYTES + 1) };
  } catch (error) {
    throw fileError('read', source.path, error);
  }
}

/** In pieces, since a pipe does not know its size. */
async function readAtMost(path: string, limit: number): Promise<Uint8Array> {
  const file = await open(path);
  try {
    const pieceBytes = Math.max((await file.stat()).size, PIECE_BYTES);
    const pieces: Buffer[] = [];
    for (let left = limit; left > 0;) {
      const { buffer, bytesRead } = await file.read(Buffer.alloc(Math.min(pieceBytes, left)));
      if (bytesRead === 0) break;
      pieces.push(buffer.subarray(0, bytesRead));
      left -= bytesRead;
    }
    return pieces.length === 1 ? pieces[0] : Buffer.concat(pieces);
  } finally {
    await file.close();
  }
}
