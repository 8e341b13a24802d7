/** The files that the server writes for a user. Each appears whole or not at all, and never over the model. */
import type { CancellationToken } from 'vscode-languageserver/node';
import { writtenFormatOf } from '../formats/format';
import type { CertificateResult, Requests } from '../protocol';
import type { Source } from '../worker/jobs';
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
    {
      kind: 'solve',
      source: unchangedSource(run),
      options,
      certificatePath: path,
      inputPath: pathOf(run.uri),
    },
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

export async function convert(
  source: Source,
  { model, path }: Requests['ilp/convert']['params'],
  stop: CancellationToken,
): Promise<Requests['ilp/convert']['result']> {
  const format = writtenFormatOf(path);
  if (format === undefined) throw refusal('The name of the new file must end in .ilp, .lp or .mps.');
  const reply = await runInWorker(
    { kind: 'convert', source, path, inputPath: pathOf(model.uri), format },
    stop,
  );
  if (reply.kind === 'error') return reply;
  const { renamings, ...converted } = reply;
  return { ...converted, renamed: renamings.length };
}
