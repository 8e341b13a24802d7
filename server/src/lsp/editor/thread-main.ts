/** The thread that reads one document. It answers each question in turn, about the last text that it was sent. */
import { parentPort } from 'node:worker_threads';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { Analysis } from './analysis';
import { answer } from './questions';
import type { ToThread } from './thread';

let analysis: Analysis;

parentPort?.on('message', ({ source, question, details }: ToThread) => {
  if (source)
    analysis = new Analysis(TextDocument.create(source.uri, source.format, 0, source.text), source.format);
  parentPort?.postMessage(answer(analysis, question, details));
});
