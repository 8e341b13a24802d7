/** From the client's reference to a model, to what a worker can read. */
import { statSync } from 'node:fs';
import { posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { TextDocuments } from 'vscode-languageserver/node';
import { formatOfFileName, formatOfLanguageId, type ModelFormat } from '../formats/format';
import type { ModelReference } from '../protocol';
import type { Source } from '../worker/jobs';
import { refusal } from './jobs';

export function sourceOf({ uri, document }: ModelReference, documents: TextDocuments<TextDocument>): Source {
  const open = documents.get(uri);
  const given = document ?? (open && { languageId: open.languageId, text: open.getText() });
  if (given) return { format: formatOfDocument(uri, given.languageId), text: given.text };
  const path = pathOf(uri);
  if (path === undefined) throw refusal(`${uri} is neither open nor a file.`);
  return { path };
}

export function formatOfDocument(uri: string, languageId: string): ModelFormat {
  return formatOfLanguageId(languageId) ?? formatOfFileName(uri) ?? 'ilp';
}

export function pathOf(uri: string): string | undefined {
  return uri.startsWith('file:') ? fileURLToPath(uri) : undefined;
}

export function fileNameOf(uri: string): string {
  return posix.basename(decodeURIComponent(new URL(uri).pathname));
}

/** Text never changes; a file's stamp changes whenever the file is written. */
export function stampOf(source: Source): string | undefined {
  if (!('path' in source)) return undefined;
  try {
    const { size, mtimeMs } = statSync(source.path);
    return `${size} ${mtimeMs}`;
  } catch {
    return undefined;
  }
}
