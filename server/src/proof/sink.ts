/** Where a certificate goes. The core knows no files, so the worker supplies this. */
import type { Spool } from './derivations';

export interface CertificateSink {
  /** An empty spool. The one before it is no longer needed. */
  readonly openSpool: () => Spool;
  /** Called at most once, with a whole certificate. Nothing may appear at the destination before its end. */
  readonly save: (text: Iterable<string>) => void;
}
