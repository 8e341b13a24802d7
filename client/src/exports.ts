/** What a user takes away from a run: reports, certificates, pictures and tableaux. */
import { env, window } from 'vscode';
import type { Presentation, ReportFormat, Requests } from '../../server/src/protocol';
import { showMessage } from './messages';
import type { Run } from './run';
import { announceSaved, askWhereToSave, writeByServer, writeWhole, type FileKind } from './saving';
import type { Server } from './server';

export const REPORT_KINDS: Readonly<Record<ReportFormat, FileKind & { readonly detail: string }>> = {
  html: { title: 'HTML page', extension: 'html', detail: 'One file, with the stepping and the pictures' },
  markdown: { title: 'Markdown', extension: 'md', detail: 'Every step, as text and tables' },
  latex: { title: 'LaTeX', extension: 'tex', detail: 'A whole document, ready to compile' },
};

const BRIEF_NOTICE_MS = 4000;

export async function saveReport(
  server: Server,
  run: Run,
  format: ReportFormat,
  presentation: Presentation,
): Promise<void> {
  const target = await askWhereToSave(run.uri, REPORT_KINDS[format]);
  if (!target) return;
  const done = await writeByServer(target, (path, stop) =>
    server.request('ilp/report', { run: run.id, path, format, presentation }, stop),
  );
  if (done !== undefined) announceSaved(target);
}

export async function saveCertificate(server: Server, run: Run): Promise<void> {
  const target = await askWhereToSave(run.uri, { title: 'VIPR certificate', extension: 'vipr' });
  if (!target) return;
  const certificate = await writeByServer(target, (path, stop) =>
    server.request('ilp/certificate', { run: run.id, path }, stop),
  );
  if (certificate?.written) announceSaved(target, certificate.message);
  else if (certificate) void showMessage('warning', certificate.message);
}

export async function savePicture(run: Run, name: string, svg: string): Promise<void> {
  const suffix = `-${name.replace(/\.svg$/, '').replace(/[^\w-]+/g, '-')}`;
  const target = await askWhereToSave(run.uri, { title: 'SVG picture', extension: 'svg' }, suffix);
  if (!target) return;
  await writeWhole(target, Buffer.from(svg));
  announceSaved(target);
}

export async function copyTableau(
  server: Server,
  tableau: Requests['ilp/tableauText']['params'],
): Promise<void> {
  await env.clipboard.writeText(await server.request('ilp/tableauText', tableau));
  const form = tableau.format === 'latex' ? 'LaTeX' : 'cells for a spreadsheet';
  window.setStatusBarMessage(`Copied the tableau as ${form}`, BRIEF_NOTICE_MS);
}
