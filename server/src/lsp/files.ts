/** The files that the server writes for a user. Each appears whole or not at all, and never over the model. */
import type { CancellationToken } from 'vscode-languageserver/node';
import type { CertificateResult, Requests } from '../protocol';
import { reasonOf, refusal, runInWorker } from './jobs';
import { answerOf, unchangedSource, type Run } from './runs';
import { fileNameOf, pathOf } from './sources';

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

export async function saveReport(
  run: Run,
  { path, format, presentation }: Requests['ilp/report']['params'],
  stop: CancellationToken,
): Promise<null> {
  const { text = '', ...solved } = await answerOf(run);
  const modelText = 'text' in run.source ? run.source.text : text;
  const [title, inputPath] = [fileNameOf(run.uri), pathOf(run.uri)];
  const reply = await runInWorker(
    { kind: 'report', path, inputPath, format, title, solved, modelText, presentation },
    stop,
  );
  if (reply.kind === 'error') throw refusal(reasonOf(reply));
  return null;
}
