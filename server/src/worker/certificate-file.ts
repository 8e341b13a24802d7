/** A certificate's way to the disk. The thread that owns the draft publishes it, or removes what is left. */
import { appendFileSync, closeSync, openSync, readSync, writeFileSync } from 'node:fs';
import type { CertificateSink } from '../proof/sink';
import { writeDraft, writing, type Draft } from './safe-file';

const PIECE_BYTES = 1 << 20;

export function certificateSink(draft: Draft): CertificateSink {
  const { path, spool } = draft;
  return {
    openSpool() {
      writing(path, () => writeFileSync(spool, ''));
      return {
        append: (text) => writing(path, () => appendFileSync(spool, text, 'latin1')),
        read: () => readPieces(spool),
      };
    },
    save: (text) => writeDraft(draft, text),
  };
}

function* readPieces(path: string): Generator<string> {
  const file = openSync(path, 'r');
  try {
    const buffer = Buffer.alloc(PIECE_BYTES);
    for (let size; (size = readSync(file, buffer)) > 0;) yield buffer.toString('latin1', 0, size);
  } finally {
    closeSync(file);
  }
}
