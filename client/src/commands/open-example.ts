/** "Open Example": a copy of one of the models in examples/, to change and to save anywhere. */
import { extname } from 'node:path';
import { Uri, window, workspace } from 'vscode';
import { MODEL_LANGUAGES } from '../models';
import { columnWithoutPanel } from '../panel';

/** The first comment line, in the syntax of any of the formats. */
const TITLE_LINE = /^(?:#|\/\/|\/\*|\\|\*|COMMENT\s*:)\s*(.+?)\.?\s*(?:\*\/)?\s*$/m;

/** `name` is a file in examples/. Without it, the user chooses. */
export async function openExample(extension: Uri, name?: unknown): Promise<void> {
  const examples = await readExamples(Uri.joinPath(extension, 'examples'));
  const example =
    examples.find(({ description }) => description === name) ??
    (await window.showQuickPick(examples, { title: 'Open Example', matchOnDescription: true }));
  if (!example) return;
  const document = await workspace.openTextDocument({ language: example.language, content: example.text });
  await window.showTextDocument(document, columnWithoutPanel());
}

async function readExamples(folder: Uri) {
  const names = (await workspace.fs.readDirectory(folder)).map(([name]) => name).sort();
  return Promise.all(
    names
      .map((name) => ({
        name,
        language: extname(name)
          .slice(1)
          .replace(/^a?tsp$/, 'tsplib'),
      }))
      .filter(({ language }) => MODEL_LANGUAGES.includes(language))
      .map(async ({ name, language }) => {
        const text = Buffer.from(await workspace.fs.readFile(Uri.joinPath(folder, name))).toString();
        return { label: TITLE_LINE.exec(text)?.[1] ?? name, description: name, language, text };
      }),
  );
}
