/** A certificate's way to the disk. The thread that owns the draft publishes it, or removes what is left. */
import { appendFileSync, writeFileSync } from 'node:fs';
import type { CertificateSink } from '../proof/sink';
import { readPieces } from './read-pieces';
import { writeDraft, writing, type Draft } from './safe-file';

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
