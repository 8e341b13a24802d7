/** The extension through VS Code's own API. The first case needs an extension that has not been woken yet. */
import assert from 'node:assert/strict';
import type { ChildProcess } from 'node:child_process';
import { subscribe } from 'node:diagnostics_channel';
import { gzipSync } from 'node:zlib';
import { commands, extensions, languages, Range, Uri, ViewColumn, window, workspace } from 'vscode';
import type { Result, SolveReply } from '../../server/src/protocol';
import { COVERING, endlessModel, WORKSHOP_MPS } from '../support/model-texts';
import { hostTest, runCases, until } from './cases';

const extension = extensions.getExtension('gomory-ilp.gomory-ilp')!;
const changedSettings = new Set<string>();

const children: ChildProcess[] = [];
subscribe('child_process', (started) => children.push((started as { process: ChildProcess }).process));
const languageServers = () =>
  children.filter(({ spawnargs }) => spawnargs.some((arg) => /dist.server\.js$/.test(arg)));

export const run = () =>
  runCases(async () => {
    for (const name of changedSettings) await workspace.getConfiguration('ilp').update(name, undefined);
    changedSettings.clear();
    for (const document of workspace.textDocuments.filter(({ isDirty }) => isDirty)) {
      await window.showTextDocument(document, ViewColumn.One);
      await commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
    }
    await commands.executeCommand('workbench.action.closeAllEditors');
  });

async function saved(name: string, content: string | Uint8Array): Promise<Uri> {
  const uri = Uri.joinPath(workspace.workspaceFolders![0].uri, name);
  await workspace.fs.writeFile(uri, Buffer.from(content));
  return uri;
}

const edit = async (name: string, text: string) => window.showTextDocument(await saved(name, text));

async function set(name: string, value: unknown): Promise<void> {
  changedSettings.add(name);
  await workspace.getConfiguration('ilp').update(name, value);
}

const solve = (...args: unknown[]) => commands.executeCommand<SolveReply | undefined>('ilp.solve', ...args);

function resultOf(reply: SolveReply | undefined): Result {
  assert.equal(reply?.kind, 'solved', JSON.stringify(reply));
  return reply.result;
}

const panels = () =>
  window.tabGroups.all.flatMap(({ tabs }) => tabs).filter(({ label }) => label.startsWith('Solution: '));

hostTest('it sleeps until a model is opened', async () => {
  await edit('notes.txt', 'max x');
  assert.equal(extension.isActive, false);
  await edit('first.ilp', COVERING);
  await until(() => extension.isActive);
});

hostTest('every command in the manifest is registered', async () => {
  const registered = await commands.getCommands();
  const declared: { command: string }[] = extension.packageJSON.contributes.commands;
  assert.deepEqual(
    declared.filter(({ command }) => !registered.includes(command)),
    [],
  );
});

hostTest('each ending has its language, in any letter case', async () => {
  const expected = { 'a.ILP': 'ilp', 'a.lp': 'lp', 'a.MPS': 'mps', 'a.tsp': 'tsplib', 'a.atsp': 'tsplib' };
  for (const [name, language] of Object.entries(expected)) {
    assert.equal((await workspace.openTextDocument(await saved(name, ''))).languageId, language);
  }
});

hostTest('an error is marked as it is typed, and cleared when it is mended', async () => {
  const editor = await edit('typing.ilp', COVERING);
  const problems = () => languages.getDiagnostics(editor.document.uri);
  await editor.edit((text) => text.insert(editor.document.lineAt(2).range.end, ' +'));
  await until(() => problems().length > 0);
  await editor.edit((text) => text.replace(new Range(0, 0, 99, 0), COVERING));
  await until(() => problems().length === 0);
});

hostTest('Solve ILP takes the unsaved text, and opens one panel beside the editor', async () => {
  const editor = await edit('unsaved.ilp', 'max x\nx <= 3');
  assert.equal(resultOf(await solve()).objective, '3');
  await editor.edit((text) => text.insert(editor.document.lineAt(1).range.end, '5'));
  assert.equal(resultOf(await solve()).objective, '35');

  await until(() => panels().length > 0);
  assert.deepEqual(
    panels().map(({ label, group }) => [label, group.viewColumn]),
    [['Solution: unsaved.ilp', ViewColumn.Two]],
  );
  assert.equal(window.activeTextEditor?.document, editor.document);
});

hostTest('the panel moves out from under a model without adding a group', async () => {
  await edit('left.ilp', COVERING);
  await solve();
  await until(() => panels().length > 0);
  await window.showTextDocument(await saved('right.ilp', COVERING), { viewColumn: ViewColumn.Two });
  await until(() => !panels()[0].isActive);
  await solve();
  await until(() => panels().at(0)?.isActive);
  assert.deepEqual([panels()[0].group.viewColumn, window.tabGroups.all.length], [ViewColumn.One, 2]);
});

hostTest('a problem pasted into a new file is solved as .ilp', async () => {
  await window.showTextDocument(await workspace.openTextDocument({ content: COVERING }));
  assert.equal(resultOf(await solve()).objective, '52');
  await until(() => window.activeTextEditor?.document.languageId === 'ilp');
});

hostTest('a file with errors is not solved, and the cursor goes to the first', async () => {
  const uri = await saved('broken.ilp', 'max x + y\r\nx + y <= 4\r\n  x * y <= 4\r\ny * y <= 1\r\n');
  assert.equal((await solve(uri))?.kind, 'error');
  await until(() => window.activeTextEditor?.document.uri.path === uri.path);
  await until(() => window.activeTextEditor?.selection.active.line === 2);
});

hostTest('a gzipped file is solved without being opened', async () => {
  assert.equal(resultOf(await solve(await saved('shop.mps.gz', gzipSync(WORKSHOP_MPS)))).objective, '40');
});

hostTest('the settings choose the method and its limits', async () => {
  await edit('limited.ilp', COVERING);
  await set('method', 'all-integer');
  await set('cutLimit', 1);
  const { method, stoppedBy, counts } = resultOf(await solve());
  assert.deepEqual([method, stoppedBy, counts.cuts], ['all-integer', 'cut-limit', 1]);
});

hostTest('a new solve replaces one that is still running', async () => {
  const endless = solve(await saved('endless.ilp', endlessModel()));
  await until(() => panels().length > 0);
  assert.equal(resultOf(await solve(await saved('next.ilp', COVERING))).objective, '52');
  assert.equal(await endless, undefined);
});

hostTest('closing the panel stops the solve', async () => {
  let ended = false;
  void solve(await saved('endless.ilp', endlessModel())).then(() => (ended = true));
  await window.tabGroups.close(await until(() => panels().at(0)));
  await until(() => ended);
});

hostTest('a save solves, once that is switched on', async () => {
  await set('solveOnSave', true);
  const editor = await edit('on-save.ilp', COVERING);
  await editor.edit((text) => text.insert(editor.document.lineAt(0).range.end, ' + 1'));
  await editor.document.save();
  await until(() => panels().at(0)?.label === 'Solution: on-save.ilp');
});

hostTest('an example opens as a copy that solves', async () => {
  await commands.executeCommand('ilp.openExample', 'all-integer.ilp');
  assert.equal(window.activeTextEditor?.document.isUntitled, true);
  assert.equal(resultOf(await solve()).method, 'all-integer');
});

hostTest('a crash of the server ends the solve, and the next one works', async () => {
  const endless = solve(await saved('endless.ilp', endlessModel()));
  await until(() => panels().length > 0);
  const started = languageServers().length;
  languageServers().at(-1)!.kill('SIGKILL');
  assert.equal(await endless, undefined);
  await until(() => languageServers().length > started);
  assert.equal(resultOf(await solve(await saved('next.ilp', COVERING))).objective, '52');
});
