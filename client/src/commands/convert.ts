/** "Convert Model…" */
import { window, type Uri } from 'vscode';
import { counted } from '../../../server/src/protocol';
import { showMessage } from '../messages';
import { fileName, referenceTo } from '../models';
import { showFirstError } from '../reveal';
import { announceSaved, askWhereToSave, writeByServer } from '../saving';
import type { Server } from '../server';

const FORMATS = [
  { title: 'ILP', extension: 'ilp', detail: "This extension's own language" },
  { title: 'CPLEX LP', extension: 'lp', detail: 'Readable text that nearly every solver takes' },
  { title: 'MPS', extension: 'mps', detail: 'The column format that every solver takes' },
];
const WARNINGS_SHOWN = 3;

export async function convertModel(server: Server, uri: Uri): Promise<void> {
  const items = FORMATS.map((format) => ({
    ...format,
    label: format.title,
    description: `.${format.extension}`,
  }));
  const format = await window.showQuickPick(items, { title: `Convert ${fileName(uri)} to…` });
  if (!format) return;
  const sameFormat = uri.path.toLowerCase().endsWith(`.${format.extension}`);
  const target = await askWhereToSave(uri, format, sameFormat ? '-converted' : '');
  if (!target) return;

  const model = await referenceTo(uri);
  const reply = await writeByServer(target, (path, stop) =>
    server.request('ilp/convert', { model, path }, stop),
  );
  if (!reply) return;
  if (reply.kind === 'error') {
    const cancelled = reply.diagnostics.some(({ code }) => code === 'stopped');
    return cancelled ? undefined : showFirstError(model, reply.diagnostics);
  }

  const renamed = `${counted(reply.renamed, 'name')} had to change: see the comment at the top of the file.`;
  announceSaved(target, [...reply.notes, ...(reply.renamed > 0 ? [renamed] : [])].join(' '));
  const warnings = reply.diagnostics.map(({ message }) => message);
  const more = warnings.splice(WARNINGS_SHOWN).length;
  if (more > 0) warnings.push(`And ${counted(more, 'more warning')}.`);
  if (warnings.length > 0) void showMessage('warning', warnings.join(' '));
}
