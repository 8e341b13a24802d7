/** The files that the server writes for a user. Each appears whole or not at all, and never over the model. */
import type { CancellationToken } from 'vscode-languageserver/node';
import type { CertificateResult } from '../protocol';
import { reasonOf, refusal, runInWorker } from './jobs';
import { unchangedSource, type Run } from './runs';

/** A proof is logged while solving, so this solves again. */
export async function saveCertificate(
  run: Run,
  path: string,
  stop: CancellationToken,
): Promise<CertificateResult> {
  const options = { ...run.options, steps: false };
  const reply = await runInWorker(
    { kind: 'solve', source: unchangedSource(run), options, certificatePath: path },
    stop,
  );
  if (reply.kind === 'error') throw refusal(reasonOf(reply));
  return reply.result.certificate ?? { written: false, message: 'The run ended before it had a proof.' };
}
